package partproof.view.board;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import partproof.board.drawing.BoardDrawing;
import partproof.board.drawing.BoardDrawing.Spot;
import partproof.board.model.Point;
import partproof.board.model.Side;
import partproof.part.Figure;
import partproof.pixel.board.PixelDrawing;
import partproof.pixel.board.PixelDrawing.Route;
import partproof.render.draw.Picture;
import partproof.render.draw.ScaledSvg;
import partproof.render.draw.ScaledSvg.Path;
import partproof.report.Report;
import partproof.text.Message;
import partproof.text.Text;

/** The board with its LEDs, its chains and its findings. */
final class BoardMap {
  private static final double ARROW_SPACING = 24;
  private static final int MOST_CHAINS_NAMED = 26;

  /** A step this many times the usual one is drawn faintly, or it would hide a matrix's rows. */
  private static final double JUMP = 8;

  private final BoardDrawing drawing;
  private final List<Route> chains;
  private final Viewport view;
  private final ScaledSvg svg;
  private final Labels labels;

  private BoardMap(PixelDrawing pixels, String summary) {
    drawing = pixels.board();
    chains = pixels.chains();
    view = Viewport.around(drawing);
    svg = new ScaledSvg("board", summary, Viewport.WIDTH, view.height());
    labels = new Labels(view.height());
  }

  static Optional<Picture> of(PixelDrawing pixels, Report report) {
    BoardDrawing drawing = pixels.board();
    if (drawing.spots().isEmpty()) {
      return Optional.empty();
    }
    boolean lit = drawing.spots().stream().anyMatch(Spot::featured);
    String summary =
        !lit
            ? Text.of("view.board:board_map.format", drawing.spots().size())
            : Text.of(
                "view.board:board_map.summary",
                drawing.spots().stream().filter(Spot::featured).count(),
                pixels.chains().size());
    BoardMap map = new BoardMap(pixels, summary);
    map.drawBoard();
    map.drawChains();
    List<BoardDrawing.Mark> places = drawing.marks(report);
    FindingMarks marks = new FindingMarks(drawing, places, report, map.view, map.svg);
    marks.draw(map.labels);
    map.drawNames(places);
    marks.drawKey(map.drawKey(lit));
    Message how =
        !lit
            ? (drawing.schematic()
                ? Message.of("view.board:board_map.file_no_places_so")
                : Message.of("view.board:board_map.seen_from_front"))
            : drawing.schematic()
                ? Message.of("view.board:board_map.netlist_no_places_so")
                : Message.of("view.board:board_map.seen_from_front_lines");
    return Optional.of(
        new Picture(
            drawing.schematic() && lit
                ? Text.of("view.board:board_map.chains", summary)
                : Text.of("view.board:board_map.board", summary),
            map.svg,
            how.then(Message.of("view.board:board_map.number_leads_finding_stands")).text()));
  }

  private void drawBoard() {
    svg.path("other", boxes(spot -> !spot.featured()));
    svg.path("edge", view.lines(drawing.outline()));
    svg.path("led", boxes(spot -> spot.featured() && spot.side() != Side.BACK));
    svg.path("led back", boxes(spot -> spot.featured() && spot.side() == Side.BACK));
  }

  private Path boxes(Predicate<Spot> which) {
    return view.boxes(drawing.spots().stream().filter(which).toList());
  }

  private void drawChains() {
    for (int number = 0; number < chains.size(); number++) {
      Route chain = chains.get(number);
      if (!chain.leds().isEmpty()) {
        drawChain(chain, number);
      }
    }
  }

