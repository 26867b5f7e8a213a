package partproof.pixel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Part;

/**
 * The bit times to send to some parts.
 *
 * @param nanos for each of {@link Key#BIT_TIMES}, in the middle of the parts' common window unless
 *     the bit must be longer
 * @param leastPeriod the shortest bit that the sheets allow; 0 if they do not say
 */
public record BitTiming(List<Double> nanos, double leastPeriod) {
  private static final double USUAL_PERIOD_NS = 1250;

  /** A high time that is stretched to fill a bit stays this far inside its window. */
  private static final double HIGH_MARGIN_NS = 50;

  /** Empty if the sheets give no window for a high time. */
  public static Optional<BitTiming> serving(List<Part> parts) {
    Figure period = BitWindows.common(parts, Key.TIMING_PERIOD).min();
    double least = period == null ? 0 : period.constant();
    List<Double> nanos = new ArrayList<>();
    for (int bit = 0; bit < 2; bit++) {
      Bounds highs = BitWindows.common(parts, Key.BIT_TIMES.get(2 * bit));
      Bounds lows = BitWindows.common(parts, Key.BIT_TIMES.get(2 * bit + 1));
      OptionalDouble middle = BitWindows.target(highs);
      if (middle.isEmpty()) {
        return Optional.empty();
      }
      // The low time fills a short bit. The high time helps only where the low's window ends.
      double needed = Math.min(least - top(lows), top(highs) - HIGH_MARGIN_NS);
      double high = Math.rint(Math.max(middle.getAsDouble(), needed));
      double low = BitWindows.target(lows).orElse(Math.max(USUAL_PERIOD_NS - high, high / 2));
      nanos.addAll(List.of(high, Math.ceil(Math.max(low, least - high))));
    }
    return Optional.of(new BitTiming(List.copyOf(nanos), least));
  }

  private static double top(Bounds window) {
    Figure max = window.max();
    return max == null ? Double.POSITIVE_INFINITY : max.constant();
  }
}
