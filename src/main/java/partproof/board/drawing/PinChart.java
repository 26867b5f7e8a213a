package partproof.board.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import partproof.board.circuit.Fitted;
import partproof.board.circuit.Footprint;
import partproof.board.circuit.Seating;
import partproof.board.model.Pad;
import partproof.board.rules.Circuit;
import partproof.board.rules.ReversalRule;
import partproof.board.rules.SymbolRule;
import partproof.part.Pin;
import partproof.report.Finding;
import partproof.report.Verdict;

/**
 * The pads of a part whose pinout is at fault, each with the sheet's pin that it meets.
 *
 * @param example the designator of the first component that the finding is about
 */
public record PinChart(String example, String part, Verdict verdict, List<Row> rows) {
  private static final int MOST_CHARTS = 8;

  /** Of a larger chip, only the supply pins and those at fault are shown. */
  private static final int MOST_ROWS = 24;

  /**
   * One pad.
   *
   * @param label the symbol's name for it; may be empty
   */
  public record Row(String pad, String label, String net, String pin, String name, boolean wrong) {}

  /** The worst first. */
  public static List<PinChart> allIn(Circuit circuit, List<Finding> findings) {
    Map<String, Fitted> named = new HashMap<>();
    circuit.others().forEach((component, fitted) -> named.put(component.designator(), fitted));
    Set<String> rules = Set.of(SymbolRule.RULE.name(), ReversalRule.RULE.name());
    Set<String> drawn = new HashSet<>();
    List<PinChart> charts = new ArrayList<>();
    for (Finding finding :
        findings.stream()
            .filter(
                each ->
                    rules.contains(each.rule())
                        && each.verdict() != Verdict.PASS
                        && !each.refs().isEmpty())
            .sorted(Finding.WORST_FIRST)
            .toList()) {
      Fitted fitted = named.get(finding.refs().get(0));
      if (charts.size() < MOST_CHARTS
          && fitted != null
          && !fitted.fit().placed().pins().isEmpty()
          && drawn.add(finding.refs().get(0))) {
        charts.add(
            new PinChart(
                finding.refs().get(0),
                fitted.part().number(),
                finding.verdict(),
                rows(fitted.fit().placed())));
      }
    }
    return charts;
  }

  private static List<Row> rows(Seating placed) {
    Set<Pad> wrong = new HashSet<>(placed.misnamed());
    wrong.addAll(placed.crossed());
    return placed.pins().entrySet().stream()
        .filter(
            each ->
                placed.pins().size() <= MOST_ROWS
                    || wrong.contains(each.getKey())
                    || Seating.isRail(each.getValue()))
        .sorted(
            Map.Entry.comparingByValue(
                Comparator.comparingInt(
                        (Pin pin) -> pin.number() < 0 ? Integer.MAX_VALUE : pin.number())
                    .thenComparing(Pin::id)))
        .map(
            each ->
                new Row(
                    each.getKey().name(),
                    Footprint.label(each.getKey()),
                    each.getKey().net(),
                    each.getValue().id(),
                    each.getValue().name(),
                    wrong.contains(each.getKey())))
        .toList();
  }
}
