package partproof.pixel.bench.rig;

import java.io.ByteArrayOutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns a train into the operations of the firmware's {@code player.s}: 10 bytes a burst at most.
 */
final class PulseProgram {
  private static final int SHORTEST = Burst.SHORTEST_LOW;
  private static final int LONGEST_DIRECT = 44;
  private static final int SHORT_PULSES = 104;
  private static final int SHORT_PULSE_WORDS = 12;
  private static final int QUICKEST_REPEAT = 168;

  /** Where a level's two runs of instructions begin. */
  private record Level(int direct, int looped) {}

  private static final Level HIGH = new Level(0, 84);
  private static final Level LOW = new Level(42, 94);

  private final ByteArrayOutputStream code = new ByteArrayOutputStream();

  private PulseProgram() {}

  static byte[] of(List<Burst> train) {
    if (train.size() > PulseRig.MOST_BURSTS) {
      throw new IllegalArgumentException("cannot play a train of " + train.size() + " bursts");
    }
    Iterator<Integer> counts =
        IntStream.concat(
                train.stream().mapToInt(Burst::times).filter(times -> times > 1), IntStream.of(0))
            .iterator();
    PulseProgram program = new PulseProgram();
    program.word(counts.next());
    for (Burst burst : train) {
      if (burst.times() == 1) {
        program.pulse(burst.high(), burst.low());
      } else {
        program.repeat(burst);
        program.word(counts.next());
      }
    }
    return program.code.toByteArray();
  }

  private void repeat(Burst burst) {
    int start = code.size();
    int low = burst.low() - Burst.LOOP_STEPS;
    int padding = low < SHORTEST ? low : 0;
    pulse(burst.high(), low - padding);
    code.write(QUICKEST_REPEAT - padding);
    code.write(code.size() - start);
  }

  private void pulse(int high, int low) {
    int rest = low;
    if (high < SHORTEST) {
      int joined = low < 2 * SHORTEST ? low : SHORTEST;
      code.write(SHORT_PULSES + SHORT_PULSE_WORDS * (joined - SHORTEST) + SHORTEST - 1 - high);
      rest -= joined;
    } else {
      hold(HIGH, high);
    }
    if (rest > 0) {
      hold(LOW, rest);
    }
  }

  private void hold(Level level, int steps) {
    if (steps <= LONGEST_DIRECT) {
      code.write(level.direct() + LONGEST_DIRECT - steps);
    } else {
      // The loop takes 4 cycles a round and 8 besides; the entry adds up to 3.
      code.write(level.looped() + 3 - steps % 4);
      word(steps / 4 - 2);
    }
  }

  private void word(int value) {
    code.write(value);
    code.write(value >> 8);
  }
}
