package partproof.pixel.bench.rig;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import partproof.text.Text;

/** An Uno or Nano that runs {@code src/main/firmware}. */
public final class ArduinoRig implements PulseRig {
  /** Outlasts the bootloader of an old Nano. */
  private static final Duration PATIENCE = Duration.ofSeconds(4);

  /** Zeros to every measured part, for 2,730 RGB pixels. */
  private static final List<Burst> DARK = List.of(new Burst(5, 20, 0xffff));

  private final String port;
  private final SerialLine line;
  private final ArduinoLink link;

  /** Fair, so that Ctrl-C gets its turn between two trains. */
  private final Lock turn = new ReentrantLock(true);

  private boolean closed;

  private ArduinoRig(String port, SerialLine line, ArduinoLink link) {
    this.port = port;
    this.line = line;
    this.link = link;
  }

  public static ArduinoRig open(String port) {
    return open(port, PATIENCE);
  }

  static ArduinoRig open(String port, Duration patience) {
    SerialLine line = SerialLine.open(port, ArduinoLink.BAUD);
    ArduinoLink link = new ArduinoLink(line, port, patience);
    try {
      link.greet();
    } catch (RigException e) {
      line.close();
      throw e;
    }
    ArduinoRig rig = new ArduinoRig(port, line, link);
    line.beforeExit(rig::close);
    return rig;
  }

  @Override
  public String name() {
    return "arduino:" + port;
  }

  @Override
  public int count(List<Burst> train) {
    return play('C', train).orElseThrow();
  }

  /** The timer keeps one edge, so the train is played once for the rise and once for the fall. */
  @Override
  public OptionalInt lastWidth(List<Burst> train) {
    OptionalInt rise = play('R', train);
    OptionalInt fall = play('F', train);
    if (rise.isEmpty() || fall.isEmpty()) {
      return OptionalInt.empty();
    }
    // The timer wraps at 16 bits. A fall before the rise belongs to an earlier pulse.
    short width = (short) (fall.getAsInt() - rise.getAsInt());
    return width > 0 ? OptionalInt.of(width) : OptionalInt.empty();
  }

  private OptionalInt play(char command, List<Burst> train) {
    long steps = train.stream().mapToLong(b -> (long) (b.high() + b.low()) * b.times()).sum();
    turn.lock();
    try {
      if (closed) {
        throw new RigException(Text.of("bench.rig:arduino_rig.rig_closed", port));
      }
      // Twice the playing time, which is ample for a slow clock.
      return link.ask(
          command, PulseProgram.of(train), Duration.ofNanos((long) (2 * steps * STEP_NS)));
    } finally {
      turn.unlock();
    }
  }

  @Override
  public void close() {
    turn.lock();
    try {
      count(DARK);
    } catch (RigException ignored) {
      // It is closed already, or out of reach.
    } finally {
      closed = true;
      line.close();
      turn.unlock();
    }
  }
}
