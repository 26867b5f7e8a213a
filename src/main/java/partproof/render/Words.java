package partproof.render;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import partproof.report.Verdict;

/** How pages word things. */
public final class Words {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

  private Words() {}

  public static String time(Instant instant) {
    return TIME.format(instant);
  }

  /** A sign that tells verdicts apart without colour. */
  public static String sign(Verdict verdict) {
    return switch (verdict) {
      case PASS -> "✓";
      case WARN -> "!";
      case UNKNOWN -> "?";
      case FAIL -> "✕";
    };
  }
}
