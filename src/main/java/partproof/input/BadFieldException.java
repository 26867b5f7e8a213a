package partproof.input;

import java.util.function.Supplier;

/** What was typed in one field or option is unusable. A form shows the message at that field. */
public final class BadFieldException extends BadInputException {
  private static final long serialVersionUID = 1;

  private final String field;

  public BadFieldException(String field, String message) {
    super(message);
    this.field = field;
  }

  /** Lays any refusal of {@code reading} at this field. */
  public static <T> T at(String field, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (BadInputException e) {
      throw new BadFieldException(field, String.valueOf(e.getMessage()));
    }
  }

  /** Empty if the refusal is of no one field. */
  public static String fieldOf(Exception e) {
    return e instanceof BadFieldException bad ? bad.field : "";
  }
}
