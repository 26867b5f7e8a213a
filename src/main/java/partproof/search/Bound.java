package partproof.search;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.text.Text;

/** Which of a parameter's statements is meant. */
public enum Bound {
  MIN,
  TYP,
  MAX,
  TEXT;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String describe() {
    return switch (this) {
      case MIN -> Text.of("search:bound.min");
      case TYP -> Text.of("search:bound.typ");
      case MAX -> Text.of("search:bound.max");
      case TEXT -> Text.of("search:bound.text");
    };
  }

  /** Null if the bounds lack it. */
  public @Nullable Figure figure(Bounds bounds) {
    return switch (this) {
      case MIN -> bounds.min();
      case TYP -> bounds.typ();
      case MAX -> bounds.max();
      case TEXT -> null;
    };
  }

  /** Null as well if it follows the supply. */
  public @Nullable Double number(Bounds bounds) {
    Figure figure = figure(bounds);
    return figure == null || figure.isRelative() ? null : figure.constant();
  }
}
