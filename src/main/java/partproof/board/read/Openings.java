package partproof.board.read;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import partproof.board.model.Pad;
import partproof.board.model.Point;
import partproof.input.BadInputException;
import partproof.text.Text;

/** The cut-outs and unplated holes of a board, in a grid so that each look-up is local. */
final class Openings {
  private static final double CELL_MM = 4;

  /** No LED, nor the window for one, is larger. */
  private static final double MAX_SPAN_MM = 40;

  private static final int MAX_PADS = 32;

  /**
   * Pads further apart than this belong to two parts in one footprint, such as a key and its LED.
   */
  private static final double MAX_PAD_DISTANCE_MM = 9;

  /** A long slanting edge is entered in a hundred cells. */
  private static final int MAX_ENTRIES = 1_000_000;

  private record Hole(Point centre, double radius) {}

  private record Cell(int x, int y) {
    @Override
    public int hashCode() {
      return x * 65_599 + y;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Cell cell && x == cell.x && y == cell.y;
    }
  }

  private final Map<Cell, List<Line2D>> edges = new HashMap<>();
  private final Map<Cell, List<Hole>> holes = new HashMap<>();
  private int entries;

  void edge(List<Point> line) {
    for (int i = 1; i < line.size(); i++) {
      Point a = line.get(i - 1);
      Point b = line.get(i);
      if (a.distance(b) > 0) {
        add(edges, Box.around(List.of(a, b)), new Line2D.Double(a.x(), a.y(), b.x(), b.y()));
      }
    }
  }

  void hole(Point centre, double diameter) {
    add(holes, Box.around(centre, diameter, diameter, 0), new Hole(centre, diameter / 2));
  }

  /**
   * Whether the board is open midway between two of the pads. An edge on the way to each of the two
   * shows that, however the editor has split the loop into lines, and even if it is drawn twice.
   */
  boolean between(List<Pad> pads) {
    List<Point> points = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Pad pad : pads) {
      if (pad.at() != null && !pad.name().isEmpty()) {
        points.add(pad.at());
        names.add(pad.name());
      }
    }
    if (names.size() < 4 || names.size() > 8 || points.size() > MAX_PADS) {
      return false;
    }
    List<Cell> cells = cells(Box.around(points));
    List<Line2D> nearEdges = near(edges, cells);
    List<Hole> nearHoles = near(holes, cells);
    for (int i = 0; i < points.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (points.get(i).distance(points.get(j)) <= MAX_PAD_DISTANCE_MM
            && open(points.get(i), points.get(j), nearEdges, nearHoles)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean open(Point a, Point b, List<Line2D> edges, List<Hole> holes) {
    Point middle = new Point((a.x() + b.x()) / 2, (a.y() + b.y()) / 2);
    for (Hole hole : holes) {
      if (hole.centre().distance(middle) < Math.min(hole.radius(), a.distance(middle))) {
        return true;
      }
    }
    return crosses(middle, a, edges) && crosses(middle, b, edges);
  }

  private static boolean crosses(Point from, Point to, List<Line2D> edges) {
    for (Line2D edge : edges) {
      if (edge.intersectsLine(from.x(), from.y(), to.x(), to.y()) && from.distance(to) > 0) {
        return true;
      }
    }
    return false;
  }

  private <T> void add(Map<Cell, List<T>> grid, Box box, T item) {
    for (Cell cell : cells(box)) {
      if (++entries > MAX_ENTRIES) {
        throw BadInputException.overLimit(
            Text.of("board.read:openings.board"),
            MAX_ENTRIES,
            Text.of("board.read:openings.mm_squares_edge_hole"));
      }
      grid.computeIfAbsent(cell, unused -> new ArrayList<>()).add(item);
    }
  }

  private static <T> List<T> near(Map<Cell, List<T>> grid, List<Cell> cells) {
    List<T> found = new ArrayList<>();
    for (Cell cell : cells) {
      found.addAll(grid.getOrDefault(cell, List.of()));
    }
    return found;
  }

  private static List<Cell> cells(Box box) {
    List<Cell> cells = new ArrayList<>();
    if (box.span() <= MAX_SPAN_MM) {
      for (long x = index(box.left()); x <= index(box.right()); x++) {
        for (long y = index(box.top()); y <= index(box.bottom()); y++) {
          cells.add(new Cell((int) x, (int) y));
        }
      }
    }
    return cells;
  }

  private static long index(double mm) {
    return (long) Math.floor(mm / CELL_MM);
  }
}
