package partproof.moisture;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.part.Part;

/**
 * A reel and what happened to it.
 *
 * @param part null if it is not in the catalogue
 * @param events oldest first; an order that cannot have happened is refused
 */
public record Reel(String name, @Nullable Part part, BagLabel label, List<ReelEvent> events) {
  public Reel {
    events = List.copyOf(events);
    EventOrder.require(name, events);
  }

  /** The reel as it was at a time. */
  public Reel until(Instant time) {
    return new Reel(
        name, part, label, events.stream().filter(event -> !event.time().isAfter(time)).toList());
  }
}
