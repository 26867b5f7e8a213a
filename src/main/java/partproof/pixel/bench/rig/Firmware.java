package partproof.pixel.bench.rig;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import partproof.text.Message;

/** The ready-built firmware of the Arduino rig. */
public final class Firmware {
  /** {@code baud} is the bootloader's. */
  public record Board(Message name, int baud) {
    public String flashCommand(String port, String file) {
      // With the format spelt out, avrdude accepts a colon in the file's name.
      return "avrdude -p atmega328p -c arduino -P %s -b %d -D -U %s"
          .formatted(quoted(port), baud, quoted("flash:w:" + file + ":i"));
    }
  }

  public static final List<Board> BOARDS =
      List.of(
          new Board(Message.of("bench.rig:firmware.uno_nano_new_bootloader"), 115_200),
          new Board(Message.of("bench.rig:firmware.nano_old_bootloader_most"), 57_600));

  private Firmware() {}

  /** In Intel HEX. */
  public static byte[] hex() {
    try (InputStream in = Objects.requireNonNull(Firmware.class.getResourceAsStream("rig.hex"))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String quoted(String word) {
    return word.matches("[\\w./:-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
