package partproof.view.board;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import partproof.board.power.PowerTree;
import partproof.board.power.PowerTree.Branch;
import partproof.board.power.RegulatorRule;
import partproof.render.draw.Picture;
import partproof.render.draw.Svg;
import partproof.report.References;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.text.Message;
import partproof.text.Text;

/**
 * Draws the power tree: a row for each rail, with its source to the left and its loads to the
 * right.
 */
final class PowerPicture {
  private static final int MOST_RAILS = 40;
  private static final int MOST_LOADS = 6;
  private static final int MOST_STEPS = 5;

  /** Widths are in per cent, and heights in pixels. */
  private static final double STEP = 3;

  private static final double SOURCE = 9;
  private static final double RAIL = 19;
  private static final double BOX = 34;
  private static final double ROW = 46;

  /** How many letters fit in one per cent of the narrowest drawing. */
  private static final double LETTERS = 1.2;

  private PowerPicture() {}

  static Optional<Picture> of(Report report) {
    List<Branch> tree = PowerTree.of(report);
    if (tree.isEmpty()) {
      return Optional.empty();
    }
    Set<String> failed =
        report.findings().stream()
            .filter(
                each ->
                    each.rule().equals(RegulatorRule.RULE.name()) && each.verdict() == Verdict.FAIL)
            .flatMap(each -> each.refs().stream())
            .collect(Collectors.toSet());
    String title = Text.of("view.board:power_picture.power_tree");
    Svg svg = new Svg("power", title);
    Map<Integer, Double> bottoms = new HashMap<>();
    for (int i = 0; i < Math.min(tree.size(), MOST_RAILS); i++) {
      Branch branch = tree.get(i);
      double top = 2 + i * ROW;
      if (branch.depth() > 0) {
        double trunk = left(branch.depth() - 1) + STEP / 2;
        double middle = top + BOX / 2;
        svg.line("wire", trunk, bottoms.getOrDefault(branch.depth() - 1, top), trunk, middle);
        svg.line("wire", trunk, middle, left(branch.depth()), middle);
      }
      bottoms.put(branch.depth(), top + BOX);
      row(svg, branch, top, failed);
    }
    Message caption = Message.of("view.board:power_picture.each_row_rail_source");
    if (tree.size() > MOST_RAILS) {
      caption =
          caption.then(
              Message.of("view.board:power_picture.first_rails_drawn", MOST_RAILS, tree.size()));
    }
    return Optional.of(new Picture(title, svg, caption.text()));
  }

  private static double left(int depth) {
    return 0.2 + STEP * Math.min(depth, MOST_STEPS);
  }

  private static void row(Svg svg, Branch branch, double top, Set<String> failed) {
    double left = left(branch.depth());
    double rail = left + SOURCE;
    double rest = rail + RAIL + 1;
    boolean faulty = branch.sources().stream().anyMatch(failed::contains);
    svg.box(faulty ? "source fail" : "source", left, top, rail, top + BOX);
    String sources = branch.sources().isEmpty() ? "?" : Message.list(branch.sources()).text();
    svg.text(
        "middle strong",
        left + SOURCE / 2,
        top + 21,
        fitted(faulty ? "× " + sources : sources, SOURCE));
    svg.box(branch.volts().isEmpty() ? "rail open" : "rail", rail, top, rail + RAIL, top + BOX);
    String name = branch.net();
    svg.text(
        "strong",
        rail + 0.8,
        top + 14,
        fitted(name.substring(name.lastIndexOf('/') + 1), RAIL - 2));
    svg.text("", rail + 0.8, top + 28, branch.voltsOrUnknown());
    svg.text("", rest, top + 14, fitted(branch.why(), 1.1 * (100 - rest)));
    if (!branch.loads().isEmpty()) {
      String loads =
          Text.of("view.board:power_picture.loads", References.brief(branch.loads(), MOST_LOADS));
      svg.text("faint", rest, top + 28, fitted(loads, 100 - rest));
    }
  }

  private static String fitted(String text, double width) {
    int most = (int) (width * LETTERS);
    return text.length() <= most ? text : text.substring(0, most - 1) + "…";
  }
}
