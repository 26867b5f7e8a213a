package partproof.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import partproof.input.text.Encodings;
import partproof.input.text.PlainText;
import partproof.input.text.TextSource;
import partproof.text.Text;

/** A user's file, from disk or from an upload. */
public final class InputFile implements TextSource {
  public static final int MAX_BYTES = 100 * 1024 * 1024;

  /** Decoding holds a text up to eight times over. */
  private static final int MAX_TEXT_BYTES = 32 << 20;

  private final String name;
  private final byte[] bytes;
  private final @Nullable Charset named;
  private @Nullable String sha256;
  private @Nullable Charset charset;
  private volatile String encodingUsed = "";

  private InputFile(String name, byte[] bytes, @Nullable Charset named) {
    this.name = name;
    this.bytes = bytes;
    this.named = named;
  }

  /** Takes over {@code bytes} without copying. Refuses an empty or oversized file. */
  public static InputFile of(String name, byte[] bytes) {
    if (bytes.length == 0) {
      throw new BadInputException(Text.of("input:input_file.empty", name));
    }
    requireWithinLimit(name, bytes.length);
    return new InputFile(name, bytes, null);
  }

  /** Reads no further than the size limit. */
  public static InputFile of(String name, InputStream in) throws IOException {
    return of(name, in.readNBytes(MAX_BYTES + 1));
  }

  public static InputFile read(Path path) {
    if (Files.isDirectory(path)) {
      throw new BadInputException(Text.of("input:input_file.folder_not_file", path));
    }
    String name = String.valueOf(path.getFileName());
    try (InputStream in = Files.newInputStream(path)) {
      requireWithinLimit(name, Files.size(path));
      return of(name, in);
    } catch (NoSuchFileException e) {
      throw new BadInputException(Text.of("input:input_file.no_such_file", path), e);
    } catch (AccessDeniedException e) {
      throw new BadInputException(Text.of("input:input_file.permission_denied", path), e);
    } catch (IOException e) {
      throw new BadInputException(Text.of("input:input_file.cannot_read", path, e.getMessage()), e);
    }
  }

  /** The same file in the encoding that its user named; with null, the encoding is detected. */
  public InputFile in(@Nullable Charset encoding) {
    return Objects.equals(encoding, named) ? this : new InputFile(name, bytes, encoding);
  }

  /** Null unless the user named one. */
  public @Nullable Charset namedEncoding() {
    return named;
  }

  @Override
  public String encodingUsed() {
    return encodingUsed;
  }

  @Override
  public String name() {
    return name;
  }

  /** The content itself, not a copy: do not change it. */
  public byte[] bytes() {
    return bytes;
  }

  /** The content in the named encoding, else the detected one, with {@code \n} line ends. */
  public String text() {
    String text = sourceCode();
    if (!Encodings.fits(bytes, charset())) {
      BadInputException refusal =
          new BadInputException(Text.of("input:input_file.cut_off_damaged_another", name));
      refusal.add(TextSource.readAs(name, charset().name()));
      throw refusal;
    }
    return text;
  }

  /** As {@link #text}, for a file in which only ASCII matters. Other characters may be wrong. */
  public String sourceCode() {
    return PlainText.of(name, new String(textBytes(), charset()));
  }

  /** The encoding of a long log, which is told from its start. */
  public Charset logCharset() {
    byte[] head = Arrays.copyOf(bytes, Math.min(bytes.length, Encodings.HEAD_BYTES));
    Charset chosen = choose(head);
    PlainText.requireLog(name, new String(head, chosen));
    return chosen;
  }

  /** As {@link #text}, for a format that is always in Unicode, whatever encoding was named. */
  public String unicodeText() {
    String text = PlainText.of(name, new String(textBytes(), Encodings.unicodeForm(bytes)));
    requireUnicode();
    return text;
  }

  /** The start of {@link #unicodeText}, to tell a format by. Bytes that do not fit are let pass. */
  public String unicodeHead(int length) {
    return new String(bytes, 0, Math.min(bytes.length, length), Encodings.unicodeForm(bytes))
        .replace("\uFEFF", "");
  }

  /**
   * As {@link #unicodeText}, in UTF-8 with LF or CRLF line ends. A file that is saved so is not
   * copied, which spares a large one several times its size in memory. Do not change the result.
   */
  public byte[] utf8() {
    // Every byte order mark begins with a zero or a byte outside ASCII.
    if (bytes[0] <= 0 || hasOldMacLineEnds()) {
      return unicodeText().getBytes(StandardCharsets.UTF_8);
    }
    requireUnicode();
    return bytes;
  }

  private boolean hasOldMacLineEnds() {
    for (int i = 0; i + 1 < bytes.length; i++) {
      if (bytes[i] == '\r' && bytes[i + 1] != '\n') {
        return true;
      }
    }
    return false;
  }

  private void requireUnicode() {
    if (!Encodings.fits(bytes, Encodings.unicodeForm(bytes))) {
      throw new BadInputException(Text.of("input:input_file.not_unicode", name));
    }
  }

  private synchronized Charset charset() {
    if (charset == null) {
      charset = choose(textBytes());
    }
    return charset;
  }

  private Charset choose(byte[] sample) {
    Charset chosen = named != null ? named : Encodings.detect(name, sample);
    encodingUsed = Encodings.label(sample, chosen);
    return chosen;
  }

  private byte[] textBytes() {
    if (bytes.length > MAX_TEXT_BYTES) {
      throw BadInputException.overLimit(
          name, MAX_TEXT_BYTES >> 20, Text.of("input:input_file.mb_text"));
    }
    return bytes;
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
          Text.of("input:input_file.larger_than_limit_mb", name, MAX_BYTES >> 20));
    }
  }
}
