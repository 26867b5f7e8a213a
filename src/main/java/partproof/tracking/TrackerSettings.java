package partproof.tracking;

import java.time.Duration;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import partproof.moisture.SiteSettings;
import partproof.quantity.TypedTime;
import partproof.text.Text;

/** The site's settings, and the usual climates that a one-tap event takes. */
public record TrackerSettings(SiteSettings site, Climate room, Climate cabinet) {
  public static final List<String> FIELDS =
      List.of(
          "zone",
          "pause_after_long_exposure",
          "trust_unverified",
          "warning_minutes",
          "room_temperature",
          "room_humidity",
          "cabinet_temperature",
          "cabinet_humidity");

  private static final int WEEK_MINUTES = 7 * 24 * 60;

  /** A figure is null if nobody has stated it. */
  public record Climate(@Nullable Double celsius, @Nullable Double humidity) {}

  public static TrackerSettings cautious(ZoneId zone) {
    return new TrackerSettings(
        SiteSettings.cautious(zone), new Climate(null, null), new Climate(null, null));
  }

  /** With the {@link #FIELDS} that are given, as typed. An empty climate is cleared. */
  public TrackerSettings with(Map<String, String> fields) {
    Map<String, String> all = typed();
    fields.forEach((field, value) -> all.replace(field, value.strip()));
    UnaryOperator<String> text = field -> all.getOrDefault(field, "");
    Double minutes =
        TrackerFields.number(
            Text.of("tracking:tracker_settings.warning_minutes"),
            text.apply("warning_minutes"),
            "(?:min)?",
            0,
            WEEK_MINUTES);
    return new TrackerSettings(
        new SiteSettings(
            TypedTime.zone(text.apply("zone")),
            TrackerFields.isOn(text.apply("pause_after_long_exposure")),
            TrackerFields.isOn(text.apply("trust_unverified")),
            minutes == null
                ? SiteSettings.cautious(site.zone()).warning()
                : Duration.ofMinutes(Math.round(minutes))),
        new Climate(
            TrackerFields.celsius(text.apply("room_temperature")),
            TrackerFields.humidity(text.apply("room_humidity"))),
        new Climate(
            TrackerFields.celsius(text.apply("cabinet_temperature")),
            TrackerFields.humidity(text.apply("cabinet_humidity"))));
  }

  /** Every field, as {@link #with} takes it. */
  public Map<String, String> typed() {
    Map<String, String> all = new LinkedHashMap<>();
    all.put("zone", site.zone().getId());
    all.put("pause_after_long_exposure", String.valueOf(site.pauseAfterLongExposure()));
    all.put("trust_unverified", String.valueOf(site.trustUnverified()));
    all.put("warning_minutes", String.valueOf(site.warning().toMinutes()));
    all.put("room_temperature", TrackerFields.show(room.celsius()));
    all.put("room_humidity", TrackerFields.show(room.humidity()));
    all.put("cabinet_temperature", TrackerFields.show(cabinet.celsius()));
    all.put("cabinet_humidity", TrackerFields.show(cabinet.humidity()));
    return all;
  }

  /** Only where a reel enters the room or the cabinet: a placement must not undo a hot reading. */
  ReportedEvent withUsualClimate(ReportedEvent event) {
    Climate usual =
        switch (event.kind()) {
          case OPENED, FLOOR -> room;
          case DRY -> cabinet;
          default -> new Climate(null, null);
        };
    return event.in(
        event.celsius() == null ? usual.celsius() : event.celsius(),
        event.humidity() == null ? usual.humidity() : event.humidity());
  }
}
