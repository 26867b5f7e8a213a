package partproof.moisture;

import java.util.List;
import java.util.Locale;

/** Where a reel is. */
public enum Whereabouts {
  /** In the vendor's bag, or with no event yet. */
  SEALED,
  FLOOR,
  CABINET,
  RESEALED,
  OVEN,
  FINISHED;

  /** As a filter and JSON spell it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isStorage() {
    return this == CABINET || this == RESEALED;
  }

  public Whereabouts after(EventKind kind) {
    return switch (kind) {
      case SEALED, CARD -> this;
      case OPENED, FLOOR, BAKE_END, PLACED -> FLOOR;
      // A closed bag is as dry in a cabinet as on a shelf.
      case DRY -> this == SEALED || this == RESEALED ? this : CABINET;
      case RESEALED -> RESEALED;
      case BAKE_START -> OVEN;
      case REFLOWED -> this == SEALED ? FLOOR : this;
      case FINISHED -> FINISHED;
    };
  }

  /** Where a history starts. Without a bag in it, the reel had been lying about. */
  static Whereabouts atStart(List<ReelEvent> events) {
    boolean bagged =
        events.isEmpty()
            || events.get(0).kind() == EventKind.SEALED
            || events.stream()
                .map(ReelEvent::kind)
                .filter(kind -> kind != EventKind.CARD && kind != EventKind.DRY)
                .findFirst()
                .map(kind -> kind == EventKind.OPENED)
                .orElse(false);
    return bagged ? SEALED : FLOOR;
  }
}
