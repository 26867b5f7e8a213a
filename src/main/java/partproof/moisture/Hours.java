package partproof.moisture;

import java.time.Duration;
import java.time.Instant;
import partproof.text.Message;

/** Times as the shop floor says them. */
public final class Hours {
  private static final double MILLIS = 3_600_000;

  private Hours() {}

  public static double of(Duration time) {
    return time.toMillis() / MILLIS;
  }

  public static double between(Instant from, Instant to) {
    return of(Duration.between(from, to));
  }

  /** Such as {@code 45 min}, {@code 9 h 5 min} or {@code 40 d}. */
  public static Message describe(double hours) {
    if (Double.isInfinite(hours)) {
      return Message.of("moisture:hours.unlimited");
    }
    long minutes = Math.round(hours * 60);
    if (minutes >= 10 * 24 * 60) {
      long rest = minutes / 60 % 24;
      long days = minutes / (24 * 60);
      return rest == 0
          ? Message.of("moisture:hours.days", days)
          : Message.of("moisture:hours.days_hours", days, rest);
    }
    if (minutes < 60) {
      return Message.of("moisture:hours.minutes", minutes);
    }
    return minutes % 60 == 0
        ? Message.of("moisture:hours.hours", minutes / 60)
        : Message.of("moisture:hours.hours_minutes", minutes / 60, minutes % 60);
  }

  public static Duration duration(double hours) {
    return Duration.ofMillis(Math.round(hours * MILLIS));
  }

  public static double rounded(double hours) {
    return Math.rint(hours * 1000) / 1000;
  }
}
