package partproof.bench.rig;

/**
 * A pulse and the low after it, in a rig's steps, played one or more times.
 *
 * @param times over 1 only where the low is at least {@link #leastRepeatedLow}
 */
public record Burst(int high, int low, int times) {
  private static final int SHORTEST_PHASE = 5;
  private static final int LOOP_STEPS = 8;

  public Burst {
    if (!isPlayable(high, low)
        || times < 1
        || times > 0xffff
        || (times > 1 && low < leastRepeatedLow(high))) {
      throw new IllegalArgumentException("cannot play " + high + "/" + low + " × " + times);
    }
  }

  public static Burst once(int high, int low) {
    return new Burst(high, low, 1);
  }

  /** Fetching a phase takes 5 cycles, so a shorter high borrows them from its low. */
  public static boolean isPlayable(int high, int low) {
    return high >= SHORTEST_PHASE
        ? low >= SHORTEST_PHASE
        : high >= 1 && (low == SHORTEST_PHASE || low >= 2 * SHORTEST_PHASE);
  }

  public static int leastRepeatedLow(int high) {
    return (high < SHORTEST_PHASE ? 2 : 1) * SHORTEST_PHASE + LOOP_STEPS;
  }
}
