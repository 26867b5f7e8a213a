package partproof.pixel.bench.rig;

/**
 * A pulse and the low after it, in a rig's steps, played one or more times.
 *
 * @param times over 1 only where the low is at least {@link #leastRepeatedLow}
 */
public record Burst(int high, int low, int times) {
  /** Fetching a phase takes this long, so a shorter high borrows the time from its low. */
  public static final int SHORTEST_LOW = 5;

  /** 15.6 ms. */
  public static final int LONGEST_PHASE = 250_000;

  static final int LOOP_STEPS = 15;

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

  public static boolean isPlayable(int high, int low) {
    return high >= 1 && low >= SHORTEST_LOW && Math.max(high, low) <= LONGEST_PHASE;
  }

  public static int leastRepeatedLow(int high) {
    return (high < SHORTEST_LOW ? SHORTEST_LOW : 0) + LOOP_STEPS;
  }
}
