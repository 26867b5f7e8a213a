package partproof.pixel.bench.capture;

/** Turns one channel's levels at given times into runs. */
final class RunSplitter {
  private final double tickNanos;
  private final Capture.Runs runs;
  private boolean begun;
  private boolean lost;
  private boolean cut = true;
  private boolean high;
  private long since;

  RunSplitter(double tickNanos, Capture.Runs runs) {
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
    } else if (lost) {
      runs.hole();
    }
    begun = true;
    high = level;
    since = tick;
    return wanted;
  }

  boolean isLow() {
    return begun && !high;
  }

  /** From here to the next level, the file does not know the line. */
  boolean lose(long tick) {
    boolean wanted = !begun || runs.run(high, (double) (tick - since) * tickNanos, true);
    lost |= begun;
    begun = false;
    cut = true;
    return wanted;
  }

  void end(long tick) {
    lose(tick);
  }
}
