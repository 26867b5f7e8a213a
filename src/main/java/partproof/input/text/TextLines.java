package partproof.input.text;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.text.Text;

/**
 * The lines of a long log, decoded as they are asked for. The encoding is told from the start.
 * Noise from a serial line and a terminal's control codes do not make the file unreadable.
 */
public final class TextLines implements Iterable<String> {
  private static final int MAX_LINE_BYTES = 1 << 20;
  private static final Pattern CONTROL =
      Pattern.compile("\\e\\[[0-9;?]*[A-Za-z]|[\\x00-\\x08\\x0B-\\x1F\\uFEFF]");

  private final byte[] bytes;
  private final Charset charset;
  private final int roughCount;

  public TextLines(InputFile file) {
    bytes = file.bytes();
    charset = file.logCharset();
    int breaks = 0;
    for (int start = 0, end; start < bytes.length; start = end + 1) {
      end = lineEnd(start);
      if (end - start > MAX_LINE_BYTES) {
        throw BadInputException.overLimit(
            file.name(), MAX_LINE_BYTES >> 20, Text.of("input.text:text_lines.mb_one_line"));
      }
      breaks += end < bytes.length && bytes[end] == '\n' ? 1 : 0;
    }
    roughCount = breaks + 1;
  }

  @Override
  public Iterator<String> iterator() {
    if (charset.name().matches("UTF-(?:16|32).*")) {
      return new BufferedReader(new InputStreamReader(new ByteArrayInputStream(bytes), charset))
          .lines()
          .map(TextLines::printable)
          .iterator();
    }
    return new ByteLines();
  }

  /** Good enough to set memory aside by. */
  public int roughCount() {
    return roughCount;
  }

  /** False if the last line has no line end, and so may be cut off. */
  public boolean ended() {
    return IntStream.range(Math.max(0, bytes.length - 2), bytes.length)
        .anyMatch(i -> bytes[i] == '\n' || bytes[i] == '\r');
  }

  private int lineEnd(int start) {
    int end = printableEnd(start);
    while (end < bytes.length && bytes[end] != '\n' && bytes[end] != '\r') {
      end = printableEnd(end + 1);
    }
    return end;
  }

  /** Where the printable ASCII ends. */
  private int printableEnd(int start) {
    for (int i = start; i < bytes.length; i++) {
      if (bytes[i] < ' ' && bytes[i] != '\t') {
        return i;
      }
    }
    return bytes.length;
  }

  private static String printable(String line) {
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if ((c < ' ' && c != '\t') || c == '\uFEFF') {
        return CONTROL.matcher(line).replaceAll("");
      }
    }
    return line;
  }

  /** Where a line end is a byte of its own, the usual line of ASCII needs no decoding. */
  private final class ByteLines implements Iterator<String> {
    private int start;

    @Override
    public boolean hasNext() {
      return start < bytes.length;
    }

    @Override
    public String next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      int plain = printableEnd(start);
      int end = lineEnd(plain);
      String line =
          plain == end
              ? new String(bytes, start, end - start, StandardCharsets.ISO_8859_1)
              : printable(new String(bytes, start, end - start, charset));
      start =
          end + (end + 1 < bytes.length && bytes[end] == '\r' && bytes[end + 1] == '\n' ? 2 : 1);
      return line;
    }
  }
}
