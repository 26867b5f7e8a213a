package partproof.pixel.bench.rig;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import partproof.text.Text;

/** Requests and replies between the host and the firmware, as {@code docs/rig.md} lays them out. */
final class ArduinoLink {
  static final int BAUD = 500_000;
  private static final int VERSION = 1;
  private static final byte REQUEST = (byte) 0xa5;
  private static final byte REPLY = 0x5a;
  private static final int REPLY_BODY = 6;

  /** Longer than the firmware waits for the rest of a hello whose start it took for another. */
  private static final Duration HELLO_EVERY = Duration.ofMillis(250);

  /** In the order of their codes. */
  private enum Status {
    DONE,
    NO_EDGE,
    BAD_CHECKSUM,
    CUT_SHORT,
    REFUSED,
    OVERFLOW
  }

  private record Reply(byte sequence, Status status, int value) {}

  private final SerialLine line;
  private final String port;
  private final Duration patience;
  private byte sequence;
  private boolean heard;

  ArduinoLink(SerialLine line, String port, Duration patience) {
    this.line = line;
    this.patience = patience;
    this.port = port;
  }

  /** Opening the port restarts the board, and its bootloader swallows the first hellos. */
  void greet() {
    long deadline = after(patience);
    do {
      send('H', new byte[0]);
      Optional<Reply> reply = receive(after(HELLO_EVERY)).filter(r -> r.status() == Status.DONE);
      if (reply.isPresent()) {
        if (reply.get().value() != VERSION) {
          throw new RigException(
              Text.of(
                  "bench.rig:arduino_link.rig_firmware_version_version",
                  port,
                  reply.get().value(),
                  VERSION));
        }
        return;
      }
    } while (System.nanoTime() - deadline < 0);
    throw new RigException(
        heard
            ? Text.of("bench.rig:arduino_link.other_firmware", port)
            : Text.of("bench.rig:arduino_link.silent", port));
  }

  /** Empty if the edge that was asked for never came. */
  OptionalInt ask(char command, byte[] program, Duration playing) {
    heard = false;
    send(command, program);
    long deadline = after(patience.plus(playing));
    Optional<Reply> reply = receive(deadline);
    while (reply.isPresent() && reply.get().sequence() != sequence) {
      // A late answer to an earlier request.
      reply = receive(deadline);
    }
    if (reply.isEmpty()) {
      throw new RigException(
          heard
              ? Text.of("bench.rig:arduino_link.rig_sent_corrupt_reply", port)
              : Text.of("bench.rig:arduino_link.rig_stopped_answering_check", port));
    }
    return switch (reply.get().status()) {
      case DONE -> OptionalInt.of(reply.get().value());
      case NO_EDGE -> OptionalInt.empty();
      case BAD_CHECKSUM, REFUSED ->
          throw new RigException(Text.of("bench.rig:arduino_link.rig_got_corrupt_request", port));
      case CUT_SHORT ->
          throw new RigException(Text.of("bench.rig:arduino_link.rig_got_only_part", port));
      case OVERFLOW ->
          throw new RigException(Text.of("bench.rig:arduino_link.rig_counted_over_pulses", port));
    };
  }

  private void send(char command, byte[] payload) {
    ByteBuffer frame = ByteBuffer.allocate(payload.length + 7);
    frame.put(REQUEST).put(++sequence).put((byte) command);
    frame.putShort(Short.reverseBytes((short) payload.length)).put(payload);
    frame.putShort((short) checksum(frame.array(), 1, frame.position()));
    line.write(frame.array());
  }

  /** Empty if nothing comes in time, or what comes is corrupt. */
  private Optional<Reply> receive(long deadline) {
    while (System.nanoTime() - deadline < 0) {
      byte[] first = line.read(1, Duration.ofNanos(deadline - System.nanoTime()));
      heard |= first.length > 0;
      if (first.length > 0 && first[0] == REPLY) {
        byte[] body = line.read(REPLY_BODY, patience);
        if (body.length < REPLY_BODY || checksum(body, 0, REPLY_BODY) != 0) {
          return Optional.empty();
        }
        int value = (body[2] & 0xff) | (body[3] & 0xff) << 8;
        return body[1] >= 0 && body[1] < Status.values().length
            ? Optional.of(new Reply(body[0], Status.values()[body[1]], value))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private static long after(Duration time) {
    return System.nanoTime() + time.toNanos();
  }

  /** CRC-16/CCITT-FALSE, which is zero over bytes that end with their own. */
  private static int checksum(byte[] bytes, int from, int to) {
    int crc = 0xffff;
    for (int i = from; i < to; i++) {
      crc ^= (bytes[i] & 0xff) << 8;
      for (int bit = 0; bit < 8; bit++) {
        crc = (crc << 1 ^ (crc >= 0x8000 ? 0x1021 : 0)) & 0xffff;
      }
    }
    return crc;
  }
}
