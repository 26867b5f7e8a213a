package partproof.moisture;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * A factory's own choices. The defaults are the cautious ones.
 *
 * @param zone in which times are typed and shown
 * @param pauseAfterLongExposure dry storage pauses levels 4 to 6 after more than 8 h out, which is
 *     disputed
 * @param trustUnverified figures of J-STD-033 that we could not check may give a pass
 * @param warning how long before a deadline a reel is flagged
 */
public record SiteSettings(
    ZoneId zone, boolean pauseAfterLongExposure, boolean trustUnverified, Duration warning) {
  private static final DateTimeFormatter MINUTE =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

  public static SiteSettings cautious(ZoneId zone) {
    return new SiteSettings(zone, false, false, Duration.ofHours(1));
  }

  /** With the offset, in the hour that the site's clocks show twice. */
  public String show(Instant time) {
    ZonedDateTime local = time.atZone(zone);
    boolean twice = zone.getRules().getValidOffsets(local.toLocalDateTime()).size() > 1;
    return MINUTE.format(local) + (twice ? " " + local.getOffset() : "");
  }
}
