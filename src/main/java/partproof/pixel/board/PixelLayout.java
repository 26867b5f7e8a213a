package partproof.pixel.board;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.board.PlacedFinding;
import partproof.board.drawing.BoardDrawing;
import partproof.board.drawing.BoardDrawing.Mark;
import partproof.board.drawing.BoardDrawing.Route;
import partproof.board.drawing.BoardDrawing.Spot;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.board.model.Point;
import partproof.board.model.Side;
import partproof.pixel.board.circuit.Chain;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.report.Verdict;

/** Takes from a checked board what its report draws. */
public final class PixelLayout {
  private static final int FEWEST_COLUMNS = 12;
  private static final double PITCH = 10;
  private static final double SYMBOL = 4;

  private final PixelCircuit circuit;
  private final Set<Component> leds;
  private final boolean schematic;
  private final int columns;
  private final List<Spot> spots = new ArrayList<>();
  private final Map<Component, Integer> indexes = new HashMap<>();

  /** The next free place of a schematic, counted along rows that run to and fro. */
  private int cell;

  private PixelLayout(PixelCircuit circuit) {
    this.circuit = circuit;
    leds = circuit.pixels().stream().map(Pixel::component).collect(Collectors.toSet());
    Collection<Component> shown = leds.isEmpty() ? circuit.board().components() : leds;
    schematic =
        shown.stream().anyMatch(component -> component.centre().isEmpty())
            && circuit.board().outline().isEmpty();
    columns = Math.max(FEWEST_COLUMNS, (int) Math.sqrt(2.0 * leds.size()));
  }

  public static BoardDrawing of(PixelBoardCheck check) {
    PixelLayout layout = new PixelLayout(check.circuit());
    if (!layout.schematic) {
      // An LED that shares its footprint with a key is drawn by its own pads.
      Map<Component, Component> own =
          layout.leds.stream().collect(Collectors.toMap(led -> led, led -> led));
      check.circuit().board().components().stream()
          .filter(Component::fitted)
          .forEach(component -> layout.spot(own.getOrDefault(component, component)));
    }
    List<Route> routes = check.circuit().chains().stream().map(layout::route).toList();
    layout.newRow();
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < check.marked().size(); i++) {
      PlacedFinding marked = check.marked().get(i);
      if (marked.finding().verdict() != Verdict.PASS) {
        marks.add(new Mark(i, layout.spots(marked.components().stream())));
      }
    }
    return new BoardDrawing(
        layout.schematic,
        check.circuit().board().outline().stream()
            .map(line -> line.stream().map(at -> new Point(round(at.x()), round(at.y()))).toList())
            .toList(),
        layout.spots,
        routes,
        marks,
        LedKinds.of(check),
        layout.rails());
  }

  private List<String> rails() {
    return circuit.pixels().stream()
        .map(Pixel::supply)
        .filter(net -> !net.isEmpty())
        .distinct()
        .toList();
  }

  private Route route(Chain chain) {
    if (cell % columns + chain.pixels().size() + 1 > columns) {
      newRow();
    }
    int feeder = chain.feeders().isEmpty() ? -1 : spot(chain.feeders().get(0).component());
    Route route = new Route(feeder, spots(chain.pixels().stream().map(Pixel::component)));
    cell++;
    return route;
  }

  private void newRow() {
    cell += (columns - cell % columns) % columns;
  }

  private List<Integer> spots(Stream<Component> components) {
    return components.map(this::spot).filter(index -> index >= 0).toList();
  }

  /** -1 for a component of a board that has no place on it. */
  private int spot(Component component) {
    if (!schematic && component.centre().isEmpty()) {
      return -1;
    }
    return indexes.computeIfAbsent(
        component,
        key -> {
          spots.add(schematic ? symbol(component) : box(component));
          return spots.size() - 1;
        });
  }

  private Spot symbol(Component component) {
    int row = cell / columns;
    int column = row % 2 == 0 ? cell % columns : columns - 1 - cell % columns;
    cell++;
    return new Spot(
        component.reference(),
        leds.contains(component),
        Side.UNKNOWN,
        column * PITCH,
        row * PITCH,
        SYMBOL,
        SYMBOL,
        0);
  }

  private Spot box(Component component) {
    double slant = leds.contains(component) ? slant(component) : 0;
    DoubleSummaryStatistics x = new DoubleSummaryStatistics();
    DoubleSummaryStatistics y = new DoubleSummaryStatistics();
    for (Pad pad : component.pads()) {
      if (pad.at() != null) {
        Point at = turn(pad.at(), -slant);
        double narrow = Math.min(pad.width(), pad.height());
        for (double half : List.of(-0.5, 0.5)) {
          x.accept(at.x() + half * (slant == 0 ? pad.width() : narrow));
          y.accept(at.y() + half * (slant == 0 ? pad.height() : narrow));
        }
      }
    }
    Point middle =
        turn(new Point((x.getMin() + x.getMax()) / 2, (y.getMin() + y.getMax()) / 2), slant);
    return new Spot(
        component.reference(),
        leds.contains(component),
        face(component),
        round(middle.x()),
        round(middle.y()),
        round(x.getMax() - x.getMin()),
        round(y.getMax() - y.getMin()),
        slant);
  }

  /** How far its rows of pads are off the board's axes, as on a ring. */
  private static double slant(Component component) {
    List<Point> places =
        component.pads().stream().map(Pad::at).filter(Objects::nonNull).distinct().toList();
    return places.stream()
        .skip(1)
        .min(Comparator.comparingDouble(place -> place.distance(places.get(0))))
        .map(next -> Math.atan2(next.y() - places.get(0).y(), next.x() - places.get(0).x()))
        .map(angle -> round(Math.IEEEremainder(angle, Math.PI / 2)))
        .orElse(0.0);
  }

  private static Point turn(Point point, double angle) {
    return new Point(
        point.x() * Math.cos(angle) - point.y() * Math.sin(angle),
        point.x() * Math.sin(angle) + point.y() * Math.cos(angle));
  }

  /** A footprint's pads may be on the other face than it is placed on. */
  private static Side face(Component component) {
    List<Side> faces =
        component.pads().stream()
            .map(Pad::side)
            .filter(side -> side == Side.FRONT || side == Side.BACK)
            .distinct()
            .toList();
    return faces.size() == 1 ? faces.get(0) : component.side();
  }

  private static double round(double number) {
    return Math.round(number * 100) / 100.0;
  }
}
