package partproof.input;

import java.util.function.Supplier;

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
}
