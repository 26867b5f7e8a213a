package partproof.ci;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.input.BadInputException;
import partproof.report.Waiver;

/** A waiver as a person typed it, in a file or a form. */
public final class TypedWaiver {
  private static final int MAX_LENGTH = 2000;
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]");
  private static final Pattern DATE =
      Pattern.compile("(\\d{1,4})([-/.年])(\\d{1,2})[-/.月](\\d{1,4})日?(?:[ t]0?0:00(?::00)?)?");

  private TypedWaiver() {}

  /** Refuses one without a name or a reason. {@code expires} may be empty. */
  public static Waiver read(String name, String reason, String expires) {
    if (!WORD.matcher(name).find() || !WORD.matcher(reason).find()) {
      throw new BadInputException("a waiver needs a name and a reason");
    }
    if (name.length() + reason.length() > MAX_LENGTH) {
      throw new BadInputException("a name and reason may have " + MAX_LENGTH + " characters");
    }
    return new Waiver(tidy(name), tidy(reason), expires.isBlank() ? null : date(expires));
  }

  private static String tidy(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
  }

  private static LocalDate date(String text) {
    String refusal = "the expiry \"" + text + "\" is not a clear date; write it as 2027-03-31";
    Matcher date = DATE.matcher(WaiverLine.key(text));
    if (date.matches()) {
      int first = Integer.parseInt(date.group(1));
      int second = Integer.parseInt(date.group(3));
      int third = Integer.parseInt(date.group(4));
      try {
        if (first > 999) {
          return LocalDate.of(first, second, third);
        }
        if (third > 999 && second > 12) {
          return LocalDate.of(third, first, second);
        }
        if (third > 999 && (first > 12 || first == second || date.group(2).equals("."))) {
          return LocalDate.of(third, second, first);
        }
      } catch (DateTimeException e) {
        throw new BadInputException(refusal, e);
      }
    }
    throw new BadInputException(refusal);
  }
}
