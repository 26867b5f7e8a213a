package partproof.moisture;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One line of a reel's history.
 *
 * @param origin where it is written, for messages, such as {@code line 4}; may be empty
 * @param design what a placement or a reflow built; may be empty
 */
public record ReelEvent(
    Instant time,
    EventKind kind,
    @Nullable Double celsius,
    @Nullable Double humidity,
    String origin,
    String design) {

  public ReelEvent(
      Instant time,
      EventKind kind,
      @Nullable Double celsius,
      @Nullable Double humidity,
      String origin) {
    this(time, kind, celsius, humidity, origin, "");
  }

  /** No bake is this cool, and no room should be this warm. */
  private static final double COOLEST_OVEN_C = 38;

  private static final double DAMPEST_OVEN_RH = 10;

  /** Whether its climate is a room's. At a bake's end people note the room or the oven. */
  public boolean tellsOfRoom() {
    return switch (kind) {
      case OPENED, FLOOR, PLACED -> true;
      case BAKE_END ->
          celsius == null
              ? humidity != null && humidity > DAMPEST_OVEN_RH
              : celsius < COOLEST_OVEN_C;
      default -> false;
    };
  }
}
