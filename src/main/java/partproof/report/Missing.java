package partproof.report;

import java.util.Locale;

/**
 * What an unknown finding waits for. Findings that wait for equal things share one question.
 *
 * @param name the option, key, part number or other thing, as its kind says
 */
public record Missing(Kind kind, String name) {
  /** Who or what can supply it. */
  public enum Kind {
    /** An option of the check, without its dashes. */
    OPTION,
    /** A key that the part's sheet does not give. */
    VALUE,
    /** A key whose readings differ, or are implausible. */
    READING,
    /** The datasheet of a part, by its number. */
    SHEET,
    /** Something that must be measured, such as {@code timing.t0h}. */
    MEASUREMENT,
    /** Something that the checked file does not record, such as {@code opened}. */
    INPUT;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
