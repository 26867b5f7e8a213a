package partproof.bench.capture;

import java.util.BitSet;
import java.util.OptionalLong;

/** A text format that lists levels with their times. */
abstract class ChangeList implements Capture {
  interface Changes {
    /** False stops the reading. */
    boolean level(int channel, long tick, boolean high);
  }

  /** Passes on the levels in order of time. Returns the last time, unless it was stopped. */
  abstract OptionalLong read(Changes changes);

  @Override
  public final BitSet active() {
    BitSet everHigh = new BitSet();
    BitSet everLow = new BitSet();
    read(
        (channel, tick, high) -> {
          (high ? everHigh : everLow).set(channel);
          return true;
        });
    everHigh.and(everLow);
    return everHigh;
  }

  @Override
  public final void play(int wanted, Runs runs) {
    Levels levels = new Levels(tickNanos(), runs);
    read((channel, tick, high) -> channel != wanted || levels.set(tick, high))
        .ifPresent(levels::end);
  }
}
