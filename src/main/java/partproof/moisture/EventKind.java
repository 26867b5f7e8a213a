package partproof.moisture;

import java.util.Locale;
import partproof.text.Message;

/** What can happen to a reel. */
public enum EventKind {
  /** The date on the vendor's bag. */
  SEALED,
  OPENED,
  /** The humidity is the highest spot that changed colour. */
  CARD,
  DRY,
  RESEALED,
  /** Out again, or the room changed. */
  FLOOR,
  BAKE_START,
  BAKE_END,
  PLACED,
  REFLOWED,
  /** Used up, scrapped or returned: no leftovers age any more. */
  FINISHED;

  /** As a log spells it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Message describe() {
    return Message.of("moisture:event." + label());
  }
}
