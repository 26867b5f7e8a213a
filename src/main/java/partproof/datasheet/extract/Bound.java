package partproof.datasheet.extract;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.datasheet.prose.Phrase;
import partproof.part.Bounds;
import partproof.part.Figure;

/** One of the three bounds of a parameter. */
public enum Bound {
  MIN,
  TYP,
  MAX;

  private static final Phrase QUALIFIED =
      Words.phrase("^m(?:in|ax)imum [a-z]|^[^\\d]+\\((?:min|typ|avg|max)\\.?\\)$");
  private static final Phrase NAME =
      Words.phrase("(?:({column.min})|({column.typ})|({column.max}))[ .()]*");

  /** The bound that a cell names: "Min. 最小", "IV(min)" or "Minimum input voltage". */
  public static Optional<Bound> named(String folded) {
    return NAME.first(folded)
        .filter(at -> NAME.removeFrom(folded).isEmpty() || QUALIFIED.isIn(folded))
        .map(at -> at.group(1) != null ? MIN : at.group(2) != null ? TYP : MAX);
  }

  public Bounds holding(@Nullable Figure figure) {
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
  public Bounds claimLone(Bounds bounds) {
    return bounds.figures().size() == 1 ? holding(bounds.figures().get(0)) : bounds;
  }
}
