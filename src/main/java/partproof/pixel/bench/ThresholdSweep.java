package partproof.pixel.bench;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import partproof.pixel.bench.rig.Burst;
import partproof.pixel.bench.rig.PulseRig;
import partproof.text.Text;

/**
 * Where a 0 turns into a 1. A pixel forwards a 1 at a width of its own, so DOUT jumps to a plateau.
 * Some parts let a 0 grow with its input first; one that only copies has no plateau.
 */
final class ThresholdSweep {
  /** 2 µs, beyond the 1 of a 400 kHz part. */
  private static final int LONGEST_STEPS = 32;

  private static final int PLATEAU_STEPS = 8;
  private static final int LOW_STEPS = 40;
  private static final int REPEATS = 5;

  /** Each edge is caught to within a step. */
  private static final int WOBBLE_STEPS = 1;

  private final NavigableMap<Integer, List<Integer>> widths = new TreeMap<>();
  private double oneWidth;
  private @Nullable Bracket bracket;

  private ThresholdSweep() {}

  static ThresholdSweep run(FilledChain chain, Operator operator) {
    ThresholdSweep sweep = new ThresholdSweep();
    for (int high = 1; high <= LONGEST_STEPS; high++) {
      operator.progress(
          Text.of("bench:threshold_sweep.sweeping_threshold"), high - 1, LONGEST_STEPS);
      List<Burst> train = chain.then(List.of(Burst.once(high, LOW_STEPS)));
      sweep.widths.put(
          high,
          IntStream.range(0, REPEATS)
              .flatMap(i -> chain.rig().lastWidth(train).stream())
              .boxed()
              .toList());
    }
    sweep.oneWidth = sweep.plateau().getAverage();
    sweep.bracket = sweep.jump().orElse(null);
    return sweep;
  }

  List<Measurement.Sample> samples() {
    return widths.entrySet().stream()
        .map(
            each ->
                new Measurement.Sample(
                    each.getKey() * PulseRig.STEP_NS,
                    each.getValue().stream().map(width -> width * PulseRig.STEP_NS).toList()))
        .toList();
  }

  boolean isOne(int width) {
    return width >= oneWidth - WOBBLE_STEPS;
  }

  /** From the last high time that was always a 0 to the first from which all were a 1. */
  Optional<Bracket> bracket() {
    return Optional.ofNullable(bracket);
  }

  private Optional<Bracket> jump() {
    IntSummaryStatistics plateau = plateau();
    if (plateau.getCount() < PLATEAU_STEPS * REPEATS
        || plateau.getMax() - plateau.getMin() > 2 * WOBBLE_STEPS) {
      return Optional.empty();
    }
    int zero = 0;
    while (widths(zero + 1).noneMatch(this::isOne)) {
      zero++;
    }
    int one = LONGEST_STEPS + 1;
    while (one > 1 && widths(one - 1).filter(this::isOne).count() == REPEATS) {
      one--;
    }
    boolean jumps = widths(zero).average().orElse(oneWidth) < oneWidth - 1.5 * WOBBLE_STEPS;
    return jumps && one <= LONGEST_STEPS
        ? Optional.of(Bracket.ofSteps(zero, one))
        : Optional.empty();
  }

  private IntSummaryStatistics plateau() {
    return IntStream.rangeClosed(LONGEST_STEPS - PLATEAU_STEPS + 1, LONGEST_STEPS)
        .flatMap(this::widths)
        .summaryStatistics();
  }

  private IntStream widths(int high) {
    return widths.getOrDefault(high, List.of()).stream().mapToInt(Integer::intValue);
  }
}
