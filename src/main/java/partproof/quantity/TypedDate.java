package partproof.quantity;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The days that a written date can mean, within a range of years. */
record TypedDate(int firstYear, int lastYear) {
  /** Of something that happened, where another year is a slip. */
  static final TypedDate LIKELY = new TypedDate(1980, 2099);

  static final TypedDate ANY = new TypedDate(0, 9999);

  private static final String FIELD = "(\\d{1,4}|[a-z]{3,9})";
  private static final Pattern THREE_FIELDS =
      Pattern.compile(
          FIELD
              + "[-/., ]*+(?<!\\d(?=\\d))"
              + FIELD
              + "[-/., ]*+(?<!\\d(?=\\d))"
              + FIELD
              + "[., ]*");
  private static final Pattern WEEKDAY =
      Pattern.compile(
          "\\(?(?:\\b(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\\b|(?:星期|周)[一二三四五六日天])\\)?[.,]?");
  private static final int CENTURY = 2000;

  /**
   * The day under each order that gives one. A spelling that leaves no doubt has the same day under
   * all. Empty if the text, in lower case, is no date.
   */
  Map<DateOrder, LocalDate> readings(String text) {
    String bare =
        WEEKDAY
            .matcher(text)
            .replaceAll("")
            .replaceAll("(?<=\\d)(?:st|nd|rd|th)\\b", "")
            .strip()
            .replaceFirst("^(\\d\\d) ?年", "20$1年")
            .replaceAll("[年月日号]", " ")
            .replaceFirst("^((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)$", "$1-$2-$3");
    Map<DateOrder, LocalDate> days = new EnumMap<>(DateOrder.class);
    var fields = THREE_FIELDS.matcher(bare);
    if (!fields.matches()) {
      return days;
    }
    for (DateOrder order : DateOrder.values()) {
      List<String> ymd = arranged(fields, order);
      int year = ymd.get(0).matches("\\d\\d|\\d{4}") ? Integer.parseInt(ymd.get(0)) : -1;
      year += ymd.get(0).length() == 2 && year >= 0 ? CENTURY : 0;
      int month = month(ymd.get(1));
      int day = ymd.get(2).matches("\\d\\d?") ? Integer.parseInt(ymd.get(2)) : 0;
      if (year >= firstYear
          && year <= lastYear
          && month >= 1
          && month <= 12
          && YearMonth.of(year, month).isValidDay(day)) {
        days.put(order, LocalDate.of(year, month, day));
      }
    }
    return days;
  }

  /** Year, month and day. A long year or a month's name overrules the order. */
  private static List<String> arranged(MatchResult fields, DateOrder wanted) {
    String first = fields.group(1);
    String second = fields.group(2);
    String third = fields.group(3);
    DateOrder order = wanted;
    if (Character.isLetter(first.charAt(0))) {
      order = DateOrder.MDY;
    } else if (first.length() == 4) {
      order = DateOrder.YMD;
    } else if (Character.isLetter(second.charAt(0))
        && (third.length() == 4 || wanted == DateOrder.MDY)) {
      order = DateOrder.DMY;
    }
    return switch (order) {
      case DMY -> List.of(third, second, first);
      case MDY -> List.of(third, first, second);
      case YMD -> List.of(first, second, third);
    };
  }

  private static int month(String text) {
    if (text.matches("\\d\\d?")) {
      return Integer.parseInt(text);
    }
    for (Month month : Month.values()) {
      if (month.name().toLowerCase(Locale.ROOT).startsWith(text)) {
        return month.getValue();
      }
    }
    return 0;
  }
}
