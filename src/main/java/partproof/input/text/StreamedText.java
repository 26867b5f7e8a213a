package partproof.input.text;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.input.StreamedFile;
import partproof.text.Text;

/** The words or lines of a text, one at a time. Blank ones are left out. */
public final class StreamedText implements AutoCloseable {
  private static final int LONGEST = 1 << 16;

  private final String name;
  private final Reader reader;
  private final char[] block = new char[1 << 14];
  private final StringBuilder piece = new StringBuilder();
  private int at;
  private int end;
  private int lineEnds;
  private int line;
  private char previous;
  private boolean unended;

  public StreamedText(String name, Reader reader) {
    this.name = name;
    this.reader = reader;
  }

  /** Null at the end. */
  public @Nullable String word() {
    return next(true);
  }

  /** Null at the end. */
  public @Nullable String line() {
    String next;
    do {
      next = next(false);
    } while (next != null && next.isBlank());
    return next;
  }

  /** Whether the file stops right after the latest piece, which may then be cut off. */
  public boolean unended() {
    return unended;
  }

  /** Of the latest piece, from 1. */
  public int lineNumber() {
    return line;
  }

  /** An error that names the place of the latest piece. */
  public BadInputException error(String cause) {
    return new BadInputException(Text.of("input.text:streamed_text.line", name, line, cause));
  }

  private @Nullable String next(boolean word) {
    piece.setLength(0);
    while (at < end || fill()) {
      char c = block[at++];
      boolean lineEnd = c == '\n' || c == '\r';
      lineEnds += lineEnd && !(c == '\n' && previous == '\r') ? 1 : 0;
      previous = c;
      if (lineEnd || (word && c <= ' ')) {
        if (!piece.isEmpty()) {
          return piece.toString();
        }
      } else if (c != '\uFEFF' && c != '\u001A') {
        line = lineEnds + 1;
        if (piece.append(c).length() > LONGEST) {
          throw error(Text.of("input.text:streamed_text.longer_than_characters", LONGEST));
        }
      }
    }
    unended = true;
    return piece.isEmpty() ? null : piece.toString();
  }

  private boolean fill() {
    try {
      at = 0;
      end = reader.read(block);
      return end > 0;
    } catch (IOException e) {
      throw StreamedFile.unreadable(name, e);
    }
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw StreamedFile.unreadable(name, e);
    }
  }
}
