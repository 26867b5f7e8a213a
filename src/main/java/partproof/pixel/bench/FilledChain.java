package partproof.pixel.bench;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.pixel.bench.rig.Burst;
import partproof.pixel.bench.rig.PulseRig;

/**
 * A strip whose pixels are fed zeros, which keep it dark, so that the next bits come out at DOUT.
 */
record FilledChain(PulseRig rig, Burst zero, int bits) {
  /** Enough for 2,500 RGB pixels, and within the rig's 16-bit counter. */
  static final int MOST_BITS = 60_000;

  /**
   * 312 ns: a 0 to every measured part, whatever its sheet says. A 1 would light the whole strip.
   */
  static final int SAFE_ZERO_STEPS = 5;

  private static final int LOW_STEPS = 20;

  /** Empty if nothing comes back, or the count is not the same twice. */
  static Optional<FilledChain> find(PulseRig rig, int zeroSteps) {
    List<Burst> zeros = List.of(new Burst(zeroSteps, LOW_STEPS, MOST_BITS));
    int back = rig.count(zeros);
    return back > 0 && back <= MOST_BITS && rig.count(zeros) == back
        ? Optional.of(new FilledChain(rig, Burst.once(zeroSteps, LOW_STEPS), MOST_BITS - back))
        : Optional.empty();
  }

  List<Burst> then(List<Burst> forwarded) {
    return Stream.concat(Stream.of(new Burst(zero.high(), zero.low(), bits)), forwarded.stream())
        .toList();
  }

  /** Whether a low of this length restarts the count, so that the next bit is swallowed. */
  boolean resetsAfter(int lowSteps) {
    return rig.count(then(List.of(Burst.once(zero.high(), lowSteps), zero))) < 2;
  }
}
