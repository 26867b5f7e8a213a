package partproof.report;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What an unknown finding waits for. {@link Questions} asks for each such thing once.
 *
 * @param name the option, key, part number or other thing, as its kind says
 * @param of whose it is: the part of a key, or what stands before the sign in an option such as
 *     {@code NET=VOLTS}; may be empty
 * @param passing null where the rule cannot tell
 */
public record Missing(Kind kind, String name, String of, @Nullable Passing passing) {
  /** The name of the sheets of all the passives, which are asked for together. */
  public static final String PASSIVES = "passives";

  /** Who or what can supply it, the easiest first. */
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

  public Missing(Kind kind, String name) {
    this(kind, name, "", null);
  }

  /** Whether it is a key of some part's sheet. */
  public boolean isKey() {
    return kind == Kind.VALUE || kind == Kind.READING;
  }

  Missing belongingTo(String owner) {
    return new Missing(kind, name, owner, passing);
  }

  Missing passedBy(@Nullable Passing answer) {
    return new Missing(kind, name, of, answer);
  }
}
