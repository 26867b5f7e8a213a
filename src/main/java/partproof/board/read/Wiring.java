package partproof.board.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import partproof.board.model.Point;

/**
 * The wires of one sheet, or its buses. As in KiCad, a wire joins what is at its ends, and along
 * its length only junctions and labels.
 */
final class Wiring {
  /** KiCad's own unit is 100 nm. */
  private static final double STEPS_PER_MM = 10_000;

  private record Spot(long x, long y) {
    static Spot of(Point point) {
      return new Spot(Math.round(point.x() * STEPS_PER_MM), Math.round(point.y() * STEPS_PER_MM));
    }

    /** The default would give many points of a grid the same code. */
    @Override
    public int hashCode() {
      return Long.hashCode((x * 0x9E3779B97F4A7C15L + y) * 0x9E3779B97F4A7C15L);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Spot same && x == same.x && y == same.y;
    }
  }

  private final Map<Spot, SchematicNet> nets = new HashMap<>();
  private final NavigableMap<Long, NavigableSet<Long>> tapsByX = new TreeMap<>();
  private final Map<Long, NavigableSet<Long>> tapsByY = new HashMap<>();

  /**
   * @param taps the junctions and labels
   * @param spend is told of each step along a wire
   */
  Wiring(List<Sexpr> wires, List<Sexpr> taps, IntConsumer spend) {
    for (Sexpr tap : taps) {
      Spot spot = Spot.of(tap.get("at").point());
      tapsByX.computeIfAbsent(spot.x(), unused -> new TreeSet<>()).add(spot.y());
      tapsByY.computeIfAbsent(spot.y(), unused -> new TreeSet<>()).add(spot.x());
    }
    for (Sexpr wire : wires) {
      List<Sexpr> ends = wire.get("pts").all("xy");
      for (int i = 1; i < ends.size(); i++) {
        spend.accept(lay(Spot.of(ends.get(i - 1).point()), Spot.of(ends.get(i).point())));
      }
    }
  }

  SchematicNet at(Point point) {
    return at(Spot.of(point));
  }

  private SchematicNet at(Spot spot) {
    return nets.computeIfAbsent(spot, unused -> new SchematicNet());
  }

  /** Returns the number of places that it looked at. */
  private int lay(Spot from, Spot to) {
    SchematicNet net = at(from);
    net.join(at(to));
    if (from.y() == to.y()) {
      NavigableSet<Long> xs = between(tapsByY, from.y(), from.x(), to.x());
      xs.forEach(x -> net.join(at(new Spot(x, from.y()))));
      return xs.size();
    }
    if (from.x() == to.x()) {
      NavigableSet<Long> ys = between(tapsByX, from.x(), from.y(), to.y());
      ys.forEach(y -> net.join(at(new Spot(from.x(), y))));
      return ys.size();
    }
    double slope = (double) (to.y() - from.y()) / (to.x() - from.x());
    NavigableSet<Long> xs = between(tapsByX.navigableKeySet(), from.x(), to.x());
    for (long x : xs) {
      long y = from.y() + Math.round(slope * (x - from.x()));
      between(tapsByX, x, y - 1, y + 1).forEach(near -> net.join(at(new Spot(x, near))));
    }
    return xs.size();
  }

  private static NavigableSet<Long> between(
      Map<Long, NavigableSet<Long>> lines, long line, long one, long other) {
    return between(lines.getOrDefault(line, new TreeSet<>()), one, other);
  }

  private static NavigableSet<Long> between(NavigableSet<Long> places, long one, long other) {
    return places.subSet(Math.min(one, other), true, Math.max(one, other), true);
  }
}
