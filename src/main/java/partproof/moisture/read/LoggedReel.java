package partproof.moisture.read;

import java.util.List;
import partproof.moisture.BagLabel;
import partproof.moisture.ReelEvent;

/**
 * A reel as a log tells of it.
 *
 * @param part as typed
 * @param lot empty if the log gives none
 * @param events oldest first, and at least one; each one's origin names its row. {@code Reel}
 *     checks that their order can have happened
 */
public record LoggedReel(
    String name, String part, String lot, BagLabel label, List<ReelEvent> events) {
  public LoggedReel {
    events = List.copyOf(events);
  }
}