  private void drawChain(Route chain, int number) {
    String css = "chain" + number % 2;
    Point first = at(chain.leds().get(0));
    Path line = new Path().move(first.x(), first.y());
    Path arrows = new Path().circle(first.x(), first.y(), 4);
    Path jumps = new Path();
    double longest = JUMP * usualStep(chain);
    double sinceArrow = ARROW_SPACING;
    Point from = first;
    for (int led : chain.leds().subList(1, chain.leds().size())) {
      Point to = at(led);
      if (from.distance(to) > longest) {
        jumps.move(from.x(), from.y()).line(to.x(), to.y());
        line.move(to.x(), to.y());
        from = to;
        continue;
      }
      line.line(to.x(), to.y());
      sinceArrow += from.distance(to);
      if (sinceArrow >= ARROW_SPACING) {
        arrow(arrows, from, to);
        sinceArrow = 0;
      }
      from = to;
    }
    if (chain.feeder() >= 0) {
      Point source = at(chain.feeder());
      svg.path(
          "route feed " + css, new Path().move(source.x(), source.y()).line(first.x(), first.y()));
      arrow(arrows, source, first);
    }
    svg.path("route jump " + css, jumps);
    svg.path("route " + css, line);
    svg.path("arrows " + css, arrows);
    if (number < MOST_CHAINS_NAMED && chain.leds().size() > 1) {
      String name = Text.of("view.board:board_map.start", chain.leds().size());
      Point above =
          new Point(
              first.x(),
              first.y() - view.size(drawing.spots().get(chain.leds().get(0)).height()) / 2 - 9);
      if (labels.claim(above, name)) {
        svg.text("name strong middle " + css, above.x(), above.y() + 4, name);
      }
    }
  }

  private double usualStep(Route chain) {
    List<Integer> leds = chain.leds();
    return IntStream.range(1, leds.size())
        .mapToDouble(i -> at(leds.get(i - 1)).distance(at(leds.get(i))))
        .sorted()
        .skip((leds.size() - 1) / 2)
        .findFirst()
        .orElse(0);
  }

  private static void arrow(Path arrows, Point from, Point to) {
    arrows.arrow(
        (from.x() + to.x()) / 2,
        (from.y() + to.y()) / 2,
        Math.atan2(to.y() - from.y(), to.x() - from.x()),
        Math.max(3, Math.min(6, from.distance(to) / 5)));
  }

  /** On a crowded board only the ends of the chains are named. */
  private void drawNames(List<BoardDrawing.Mark> marks) {
    Set<Integer> named = new LinkedHashSet<>();
    for (Route chain : chains) {
      named.add(chain.feeder());
      chain.leds().stream().findFirst().ifPresent(named::add);
      chain.leds().stream().reduce((one, next) -> next).ifPresent(named::add);
    }
    marks.forEach(mark -> mark.spots().stream().findFirst().ifPresent(named::add));
    if (drawing.spots().stream().filter(Spot::featured).count() <= Labels.MOST) {
      chains.forEach(chain -> named.addAll(chain.leds()));
    }
    named.remove(-1);
    for (int index : named) {
      Spot spot = drawing.spots().get(index);
      Point below = new Point(at(index).x(), at(index).y() + view.size(spot.height()) / 2 + 9);
      if (labels.claim(below, spot.name())) {
        svg.text("name middle", below.x(), below.y() + 4, spot.name());
      }
    }
  }

  /** Returns where it ends. */
  private double drawKey(boolean lit) {
    double y = view.height() + 6;
    if (lit) {
      drawLedKey(y);
    }
    if (!drawing.schematic()) {
      double mm = Math.pow(10, Math.floor(Math.log10(150 / view.scale())));
      double right = Viewport.WIDTH - 2;
      double left = right - mm * view.scale();
      svg.path(
          "edge",
          new Path().move(left, y - 4).line(left, y + 2).line(right, y + 2).line(right, y - 4));
      svg.text("end", left - 6, y + 4, Figure.format(mm) + " mm");
    }
    return y + 10;
  }

  private void drawLedKey(double y) {
    svg.path("led", new Path().box(8, y, 12, 12));
    svg.text(
        "",
        20,
        y + 4,
        drawing.schematic()
            ? Text.of("view.board:board_map.led")
            : Text.of("view.board:board_map.led_front"));
    svg.path("other", new Path().box(158, y, 12, 12));
    svg.text("", 170, y + 4, Text.of("view.board:board_map.other_component"));
    svg.path("route chain0", new Path().move(304, y).line(336, y));
    svg.path("arrows chain0", new Path().circle(304, y, 4).arrow(322, y, 0, 6));
    svg.text("", 342, y + 4, Text.of("view.board:board_map.first_led_data_way"));
    svg.path("route feed chain0", new Path().move(550, y).line(582, y));
    svg.text("", 588, y + 4, Text.of("view.board:board_map.from_driver"));
    if (!drawing.schematic()) {
      svg.path("led back", new Path().box(716, y, 12, 12));
      svg.text("", 728, y + 4, Text.of("view.board:board_map.led_back"));
    }
  }

  private Point at(int spot) {
    return view.at(drawing.spots().get(spot));
  }
}
