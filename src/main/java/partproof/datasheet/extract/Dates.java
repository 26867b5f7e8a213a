package partproof.datasheet.extract;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a sheet's date. One whose day and month could be swapped is not read. */
public final class Dates {
  private static final String MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec";
  private static final String YEAR = "(?<y>(?:19|20)\\d\\d)";
  private static final String NAMED = "(?<m>" + MONTHS.replace(' ', '|') + ")[a-z]*";
  private static final List<Pattern> FORMS =
      Stream.of(
              YEAR + "[-./年](?<m>\\d{1,2})[-./月](?<d>\\d{1,2})",
              YEAR + "(?<m>\\d\\d)(?<d>\\d\\d)",
              "(?<d>1[3-9]|[23]\\d)[-./](?<m>\\d{1,2})[-./]" + YEAR,
              "(?<m>\\d{1,2})[-./](?<d>1[3-9]|[23]\\d)[-./]" + YEAR,
              "(?<d>\\d{1,2})[-. ]" + NAMED + "[-., ]+" + YEAR,
              NAMED + "[-. ](?<d>\\d{1,2})[-, ]+" + YEAR)
          .map(form -> Pattern.compile("(?<!\\d)" + form + "(?!\\d)"))
          .toList();

  private Dates() {}

  /** In ISO form. */
  public static Optional<String> firstIn(String folded) {
    String text = folded.replaceAll(" ?([-./]) ?", "$1");
    return FORMS.stream()
        .map(form -> form.matcher(text))
        .filter(Matcher::find)
        .findFirst()
        .flatMap(Dates::date);
  }

  private static Optional<String> date(Matcher found) {
    String month = found.group("m");
    try {
      return Optional.of(
          LocalDate.of(
                  Integer.parseInt(found.group("y")),
                  month.matches("\\d+") ? Integer.parseInt(month) : MONTHS.indexOf(month) / 4 + 1,
                  Integer.parseInt(found.group("d")))
              .toString());
    } catch (DateTimeException notADate) {
      return Optional.empty();
    }
  }
}
