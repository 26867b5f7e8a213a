package partproof.pixel.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Part;
import partproof.pixel.Speeds;
import partproof.pixel.bench.rig.Burst;
import partproof.pixel.bench.rig.PulseRig;

/** The timings to send for a part: its nominal one, and the corners of its windows. */
final class TimingCorners {
  static final String NOMINAL = "nominal";
  private static final double USUAL_PERIOD_NS = 1250;

  /** How far from the wanted point a playable one is looked for. */
  private static final int REACH_STEPS = 8;

  /** {@code sent} is null where the rig has no step inside the windows. */
  record Point(String name, BitTiming wanted, @Nullable BitTiming sent) {}

  private record Window(Bounds bounds, double nominal) {
    double edge(boolean upper) {
      Figure edge = upper ? bounds.max() : bounds.min();
      return edge == null ? nominal : edge.constant();
    }

    boolean holds(int steps) {
      Double margin = bounds.margin(steps * PulseRig.STEP_NS);
      return margin == null || margin >= 0;
    }
  }

  private final List<Window> windows;

  private TimingCorners(List<Window> windows) {
    this.windows = windows;
  }

  /**
   * A part with several speeds, at the one that the strip is wired for: its threshold lies between
   * that speed's 0 and 1. At the fastest, if no threshold was found.
   */
  static Part atItsSpeed(Part part, @Nullable Bracket threshold) {
    List<Part> speeds = Speeds.each(part);
    if (threshold == null) {
      return speeds.get(0);
    }
    double measured = (threshold.min() + threshold.max()) / 2;
    return Collections.min(
        speeds, Comparator.comparingDouble(speed -> Math.abs(betweenHighs(speed) - measured)));
  }

  private static double betweenHighs(Part part) {
    return Stream.of(Key.TIMING_T0H, Key.TIMING_T1H)
        .flatMap(key -> window(part, key).stream())
        .mapToDouble(Window::nominal)
        .average()
        .orElse(0);
  }

  /** Empty if the sheet lacks a high time. */
  static List<Point> of(Part part) {
    List<Window> windows = new ArrayList<>();
    for (int bit = 0; bit < Key.BIT_TIMES.size(); bit += 2) {
      Optional<Window> high = window(part, Key.BIT_TIMES.get(bit));
      if (high.isEmpty()) {
        return List.of();
      }
      double period = window(part, Key.TIMING_PERIOD).map(Window::nominal).orElse(USUAL_PERIOD_NS);
      windows.add(high.get());
      windows.add(
          window(part, Key.BIT_TIMES.get(bit + 1))
              .orElse(new Window(Bounds.NONE, period - high.get().nominal())));
    }
    return new TimingCorners(windows).points();
  }

  /** What all readings allow, or else the preferred reading. */
  private static Optional<Window> window(Part part, Key key) {
    return part.parameter(key)
        .flatMap(
            parameter -> {
              Bounds preferred = parameter.reading().bounds();
              Bounds limits =
                  parameter.strictest().isOrdered() ? parameter.strictest() : preferred.limits();
              return preferred
                  .centre()
                  .filter(centre -> Objects.requireNonNullElse(limits.margin(centre), 0.0) >= 0)
                  .or(limits::centre)
                  .map(centre -> new Window(limits, centre));
            });
  }

  private List<Point> points() {
    Map<BitTiming, Point> points = new LinkedHashMap<>();
    Point nominal = point(NOMINAL, windows.stream().map(Window::nominal).toList());
    points.put(nominal.wanted(), nominal);
    for (int corner = 0; corner < 16; corner++) {
      int upper = corner;
      Point point =
          point(
              "corner",
              IntStream.range(0, 4)
                  .mapToObj(i -> windows.get(i).edge((upper >> i & 1) == 1))
                  .toList());
      points.putIfAbsent(point.wanted(), point);
    }
    return List.copyOf(points.values());
  }

  private Point point(String name, List<Double> times) {
    Optional<Burst> zero = nearest(times.get(0), times.get(1), windows.get(0), windows.get(1));
    Optional<Burst> one = nearest(times.get(2), times.get(3), windows.get(2), windows.get(3));
    return new Point(
        name,
        new BitTiming(times.get(0), times.get(1), times.get(2), times.get(3)),
        zero.isPresent() && one.isPresent() ? BitTiming.of(zero.get(), one.get()) : null);
  }

  private static Optional<Burst> nearest(double high, double low, Window highs, Window lows) {
    // A pixel reads the high time, so that is matched first.
    return near(high, highs)
        .flatMap(
            h -> near(low, lows).filter(l -> Burst.isPlayable(h, l)).map(l -> Burst.once(h, l)))
        .findFirst();
  }

  private static Stream<Integer> near(double nanos, Window window) {
    int centre = BitTiming.steps(nanos);
    return IntStream.rangeClosed(Math.max(1, centre - REACH_STEPS), centre + REACH_STEPS)
        .filter(window::holds)
        .boxed()
        .sorted(Comparator.comparingDouble(steps -> Math.abs(steps * PulseRig.STEP_NS - nanos)));
  }
}
