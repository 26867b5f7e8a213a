package partproof.reflow.read;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import partproof.input.BadInputException;
import partproof.text.Text;

/** The unit of a time column. */
public enum TimeScale {
  HOURS_MINUTES_SECONDS("hh:mm:ss", 1, "hh?:mm?:ss?"),
  MINUTES_SECONDS("mm:ss", 1, "(?:mm?|min):(?:ss?|sec)"),
  HOURS_MINUTES("hh:mm", 60, "hh?:mm?"),
  MICROSECONDS("us", 1e-6, "[uµμ]s|usec|micros|microseconds?|微秒"),
  MILLISECONDS("ms", 1e-3, "ms|msecs?|millis|millisec(?:ond)?s?|毫秒"),
  SECONDS("s", 1, "s|ss|secs?|seconds?|secondes|sek|sekunden|segundos|秒"),
  MINUTES("min", 60, "mins?|minutes?|minuten|分钟|分鐘|分"),
  HOURS("h", 3600, "h|hrs?|hours?|小时|小時"),
  DAYS("d", 86_400, "days?");

  private final String symbol;
  private final double seconds;
  private final Pattern word;

  TimeScale(String symbol, double seconds, String words) {
    this.symbol = symbol;
    this.seconds = seconds;
    this.word = Pattern.compile("(?<![a-z/])(?:" + words + ")(?![a-z])");
  }

  /** As the option is typed. */
  public String symbol() {
    return symbol;
  }

  /** What one of its numbers is worth. A time with one colon is parsed as minutes and seconds. */
  double seconds() {
    return seconds;
  }

  boolean hasColon() {
    return symbol.contains(":");
  }

  /** The unit that a heading in lower case names. */
  static Optional<TimeScale> in(String heading) {
    return Arrays.stream(values()).filter(scale -> scale.word.matcher(heading).find()).findFirst();
  }

  static TimeScale parse(String typed) {
    return Arrays.stream(values())
        .filter(scale -> scale.symbol.equals(typed) || scale.word.matcher(typed).matches())
        .findFirst()
        .orElseThrow(
            () -> new BadInputException(Text.of("reflow.read:time_scale.unit_time_us_ms", typed)));
  }
}
