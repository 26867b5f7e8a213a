package partproof.bench.capture;

/** Turns one channel's levels at given times into runs. */
final class Levels {
  private final double tickNanos;
  private final Capture.Runs runs;
  private boolean begun;
  private boolean cut = true;
  private boolean high;
  private long since;

  Levels(double tickNanos, Capture.Runs runs) {
    this.tickNanos = tickNanos;
    this.runs = runs;
  }

  /** False once no more are wanted. */
  boolean set(long tick, boolean level) {
    if (begun && level == high) {
      return true;
    }
    boolean wanted = true;
    if (begun) {
      wanted = runs.run(high, (double) (tick - since) * tickNanos, cut);
      cut = false;
    }
    begun = true;
    high = level;
    since = tick;
    return wanted;
  }

  void end(long tick) {
    if (begun) {
      runs.run(high, (double) (tick - since) * tickNanos, true);
    }
  }
}
