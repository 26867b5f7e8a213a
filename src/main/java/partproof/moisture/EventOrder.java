package partproof.moisture;

import partproof.text.Text;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import partproof.input.BadInputException;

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
              ? Text.of("«it is earlier than the event before it»")
              : order.objection(event.kind());
      if (!objection.isEmpty()) {
        String refusal = Text.of("«reel {0} cannot have '{1}' at that time: {2}»", reel, event.kind().label(), objection); throw new BadInputException(event.origin().isEmpty() ? refusal : event.origin() + ": " + refusal);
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
      return started ? Text.of("«the vendor's seal comes first; a later bag is 'resealed'»") : "";
    }
    if (place == Whereabouts.FINISHED) {
      return Text.of("«it is finished»");
    }
    if (place == Whereabouts.OVEN) {
      return kind == EventKind.BAKE_END || kind == EventKind.FINISHED
          ? ""
          : Text.of("«its bake has not ended»");
    }
    boolean sealed = place == Whereabouts.SEALED;
    return switch (kind) {
      case BAKE_END -> Text.of("«no bake has started»");
      case OPENED -> place == Whereabouts.FLOOR ? Text.of("«it is already open»") : "";
      case FLOOR, RESEALED -> sealed ? Text.of("«its bag has not been opened»") : "";
      case PLACED, REFLOWED ->
          sealed
              ? Text.of("«its bag has not been opened»")
              : place.isStorage() ? Text.of("«it is in dry storage; 'floor' takes it out»") : "";
      default -> "";
    };
  }
}
