package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.Collections;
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
    List<Integer> all = IntStream.range(0, columns.size()).boxed().toList();
    List<Integer> under = all.stream().filter(c -> overlap(columns.get(c), cell.box())).toList();
    return under.isEmpty()
        ? List.of(
            Collections.min(
                all,
                Comparator.comparingDouble(
                    c -> Math.abs(columns.get(c).centreX() - cell.box().centreX()))))
        : under;
  }

  /** One patch for each column; cells over several columns fuse them. */
  List<Patch> patches(List<Span> cells, double top, double bottom) {
    UnionFind groups = new UnionFind(columns.size());
    cells.stream()
        .map(this::under)
        .forEach(under -> under.forEach(c -> groups.join(c, under.get(0))));
    Patch[] row = new Patch[columns.size()];
    for (List<Integer> members : groups.members()) {
      List<Span> own = cells.stream().filter(cell -> members.contains(under(cell).get(0))).toList();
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
