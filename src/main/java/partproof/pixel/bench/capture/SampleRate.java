package partproof.pixel.bench.capture;

import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import partproof.quantity.Amount;

/** The time between samples, from a rate or from the edges themselves. */
final class SampleRate {
  private static final int DISTINCT_TIMES = 500;
  private static final int RUNS = 50_000;

  /** Up to here a time is exact in a double, and in a file's digits. */
  private static final double LONGEST_NS = 1e9;

  /** Rounding moves a spell by less than a tick. A whole tick is a real difference. */
  private static final double UNDER_A_TICK = 0.99;

  /**
   * The times at the start of a channel. {@code widths} are of the level that it does not rest at.
   */
  private record Spells(Set<Double> all, Set<Double> widths) {
    static Spells of(Capture capture, int channel) {
      Set<Double> highs = new HashSet<>();
      Set<Double> lows = new HashSet<>();
      int[] seen = {0};
      int[] restsHigh = {0};
      capture.play(
          channel,
          (high, nanos, cut) -> {
            if (!cut && nanos < LONGEST_NS) {
              (high ? highs : lows).add(nanos);
            }
            if (nanos > Framer.LONGEST_HIGH_NS) {
              restsHigh[0] += high ? 1 : -1;
            }
            return highs.size() + lows.size() < DISTINCT_TIMES && ++seen[0] < RUNS;
          });
      Set<Double> all = new HashSet<>(highs);
      all.addAll(lows);
      return new Spells(all, restsHigh[0] > 0 ? lows : highs);
    }
  }

  private SampleRate() {}

  /** Of a rate such as {@code 24 MHz}, {@code 24m} or {@code 24000000}. */
  static Optional<Double> nanos(String rate) {
    // No analyser samples in millihertz, so m is mega.
    String upper = rate.toUpperCase(Locale.ROOT).replaceFirst("(?:HZ|S/S|SPS)$", "");
    return Amount.positive(upper, "Hz").map(hertz -> 1e9 / hertz);
  }

  /** The coarsest usual period that every spell is a multiple of: the true one is no coarser. */
  static double infer(Capture capture, int channel) {
    Set<Double> times = Spells.of(capture, channel).all();
    double tick = Math.max(1, capture.tickNanos());
    return grid(times, tick, tick).orElseGet(() -> fastest(times, tick));
  }

  /**
   * The period that a recording was first made with, if it was saved again at a finer one. Round
   * times alone prove nothing, as a generator has them too; a sampled width also comes out one
   * period longer now and then.
   */
  static OptionalDouble original(Capture capture, int channel, double statedNanos) {
    Spells spells = Spells.of(capture, channel);
    double tick = Math.max(1, Math.max(statedNanos, capture.tickNanos()));
    return grid(spells.all(), tick, UNDER_A_TICK * tick).stream()
        .filter(period -> period <= Decoder.COARSEST_NS && hasNeighbours(spells.widths(), period))
        .findFirst();
  }

  private static boolean hasNeighbours(Set<Double> widths, double period) {
    Set<Long> counts =
        widths.stream().map(width -> Math.round(width / period)).collect(Collectors.toSet());
    return counts.stream().anyMatch(count -> counts.contains(count + 1));
  }

  private static OptionalDouble grid(Set<Double> times, double tick, double slack) {
    return DoubleStream.concat(
            IntStream.rangeClosed(1, 250).asDoubleStream(),
            DoubleStream.of(0.5, 1.25, 2.5, 3.125, 6.25, 12.5, 31.25, 62.5))
        .sorted()
        .map(megahertz -> 1000 / megahertz)
        .filter(period -> period >= 4 * tick && !times.isEmpty())
        .filter(period -> fits(times, period, slack))
        .findFirst();
  }

  /** 400 and 500 MHz are too near the rounding to be told, unless every time fits exactly. */
  private static double fastest(Set<Double> times, double tick) {
    return DoubleStream.of(2.5, 2)
        .filter(period -> period > tick && !times.isEmpty())
        .filter(period -> fits(times, period, 0.01))
        .findFirst()
        .orElse(tick);
  }

  private static boolean fits(Set<Double> times, double period, double slack) {
    return times.stream().allMatch(time -> Math.abs(Math.IEEEremainder(time, period)) < slack);
  }
}
