package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.part.Box;

/** Columns that only white space marks. */
record Gutters(List<Box> columns) {
  /** A gap of this many font sizes parts two cells; a narrower one parts words. */
  static final double CELL_GAP_EM = 1.1;

  /** The columns that these lines, each cut into its cells, have in common. */
  static Gutters of(List<List<Span>> lines) {
    List<Box> columns = new ArrayList<>();
    // Lines with the most cells go first, so that a cell across two columns cannot fuse them.
    for (List<Span> line :
        lines.stream().sorted(Comparator.comparingInt(cells -> -cells.size())).toList()) {
      for (Span cell : line) {
        List<Box> under = columns.stream().filter(column -> overlap(column, cell.box())).toList();
        boolean shared =
            under.size() == 1
                && line.stream().filter(other -> overlap(under.get(0), other.box())).count() > 1;
        if (under.isEmpty()) {
          columns.add(cell.box());
        } else if (under.size() == 1 && !shared) {
          columns.set(columns.indexOf(under.get(0)), under.get(0).union(cell.box()));
        }
      }
    }
    columns.sort(Comparator.comparingDouble(Box::left));
    return new Gutters(columns);
  }

  /** The columns that a cell lies over, or else the nearest. */
  List<Integer> under(Span cell) {
    List<Integer> under = new ArrayList<>();
    int nearest = 0;
    for (int c = 0; c < columns.size(); c++) {
      if (overlap(columns.get(c), cell.box())) {
        under.add(c);
      }
      nearest = distance(c, cell) < distance(nearest, cell) ? c : nearest;
    }
    return under.isEmpty() ? List.of(nearest) : under;
  }

  private double distance(int column, Span cell) {
    return Math.abs(columns.get(column).centreX() - cell.box().centreX());
  }

  /** One patch for each column; cells over several columns fuse them. */
  List<Patch> patches(List<Span> cells, double top, double bottom) {
    UnionFind groups = new UnionFind(columns.size());
    int[] firsts = new int[cells.size()];
    for (int i = 0; i < firsts.length; i++) {
      List<Integer> under = under(cells.get(i));
      firsts[i] = under.get(0);
      under.forEach(c -> groups.join(c, under.get(0)));
    }
    Patch[] row = new Patch[columns.size()];
    for (List<Integer> members : groups.members()) {
      List<Span> own =
          IntStream.range(0, firsts.length)
              .filter(i -> members.contains(firsts[i]))
              .mapToObj(cells::get)
              .toList();
      Box across =
          Stream.concat(members.stream().map(columns::get), own.stream().map(Span::box))
              .reduce(Box::union)
              .orElseThrow();
      Patch patch = new Patch(new Box(across.left(), top, across.right(), bottom), own);
      members.forEach(c -> row[c] = patch);
    }
    return List.of(row);
  }

  static boolean overlap(Box one, Box other) {
    return one.left() < other.right() && other.left() < one.right();
  }
}
