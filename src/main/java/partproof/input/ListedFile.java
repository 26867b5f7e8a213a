package partproof.input;

import java.nio.charset.Charset;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One file of several, not yet read.
 *
 * @param path as its owner would name it, such as {@code sheets.zip/led/a.pdf}
 * @param size in bytes, once unpacked
 */
public record ListedFile(String path, long size, Supplier<InputFile> content) {
  /** Throws {@link BadInputException} if this file is unusable. */
  public InputFile read() {
    return content.get();
  }

  /** See {@link InputFile#in}. */
  public ListedFile in(@Nullable Charset encoding) {
    return new ListedFile(path, size, () -> read().in(encoding));
  }
}
