package partproof.reflow.read;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.quantity.DecimalMark;
import partproof.quantity.Numbers;
import partproof.quantity.TypedClock;

/** The numbers and clock times in a log's cells. NaN stands for anything else. */
final class Cells {
  static final String DATE = "\\d{1,4}(?:[-/.年]\\d{1,2}[-/.月]|[-/. ][A-Za-z]{3,9}[-/. ])\\d{1,4}日?";
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?:(?<date>"
              + DATE
              + "|0 days|(?:[a-z]{3},? )?[a-z]{3} +\\d{1,2},?(?: \\d{4})?)[T_, ]+)?"
              + TypedClock.FORM
              + "(?: ?(?:Z|UTC|[+-]\\d\\d:?\\d\\d)| \\d{4})?");
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)((?:[-+] {0,4})?(?:\\d{1,3}(?:[ '’]\\d{3})+|\\d+|(?=[.,]\\d))(?:[.,]\\d+)*\\.?(?:e[-+]?\\d{1,3})?)"
              + " ?((?:Â?[°o*?\\uFFFD]|deg ?)?[CF]|K|°|%|ms|s|sec|min)?");
  private static final Pattern PADDING = Pattern.compile(" |\\.(?!\\d)");
  private static final double[] TENS = {1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};

  private Cells() {}

  static boolean isValue(String cell) {
    return !Double.isNaN(number(cell, '.')) || !Double.isNaN(clock(cell));
  }

  /** The mark that is not {@code decimal} groups thousands, where three digits follow it. */
  static double number(String cell, char decimal) {
    // Nearly every cell is plain digits, and a long log has millions.
    long digits = 0;
    int point = -1;
    int length = cell.length();
    for (int i = 0; i < length; i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9' && length <= TENS.length) {
        digits = digits * 10 + (c - '0');
      } else if (c == decimal && point < 0 && length > 1) {
        point = i;
      } else {
        return spelled(cell, decimal);
      }
    }
    return length == 0 ? Double.NaN : digits / TENS[point < 0 ? 0 : length - 1 - point];
  }

  /**
   * Reads a line of nothing but unsigned numbers, one for each decimal mark, without making a
   * string of each cell. False if the line is anything else.
   */
  static boolean plainRow(String line, char separator, char[] decimals, double[] row) {
    int length = line.length();
    int at = 0;
    for (int column = 0; column < row.length; column++) {
      long digits = 0;
      int count = 0;
      int point = -1;
      for (; at < length; at++) {
        char c = line.charAt(at);
        if (c >= '0' && c <= '9' && ++count < TENS.length) {
          digits = digits * 10 + (c - '0');
        } else if (c == decimals[column] && c != separator && point < 0) {
          point = count;
        } else if (c == separator) {
          break;
        } else {
          return false;
        }
      }
      if (count == 0) {
        return false;
      }
      row[column] = digits / TENS[point < 0 ? 0 : count - point];
      at++;
    }
    return at > length;
  }

  /** What follows the number, such as "°C"; empty if nothing does. */
  static String unit(String cell) {
    if (cell.isEmpty() || (cell.charAt(cell.length() - 1) <= '9' && !cell.endsWith("%"))) {
      return "";
    }
    Matcher number = NUMBER.matcher(Numbers.plain(cell));
    return number.matches() && number.group(2) != null ? number.group(2) : "";
  }

  /** The decimal mark that a cell proves, or 0. */
  static char provenMark(String cell) {
    DecimalMark mark = DecimalMark.provenBy(digits(cell));
    return mark == DecimalMark.POINT ? '.' : mark == DecimalMark.COMMA ? ',' : 0;
  }

  static char other(char mark) {
    return mark == '.' ? ',' : '.';
  }

  /** Seconds of the day. Without a date, a time with one colon is minutes and seconds. */
  static double clock(String cell) {
    if (cell.indexOf(':') < 0) {
      return Double.NaN;
    }
    Matcher time = CLOCK.matcher(cell);
    if (!time.matches()) {
      return Double.NaN;
    }
    TypedClock clock = TypedClock.of(time);
    if (clock.twoFigures() && time.group("date") == null) {
      return clock.hour() * 60.0 + clock.minute() + clock.fraction();
    }
    return clock.hour() < 0
        ? Double.NaN
        : clock.hour() * 3600.0 + clock.minute() * 60 + clock.second() + clock.fraction();
  }

  private static double spelled(String cell, char decimal) {
    String digits = digits(cell);
    return digits.isEmpty()
        ? Double.NaN
        : Numbers.parse(digits, decimal == ',' ? DecimalMark.COMMA : DecimalMark.POINT)
            .map(BigDecimal::doubleValue)
            .orElse(Double.NaN);
  }

  /** Loggers pad a number after its sign, and may end it with a point. */
  private static String digits(String cell) {
    Matcher number = NUMBER.matcher(Numbers.plain(cell));
    return number.matches() ? PADDING.matcher(number.group(1)).replaceAll("") : "";
  }
}
