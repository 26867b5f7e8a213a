package partproof.web.floor;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import partproof.input.BadInputException;
import partproof.moisture.EventKind;
import partproof.moisture.SiteSettings;
import partproof.text.Text;
import partproof.tracking.EventFields;
import partproof.tracking.ReportedEvent;
import partproof.tracking.TrackerFields;

/** Between an event and the fields of its form. */
final class EventForm {
  static final List<String> NAMES =
      Stream.concat(EventFields.NAMES.stream(), Stream.of("key", "warned_at", "strike", "reason"))
          .toList();

  private EventForm() {}

  static Fields of(ReportedEvent event, SiteSettings site) {
    return new Fields(
        Map.of(
            "event", event.kind().label(),
            "time", site.show(event.when()),
            "temperature", TrackerFields.show(event.celsius()),
            "humidity", TrackerFields.show(event.humidity()),
            "design", event.design(),
            "run", Objects.toString(event.run(), ""),
            "note", event.note()));
  }

  static ReportedEvent read(Fields fields, SiteSettings site) {
    ReportedEvent event = EventFields.parse(fields.values(), site.zone());
    if (event.kind() == EventKind.CARD && event.humidity() == null) {
      throw new BadInputException(Text.of("web.floor:event_form.give_card_highest_changed"));
    }
    if (event.kind() == EventKind.SEALED && event.time() == null) {
      throw new BadInputException(Text.of("web.floor:event_form.give_date_bag_time"));
    }
    return event;
  }

  static boolean hasWaiver(Fields fields) {
    return !fields.get("waiver_name").isEmpty() || !fields.get("waiver_reason").isEmpty();
  }
}
