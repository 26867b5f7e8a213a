package partproof.datasheet.extract;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a sheet's date. One whose day and month could be swapped is not read. */
final class Dates {
  private static final Pattern YEAR_FIRST =
      Pattern.compile(
          "(?<!\\d)((?:19|20)\\d\\d)(?:[-./年](\\d{1,2})[-./月](\\d{1,2})|(\\d\\d)(\\d\\d))(?!\\d)");

  private Dates() {}

  /** In ISO form. */
  static Optional<String> firstIn(String folded) {
    Matcher m = YEAR_FIRST.matcher(folded.replaceAll(" ?([-./]) ?", "$1"));
    if (!m.find()) {
      return Optional.empty();
    }
    int month = m.group(2) != null ? 2 : 4;
    try {
      return Optional.of(
          LocalDate.of(
                  Integer.parseInt(m.group(1)),
                  Integer.parseInt(m.group(month)),
                  Integer.parseInt(m.group(month + 1)))
              .toString());
    } catch (DateTimeException notADate) {
      return Optional.empty();
    }
  }
}
