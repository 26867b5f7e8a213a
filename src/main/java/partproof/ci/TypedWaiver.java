package partproof.ci;

import java.time.LocalDate;
import java.util.regex.Pattern;
import partproof.input.BadInputException;
import partproof.quantity.DateOrder;
import partproof.quantity.TypedTime;
import partproof.report.Waiver;
import partproof.text.Text;

/** A waiver as a person typed it, in a file or a form. */
public final class TypedWaiver {
  private static final int MAX_LENGTH = 2000;
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]");

  private TypedWaiver() {}

  /** Refuses one without a name or a reason. {@code expires} may be empty. */
  public static Waiver read(String name, String reason, String expires) {
    if (!WORD.matcher(name).find() || !WORD.matcher(reason).find()) {
      throw new BadInputException(Text.of("ci:typed_waiver.waiver_needs_name_reason"));
    }
    if (name.length() + reason.length() > MAX_LENGTH) {
      throw new BadInputException(
          Text.of("ci:typed_waiver.name_reason_may_characters", MAX_LENGTH));
    }
    return new Waiver(tidy(name), tidy(reason), expires.isBlank() ? null : date(expires));
  }

  private static String tidy(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
  }

  private static LocalDate date(String text) {
    try {
      // Where dates are written with points, the day comes first.
      return TypedTime.anyDate(
          text, text.matches("\\d\\d?\\.\\d\\d?\\.\\d{4}.*") ? DateOrder.DMY : null);
    } catch (BadInputException e) {
      throw new BadInputException(Text.of("ci:typed_waiver.expiry_not_clear_date", text), e);
    }
  }
}
