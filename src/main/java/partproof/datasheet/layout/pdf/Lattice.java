package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import partproof.part.Box;

/** Rulings that cross each other, and the cells that they enclose. */
final class Lattice {
  private static final double MIN_RULING = 5;
  private static final int MAX_LINES = 4000;
  private static final int MAX_SLOTS = 20_000;

  /** Two grid lines nearer than this have no room for text between them. */
  private static final double MIN_CELL = 4;

  private final List<Ruling> rulings;
  private final double[] xs;
  private final double[] ys;

  private Lattice(List<Ruling> rulings) {
    this.rulings = rulings;
    xs = edges(false);
    ys = edges(true);
  }

  /** The lattices on a page, smallest first, so that a table in a frame gets its own text. */
  static List<Lattice> among(List<Ruling> drawn) {
    List<Ruling> flat = whole(drawn, true);
    List<Ruling> all = Stream.concat(flat.stream(), whole(drawn, false).stream()).toList();
    if (all.size() > MAX_LINES) {
      return List.of();
    }
    UnionFind groups = new UnionFind(all.size());
    for (int h = 0; h < flat.size(); h++) {
      for (int v = flat.size(); v < all.size(); v++) {
        if (all.get(h).crosses(all.get(v))) {
          groups.join(h, v);
        }
      }
    }
    return groups.members().stream()
        .filter(members -> members.size() >= 3)
        .map(members -> new Lattice(members.stream().map(all::get).toList()))
        .filter(
            lattice ->
                lattice.columns() > 1
                    && lattice.rows() > 0
                    && lattice.columns() * lattice.rows() <= MAX_SLOTS)
        .sorted(
            Comparator.comparingDouble(
                lattice -> lattice.bounds().width() * lattice.bounds().height()))
        .toList();
  }

  static List<Ruling> whole(List<Ruling> drawn, boolean horizontal) {
    return Ruling.joined(drawn.stream().filter(r -> r.horizontal() == horizontal).toList()).stream()
        .filter(ruling -> ruling.length() >= MIN_RULING)
        .toList();
  }

  int columns() {
    return xs.length - 1;
  }

  int rows() {
    return ys.length - 1;
  }

  Box bounds() {
    return new Box(xs[0], ys[0], xs[columns()], ys[rows()]);
  }

  /** The box of the cell that covers each slot; slots with no ruling between them share one. */
  Box[][] cells() {
    UnionFind groups = new UnionFind(rows() * columns());
    for (int r = 0; r < rows(); r++) {
      for (int c = 0; c < columns(); c++) {
        Box slot = slot(r * columns() + c);
        if (c > 0 && !isRuled(false, xs[c], slot.centreY())) {
          groups.join(r * columns() + c, r * columns() + c - 1);
        }
        if (r > 0 && !isRuled(true, ys[r], slot.centreX())) {
          groups.join(r * columns() + c, (r - 1) * columns() + c);
        }
      }
    }
    Box[][] cells = new Box[rows()][columns()];
    for (List<Integer> members : groups.members()) {
      Box box = members.stream().map(this::slot).reduce(Box::union).orElseThrow();
      members.forEach(index -> cells[index / columns()][index % columns()] = box);
    }
    return cells;
  }

  Box slot(int index) {
    int r = index / columns();
    int c = index % columns();
    return new Box(xs[c], ys[r], xs[c + 1], ys[r + 1]);
  }

  int rowAt(double y) {
    return indexIn(ys, y);
  }

  int columnAt(double x) {
    return indexIn(xs, x);
  }

  private static int indexIn(double[] edges, double at) {
    int found = Arrays.binarySearch(edges, at);
    return Math.max(0, Math.min(edges.length - 2, found >= 0 ? found : -found - 2));
  }

  private boolean isRuled(boolean horizontal, double position, double along) {
    for (Ruling ruling : rulings) {
      if (ruling.horizontal() == horizontal
          && Math.abs(ruling.position() - position) < MIN_CELL
          && ruling.covers(along)) {
        return true;
      }
    }
    return false;
  }

  /** Where the grid lines lie. A table without an outer frame ends where its rulings do. */
  private double[] edges(boolean horizontal) {
    DoubleStream lines =
        rulings.stream().filter(r -> r.horizontal() == horizontal).mapToDouble(Ruling::position);
    List<Ruling> across = rulings.stream().filter(r -> r.horizontal() != horizontal).toList();
    DoubleStream ends =
        DoubleStream.of(
            across.stream().mapToDouble(Ruling::start).min().orElseThrow(),
            across.stream().mapToDouble(Ruling::end).max().orElseThrow());
    List<Double> edges = new ArrayList<>();
    DoubleStream.concat(lines, ends)
        .sorted()
        .forEachOrdered(
            at -> {
              if (edges.isEmpty() || at - edges.get(edges.size() - 1) >= MIN_CELL) {
                edges.add(at);
              }
            });
    return edges.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
