package partproof.pixel.bench;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import partproof.pixel.bench.rig.PulseRig;
import partproof.text.Text;

/** The low time that restarts the bit count. In a chain, the quickest pixel decides it. */
final class ResetSearch {
  private static final int REPEATS = 3;

  private ResetSearch() {}

  static Optional<Bracket> run(FilledChain chain, Operator operator) {
    operator.progress(Text.of("bench:reset_search.searching_reset_time"), 0, 2);
    int least = chain.zero().low();
    IntPredicate ever = low -> IntStream.range(0, REPEATS).anyMatch(i -> chain.resetsAfter(low));
    IntPredicate always = low -> IntStream.range(0, REPEATS).allMatch(i -> chain.resetsAfter(low));
    if (ever.test(least) || !always.test(PulseRig.IDLE_STEPS)) {
      return Optional.empty();
    }
    // A real oscillator jitters, so the two ends are sought apart.
    int first = firstWhere(ever, least);
    operator.progress(Text.of("bench:reset_search.searching_reset_time"), 1, 2);
    return Optional.of(Bracket.ofSteps(first - 1, firstWhere(always, first - 1)));
  }

  private static int firstWhere(IntPredicate resets, int tooShort) {
    int below = tooShort;
    int above = PulseRig.IDLE_STEPS;
    while (above - below > 1) {
      int middle = (below + above) / 2;
      if (resets.test(middle)) {
        above = middle;
      } else {
        below = middle;
      }
    }
    return above;
  }
}
