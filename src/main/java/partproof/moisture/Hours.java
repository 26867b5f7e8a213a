package partproof.moisture;

import java.time.Duration;
import java.time.Instant;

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
  public static String describe(double hours) {
    if (Double.isInfinite(hours)) {
      return "unlimited";
    }
    long minutes = Math.round(hours * 60);
    if (minutes >= 10 * 24 * 60) {
      long rest = minutes / 60 % 24;
      return minutes / (24 * 60) + " d" + (rest == 0 ? "" : " " + rest + " h");
    }
    return minutes < 60
        ? minutes + " min"
        : minutes / 60 + " h" + (minutes % 60 == 0 ? "" : " " + minutes % 60 + " min");
  }

  public static Duration duration(double hours) {
    return Duration.ofMillis(Math.round(hours * MILLIS));
  }

  public static double rounded(double hours) {
    return Math.rint(hours * 1000) / 1000;
  }
}
