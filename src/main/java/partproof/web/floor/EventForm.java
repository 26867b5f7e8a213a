package partproof.web.floor;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import partproof.input.BadInputException;
import partproof.moisture.EventKind;
import partproof.moisture.SiteSettings;
import partproof.moisture.read.TypedTime;
import partproof.report.Waiver;
import partproof.tracking.Happening;
import partproof.tracking.Typed;

/** Between an event and the fields of its form. */
final class EventForm {
  static final List<String> NAMES =
      List.of(
          "key",
          "event",
          "time",
          "temperature",
          "humidity",
          "design",
          "run",
          "note",
          "waiver_name",
          "waiver_reason",
          "warned_at",
          "strike",
          "reason");

  private EventForm() {}

  static Fields of(Happening event, SiteSettings site) {
    return new Fields(
        Map.of(
            "event", event.kind().label(),
            "time", site.show(event.when()),
            "temperature", Typed.show(event.celsius()),
            "humidity", Typed.show(event.humidity()),
            "design", event.design(),
            "run", Objects.toString(event.run(), ""),
            "note", event.note()));
  }

  static Happening read(Fields fields, SiteSettings site) {
    EventKind kind = Typed.kind(fields.get("event"));
    String time = fields.get("time");
    Integer run = Typed.count("the run", fields.get("run"));
    Happening event =
        Happening.of(kind)
            .in(Typed.celsius(fields.get("temperature")), Typed.humidity(fields.get("humidity")))
            .building(fields.get("design"), run == null ? null : Long.valueOf(run))
            .noting(fields.get("note"));
    if (kind == EventKind.CARD && event.humidity() == null) {
      throw new BadInputException("give the card's highest changed spot as the humidity, or 0");
    }
    if (hasWaiver(fields)) {
      event =
          event.waivedBy(new Waiver(fields.get("waiver_name"), fields.get("waiver_reason"), null));
    }
    if (time.isEmpty()) {
      return event;
    }
    return event.at(
        kind == EventKind.SEALED
            ? TypedTime.parseDay(time, site.zone(), null)
            : TypedTime.parse(time, site.zone()));
  }

  static boolean hasWaiver(Fields fields) {
    return !fields.get("waiver_name").isEmpty() || !fields.get("waiver_reason").isEmpty();
  }
}
