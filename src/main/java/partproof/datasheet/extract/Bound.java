package partproof.datasheet.extract;

import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.Figure;

/** One of the three bounds of a parameter. */
enum Bound {
  MIN,
  TYP,
  MAX;

  Bounds holding(@Nullable Figure figure) {
    return new Bounds(
        this == MIN ? figure : null, this == TYP ? figure : null, this == MAX ? figure : null);
  }

  @Nullable Figure of(Bounds bounds) {
    return switch (this) {
      case MIN -> bounds.min();
      case TYP -> bounds.typ();
      case MAX -> bounds.max();
    };
  }

  /** Moves a figure that stands alone to this bound. Several figures stay where they are. */
  Bounds claimLone(Bounds bounds) {
    return bounds.figures().size() == 1 ? holding(bounds.figures().get(0)) : bounds;
  }
}
