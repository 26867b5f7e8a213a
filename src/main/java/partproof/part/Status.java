package partproof.part;

import java.util.Locale;
import partproof.text.Text;

/** How far a value can be trusted. */
public enum Status {
  EXTRACTED,
  CONFIRMED,
  CORRECTED,
  MEASURED;

  public String describe() {
    return switch (this) {
      case EXTRACTED -> Text.of("part:status.extracted");
      case CONFIRMED -> Text.of("part:status.confirmed");
      case CORRECTED -> Text.of("part:status.corrected");
      case MEASURED -> Text.of("part:status.measured");
    };
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
