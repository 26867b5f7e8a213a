package partproof.datasheet.curve;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Tells the even steps of a temperature axis from the levels that are marked among them. */
final class Scale {
  private static final List<Integer> STEPS_C = List.of(20, 25, 30, 40, 50, 100);
  private static final int LEAST_TICKS = 4;

  /** Marked levels such as 150, 200 and 250 °C may be evenly spaced too, but start no lower. */
  private static final double LOWEST_TICK_C = 100;

  private Scale() {}

  /** Those of the lone temperatures and numbers that only graduate an axis. */
  static Set<Callout> ticks(List<Callout> lone) {
    Set<Callout> ticks = new HashSet<>();
    for (Callout start : lone) {
      List<Callout> column = lone.stream().filter(other -> isInColumn(start, other)).toList();
      STEPS_C.stream()
          .map(step -> graduation(column, start.low(), step))
          .max(Comparator.comparingInt(List::size))
          .filter(steps -> steps.size() >= LEAST_TICKS && start.low() <= LOWEST_TICK_C)
          .ifPresent(ticks::addAll);
    }
    return ticks;
  }

  /** All that fall on the steps, provided that three follow each other. Some may be unread. */
  private static List<Callout> graduation(List<Callout> column, double start, int step) {
    List<Callout> onSteps = column.stream().filter(c -> (c.low() - start) % step == 0).toList();
    List<Double> values = onSteps.stream().map(Callout::low).distinct().sorted().toList();
    boolean even =
        IntStream.range(2, values.size())
            .anyMatch(i -> values.get(i) - values.get(i - 2) == 2 * step);
    return even || (values.size() >= LEAST_TICKS && step == 50) ? onSteps : List.of();
  }

  private static boolean isInColumn(Callout one, Callout other) {
    return one.measure() == other.measure()
        && one.box().left() < other.box().right()
        && other.box().left() < one.box().right();
  }
}
