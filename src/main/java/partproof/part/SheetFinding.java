package partproof.part;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.text.Text;

/**
 * Something wrong with the sheet itself.
 *
 * @param subject the key that it concerns, a key prefix such as {@code reflow}, or {@code text}
 * @param settled who dealt with it; null while it is open
 */
public record SheetFinding(
    Kind kind, String subject, String message, List<Evidence> evidence, @Nullable Stamp settled) {
  public SheetFinding {
    evidence = List.copyOf(evidence);
  }

  public SheetFinding(Kind kind, String subject, String message, List<Evidence> evidence) {
    this(kind, subject, message, evidence, null);
  }

  /** For a key that has several readings. */
  public static SheetFinding conflict(String key, Reading preferred, List<Reading> others) {
    List<Reading> readings = Stream.concat(Stream.of(preferred), others.stream()).toList();
    KeyInfo info = Keys.info(key);
    String listed =
        readings.stream()
            .map(reading -> reading.cite(info.unit()))
            .reduce((earlier, next) -> Text.of("part:sheet_finding.and_as", earlier, next))
            .orElseThrow();
    return new SheetFinding(
        Kind.CONFLICT,
        key,
        Text.of("part:sheet_finding.given", info.label(), listed),
        readings.stream().map(Reading::mainEvidence).toList());
  }

  /** For parameters that cannot all be true. */
  public static SheetFinding contradiction(String subject, String message, Parameter... about) {
    List<Evidence> evidence = Stream.of(about).map(p -> p.reading().mainEvidence()).toList();
    return new SheetFinding(Kind.CONFLICT, subject, message, evidence);
  }

  public static SheetFinding missing(String subject, String message) {
    return new SheetFinding(Kind.MISSING, subject, message, List.of());
  }

  /** Whether it is a contradiction or an implausible value that nobody has settled. */
  public boolean isOpenDoubt() {
    return settled == null && (kind == Kind.CONFLICT || kind == Kind.IMPLAUSIBLE);
  }

  public SheetFinding settledBy(@Nullable Stamp stamp) {
    return new SheetFinding(kind, subject, message, evidence, stamp);
  }

  /** The rule is named {@code sheet.} and the kind. */
  public enum Kind {
    CONFLICT,
    IMPLAUSIBLE,
    REPAIRED,
    MISSING,
    /** A sentence on handling that has a figure which was not understood. */
    UNREAD;

    public String rule() {
      return "sheet." + name().toLowerCase(Locale.ROOT);
    }
  }
}
