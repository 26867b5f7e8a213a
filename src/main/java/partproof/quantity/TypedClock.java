package partproof.quantity;

import java.util.Objects;
import java.util.regex.Matcher;

/**
 * What a clock or a stopwatch shows, such as 8:05 pm, 下午3点 or 125:30.5.
 *
 * @param hour of 24 if a half of the day is named, and -1 if that half has no such hour
 * @param twoFigures whether it is only two figures with a colon, which may be minutes and seconds
 */
public record TypedClock(int hour, int minute, int second, double fraction, boolean twoFigures) {
  /** For a larger pattern that ignores letter case. */
  public static final String FORM =
      "(?<before>上午|下午|早上|晚上|凌晨|中午)? ?(?<hour>\\d{1,4})"
          + "(?:[:h时点](?<minute>[0-5]?\\d)分?|[时点]|(?= ?[ap]\\.?m))"
          + "(?:(?::|(?<=分))(?<second>[0-5]?\\d)秒?)?(?:[.,:](?<fraction>\\d+))?"
          + "\\h?(?<after>[ap]\\.?m\\.?|上午|下午)?";

  /** From a match of {@link #FORM}. */
  public static TypedClock of(Matcher m) {
    String half = m.group("before") != null ? m.group("before") : m.group("after");
    int hour = Integer.parseInt(m.group("hour"));
    return new TypedClock(
        half == null ? hour : hourOf(half, hour),
        Integer.parseInt(Objects.requireNonNullElse(m.group("minute"), "0")),
        Integer.parseInt(Objects.requireNonNullElse(m.group("second"), "0")),
        m.group("fraction") == null ? 0 : Double.parseDouble("." + m.group("fraction")),
        half == null && m.group("second") == null);
  }

  private static int hourOf(String half, int hour) {
    if ("aA上早凌".indexOf(half.charAt(0)) >= 0) {
      return hour > 12 ? -1 : hour % 12;
    }
    if (half.equals("晚上") && hour == 12) {
      // Midnight, and people differ on which day it belongs to.
      return -1;
    }
    return hour < (half.equals("中午") ? 10 : 12) ? hour + 12 : hour;
  }
}
