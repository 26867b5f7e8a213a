package partproof.part;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.text.Text;

/**
 * What someone published about the real part, from {@code field-reports.tsv}. It is kept apart from
 * the sheet's readings, so that no record or export can pass it off as the vendor's word.
 */
public record FieldReport(String key, Claim claim, Reading reading) {
  /** How a report bears on the sheet's value. */
  public enum Claim {
    /** The part's own value. It fills a gap in the sheet, or contests it. */
    HAS,
    /** What the part was seen to work with, even if that is outside the sheet. */
    TAKES;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private record Row(List<String> parts, FieldReport report) {}

  private static final Map<String, List<FieldReport>> BY_PART = byPart();

  /** For one key and claim, a report on the very revision outranks one on the part. */
  public static List<FieldReport> of(Part part) {
    List<FieldReport> own = named(part.reference());
    return Stream.concat(
            own.stream(),
            named(part.mpn()).stream()
                .filter(
                    report -> own.stream().noneMatch(other -> other.is(report.key, report.claim))))
        .toList();
  }

  /** Empty too where a person has corrected or measured the value for their own parts. */
  public static Optional<Reading> of(Part part, Key key, Claim claim) {
    boolean settled =
        part.parameter(key)
            .filter(p -> p.status() == Status.CORRECTED || p.status() == Status.MEASURED)
            .isPresent();
    return of(part).stream()
        .filter(report -> !settled && report.is(key.id(), claim))
        .map(FieldReport::reading)
        .findFirst();
  }

  /** A sentence for a finding, with the source. */
  public static String cite(Reading reading) {
    Evidence evidence = reading.mainEvidence();
    return evidence.text() + " (" + evidence.credit().source() + ").";
  }

  /** Such as {@code works with ≥ 3.3 V}. */
  public String describe() {
    String value = reading.describe(Keys.info(key).unit());
    return claim == Claim.TAKES ? Text.of("part:field_report.works", value) : value;
  }

  private boolean is(String otherKey, Claim otherClaim) {
    return key.equals(otherKey) && claim == otherClaim;
  }

  private static List<FieldReport> named(String name) {
    return BY_PART.getOrDefault(name, List.of());
  }

  private static Map<String, List<FieldReport>> byPart() {
    Map<String, List<FieldReport>> reports = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (List<String> cells : DataFile.rows(FieldReport.class, "field-reports.tsv")) {
      Row row = row(cells);
      row.parts.forEach(
          part -> reports.computeIfAbsent(part, p -> new ArrayList<>()).add(row.report));
    }
    return reports;
  }

  private static Row row(List<String> cells) {
    Evidence evidence =
        new Evidence(Place.NOWHERE, cells.get(4), new Credit(Credit.Origin.FIELD, cells.get(5)));
    String[] ends = cells.get(3).split("\\.\\.", -1);
    Reading reading =
        Keys.info(cells.get(1)).text()
            ? Reading.of(cells.get(3), evidence)
            : Reading.of(
                ends.length == 1
                    ? new Bounds(null, figure(ends[0]), null)
                    : new Bounds(figure(ends[0]), null, figure(ends[1])),
                evidence);
    return new Row(
        List.of(cells.get(0).split(" ", -1)),
        new FieldReport(
            cells.get(1), Claim.valueOf(cells.get(2).toUpperCase(Locale.ROOT)), reading));
  }

  private static @Nullable Figure figure(String number) {
    return number.isEmpty() ? null : Figure.parse(number);
  }
}
