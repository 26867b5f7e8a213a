package partproof.part;

import java.util.List;
import java.util.Locale;

/**
 * Something wrong with the sheet itself.
 *
 * @param subject the key that it concerns, a key prefix such as {@code reflow}, or {@code text}
 */
public record SheetFinding(Kind kind, String subject, String message, List<Evidence> evidence) {
  public SheetFinding {
    evidence = List.copyOf(evidence);
  }

  /** The rule is named {@code sheet.} and the kind. */
  public enum Kind {
    CONFLICT,
    IMPLAUSIBLE,
    REPAIRED,
    MISSING;

    public String rule() {
      return "sheet." + name().toLowerCase(Locale.ROOT);
    }
  }
}
