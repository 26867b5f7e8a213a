package partproof.pixel.bench.capture;

import java.util.BitSet;
import java.util.OptionalLong;

/** A text format that lists levels with their times. */
abstract class ChangeList implements Capture {
  interface Changes {
    /** False stops the reading. */
    boolean level(int channel, long tick, Level level);
  }

  /** Passes on the levels in order of time. Returns the last time, unless it was stopped. */
  abstract OptionalLong read(Changes changes);

  @Override
  public final BitSet active() {
    BitSet everHigh = new BitSet();
    BitSet everLow = new BitSet();
    read(
        (channel, tick, level) -> {
          if (level == Level.HIGH || level == Level.LOW) {
            (level == Level.HIGH ? everHigh : everLow).set(channel);
          }
          return true;
        });
    everHigh.and(everLow);
    return everHigh;
  }

  @Override
  public final void play(int wanted, Runs runs) {
    SimultaneousLevels levels = new SimultaneousLevels(new RunSplitter(tickNanos(), runs));
    read((channel, tick, level) -> channel != wanted || levels.set(tick, level))
        .ifPresent(levels::end);
  }
}
