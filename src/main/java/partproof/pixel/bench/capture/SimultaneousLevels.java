package partproof.pixel.bench.capture;

import org.jspecify.annotations.Nullable;

/**
 * Keeps the last of the levels that a channel takes at one time. A simulator lists those in between
 * too.
 */
final class SimultaneousLevels {
  private final RunSplitter levels;
  private @Nullable Level latest;
  private long at;

  SimultaneousLevels(RunSplitter levels) {
    this.levels = levels;
  }

  /** False once no more are wanted. */
  boolean set(long tick, Level level) {
    boolean wanted = tick == at || settle();
    latest = level;
    at = tick;
    return wanted;
  }

  void end(long tick) {
    if (settle()) {
      levels.end(tick);
    }
  }

  private boolean settle() {
    if (latest == null) {
      return true;
    }
    return switch (latest) {
      case LOW, HIGH -> levels.set(at, latest == Level.HIGH);
      // A line that is let go while low stays there. How long it takes to fall, nothing says.
      case FLOATING -> levels.isLow() || levels.lose(at);
      case UNDEFINED -> levels.lose(at);
    };
  }
}
