package partproof.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.ForkJoinPool;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import partproof.input.text.TextDecoder;

/** A user's file, from disk or from an upload. */
public final class InputFile {
  public static final int MAX_BYTES = 100 * 1024 * 1024;

  /** Decoding holds a text up to eight times over. */
  private static final int MAX_TEXT_BYTES = 32 << 20;

  private final String name;
  private final byte[] bytes;
  private @Nullable String sha256;

  private InputFile(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /** Takes over {@code bytes} without copying. Refuses an empty or oversized file. */
  public static InputFile of(String name, byte[] bytes) {
    if (bytes.length == 0) {
      throw new BadInputException(name + " is empty");
    }
    requireWithinLimit(name, bytes.length);
    return new InputFile(name, bytes);
  }

  /** Reads no further than the size limit. */
  public static InputFile of(String name, InputStream in) throws IOException {
    return of(name, in.readNBytes(MAX_BYTES + 1));
  }

  public static InputFile read(Path path) {
    if (Files.isDirectory(path)) {
      throw new BadInputException(path + " is a folder, not a file");
    }
    String name = String.valueOf(path.getFileName());
    try (InputStream in = Files.newInputStream(path)) {
      requireWithinLimit(name, Files.size(path));
      return of(name, in);
    } catch (NoSuchFileException e) {
      throw new BadInputException(path + ": no such file", e);
    } catch (AccessDeniedException e) {
      throw new BadInputException(path + ": permission denied", e);
    } catch (IOException e) {
      throw new BadInputException(path + " cannot be read: " + e.getMessage(), e);
    }
  }

  public String name() {
    return name;
  }

  /** The content itself, not a copy: do not change it. */
  public byte[] bytes() {
    return bytes;
  }

  /** The content in whatever encoding it was saved, with {@code \n} line ends. */
  public String text() {
    return TextDecoder.decode(name, textBytes());
  }

  /**
   * As {@link #text}, but in any code page, for a file in which only ASCII matters. Other
   * characters may come out wrong.
   *
   * @param joiningComment what starts a comment that a backslash continues; empty if nothing does
   */
  public String sourceCode(String joiningComment) {
    return TextDecoder.decodeSource(name, textBytes(), joiningComment);
  }

  private byte[] textBytes() {
    if (bytes.length > MAX_TEXT_BYTES) {
      throw BadInputException.overLimit(name, MAX_TEXT_BYTES >> 20, "MB of text");
    }
    return bytes;
  }

  /**
   * The text as UTF-8, with {@code \n} or {@code \r\n} line ends. A file that is saved so is not
   * copied, which spares a large one several times its size in memory. Do not change the result.
   */
  public byte[] utf8() {
    return TextDecoder.isPlainUtf8(bytes) ? bytes : text().getBytes(StandardCharsets.UTF_8);
  }

  /** Starts {@link #sha256} on another thread: for a large file it takes as long as the reading. */
  public void hashAhead() {
    ForkJoinPool.commonPool().execute(this::sha256);
  }

  public synchronized String sha256() {
    if (sha256 == null) {
      sha256 = DigestUtils.sha256Hex(bytes);
    }
    return sha256;
  }

  public static void requireWithinLimit(String name, long size) {
    if (size > MAX_BYTES) {
      throw new BadInputException(
          name + " is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
    }
  }
}
