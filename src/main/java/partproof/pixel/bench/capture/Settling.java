package partproof.pixel.bench.capture;

import org.jspecify.annotations.Nullable;

/** Of a channel's levels at one time only the last counts: a simulator lists those on its way. */
final class Settling {
  private final Levels levels;
  private @Nullable Level latest;
  private long at;

  Settling(Levels levels) {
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
