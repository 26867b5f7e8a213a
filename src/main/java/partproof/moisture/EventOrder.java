package partproof.moisture;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import partproof.input.BadInputException;
import partproof.text.Text;

/** Which events can follow which. */
public final class EventOrder {
  private Whereabouts place;
  private boolean started;
  private boolean boards;

  private EventOrder(Whereabouts place) {
    this.place = place;
  }

  /** What can happen to a reel next. */
  public static List<EventKind> possibleAfter(List<ReelEvent> events) {
    EventOrder order = new EventOrder(Whereabouts.atStart(events));
    events.forEach(event -> order.take(event.kind()));
    return Stream.of(EventKind.values()).filter(kind -> order.objection(kind).isEmpty()).toList();
  }

  /** Refuses an order that cannot have happened. */
  public static void require(String reel, List<ReelEvent> events) {
    EventOrder order = new EventOrder(Whereabouts.atStart(events));
    Instant last = Instant.MIN;
    for (ReelEvent event : events) {
      String objection =
          event.time().isBefore(last)
              ? Text.of("moisture:event_order.earlier_than_event_before")
              : order.objection(event.kind());
      if (!objection.isEmpty()) {
        String refusal =
            Text.of("moisture:event_order.reel_cannot_time", reel, event.kind().label(), objection);
        throw new BadInputException(
            event.origin().isEmpty() ? refusal : event.origin() + ": " + refusal);
      }
      order.take(event.kind());
      last = event.time();
    }
  }

  private void take(EventKind kind) {

    place = place.after(kind);
    boards |= kind == EventKind.PLACED || kind == EventKind.REFLOWED;
    started = true;
  }

  private String objection(EventKind kind) {
    // Boards go on to the oven wherever the leftovers are.
    if (kind == EventKind.REFLOWED && boards) {
      return "";
    }
    if (kind == EventKind.SEALED) {
      return started ? Text.of("moisture:event_order.vendor_seal_comes_first") : "";
    }
    if (place == Whereabouts.FINISHED) {
      return Text.of("moisture:event_order.finished");
    }
    if (place == Whereabouts.OVEN) {
      return kind == EventKind.BAKE_END || kind == EventKind.FINISHED
          ? ""
          : Text.of("moisture:event_order.bake_not_ended");
    }
    boolean sealed = place == Whereabouts.SEALED;
    return switch (kind) {
      case BAKE_END -> Text.of("moisture:event_order.no_bake_started");
      case OPENED -> place == Whereabouts.FLOOR ? Text.of("moisture:event_order.already_open") : "";
      case FLOOR, RESEALED -> sealed ? Text.of("moisture:event_order.bag_not_been_opened") : "";
      case PLACED, REFLOWED ->
          sealed
              ? Text.of("moisture:event_order.bag_not_been_opened")
              : place.isStorage() ? Text.of("moisture:event_order.dry_storage_floor_takes") : "";
      default -> "";
    };
  }
}
