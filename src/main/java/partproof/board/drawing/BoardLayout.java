package partproof.board.drawing;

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
import partproof.board.drawing.BoardDrawing.Spot;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.board.model.Point;
import partproof.board.model.Side;
import partproof.report.Finding;
import partproof.report.Verdict;

/**
 * Gives components their spots in a drawing: where the board has them, or for a netlist in rows.
 */
public final class BoardLayout {
  private static final int FEWEST_COLUMNS = 12;
  private static final double PITCH = 10;
  private static final double SYMBOL = 4;

  private final Board board;
  private final Set<Component> featured;
  private final boolean schematic;
  private final int columns;
  private final List<Spot> spots = new ArrayList<>();
  private final Map<Component, Integer> indexes = new HashMap<>();

  /** The next free place of a schematic, counted along rows that run to and fro. */
  private int cell;

  public BoardLayout(Board board, Set<Component> featured) {
    this.board = board;
    this.featured = featured;
    Collection<Component> shown = featured.isEmpty() ? board.components() : featured;
    schematic =
        shown.stream().anyMatch(component -> component.centre().isEmpty())
            && board.outline().isEmpty();
    columns = Math.max(FEWEST_COLUMNS, (int) Math.sqrt(2.0 * featured.size()));
    if (!schematic) {
      // A featured part that shares its footprint with another is drawn by its own pads only.
      Map<Component, Component> own =
          featured.stream().collect(Collectors.toMap(part -> part, part -> part));
      board.components().stream()
          .filter(Component::fitted)
          .forEach(component -> spot(own.getOrDefault(component, component)));
    }
  }

  /** The spots of components that a schematic keeps together; -1 for one that has no place. */
  public List<Integer> group(List<Component> components) {
    if (cell % columns + components.size() > columns) {
      newRow();
    }
    List<Integer> group = components.stream().map(this::spot).toList();
    cell++;
    return group;
  }

  /** With a spot for each component that a finding other than a pass is about. */
  public BoardDrawing drawing(List<Finding> findings) {
    newRow();
    Map<String, Component> named = new HashMap<>();
    board.components().forEach(component -> named.put(component.designator(), component));
    findings.stream()
        .filter(finding -> finding.verdict() != Verdict.PASS)
        .flatMap(finding -> finding.refs().stream())
        .map(named::get)
        .filter(Objects::nonNull)
        .forEach(this::spot);
    return new BoardDrawing(
        schematic,
        board.outline().stream()
            .map(line -> line.stream().map(at -> new Point(round(at.x()), round(at.y()))).toList())
            .toList(),
        spots,
        null);
  }

  private void newRow() {
    cell += (columns - cell % columns) % columns;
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
        component.designator(),
        featured.contains(component),
        Side.UNKNOWN,
        column * PITCH,
        row * PITCH,
        SYMBOL,
        SYMBOL,
        0);
  }

  private Spot box(Component component) {
    double slant = featured.contains(component) ? slant(component) : 0;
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
        component.designator(),
        featured.contains(component),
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
