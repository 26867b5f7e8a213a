package partproof.report;

/**
 * A place in the input that was checked.
 *
 * @param line counted from 1; 0 if it is unknown
 */
public record Location(String file, int line) {
  /** Such as {@code main.cpp:12}. */
  public String describe() {
    return line > 0 ? file + ":" + line : file;
  }
}
