package partproof.part;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.text.Message;
import partproof.text.Text;

/**
 * One key of a part.
 *
 * @param reading the preferred reading
 * @param alternatives other readings that still stand; a check must judge each of them
 * @param stamp who confirmed, corrected or measured it; null while it is only extracted
 * @param superseded what the sheet said before a person settled it; checks ignore these
 * @param byVariant empty unless people decided on some variants apart from the others
 */
public record Parameter(
    String key,
    Reading reading,
    List<Reading> alternatives,
    Status status,
    @Nullable Stamp stamp,
    List<Reading> superseded,
    Map<Variant, Decided> byVariant) {

  /** What a person decided, and who. */
  public record Decided(Status status, Stamp stamp) {}

  /** With one standing for all the sheet's variants. */
  public Parameter(
      String key,
      Reading reading,
      List<Reading> alternatives,
      Status status,
      @Nullable Stamp stamp,
      List<Reading> superseded) {
    this(key, reading, alternatives, status, stamp, superseded, Map.of());
  }

  public Parameter {
    byVariant = Map.copyOf(byVariant);
    alternatives = List.copyOf(alternatives);
    superseded = List.copyOf(superseded);
    // Every edit and every record comes through here, so a typed value is never credited to the
    // sheet.
    if (stamp != null && reading.evidence().stream().anyMatch(Evidence::isUncredited)) {
      Credit.Origin origin = status == Status.MEASURED ? Credit.Origin.BENCH : Credit.Origin.TYPED;
      reading =
          reading.credited(
              Evidence::isUncredited, Credit.of(origin, stamp, printed(key, superseded)));
    }
  }

  /** What its document says, without what people typed or measured since. */
  private static String printed(String key, List<Reading> superseded) {
    String unit = Keys.info(key).unit();
    return Message.either(
            superseded.stream()
                .filter(reading -> !reading.mainEvidence().place().equals(Place.NOWHERE))
                .map(
                    reading ->
                        reading.mainEvidence().isFromSheet()
                            ? Text.of("part:parameter.vendor", reading.cite(unit))
                            : reading.cite(unit))
                .distinct()
                .toList())
        .text();
  }

  /** For a part that is a row in a table of parts, and has no sheet. */
  Parameter fromTable() {
    UnaryOperator<Reading> credited = each -> each.credited(Evidence::isFromSheet, Credit.TABLE);
    return new Parameter(
        key,
        credited.apply(reading),
        alternatives.stream().map(credited).toList(),
        status,
        stamp,
        superseded.stream().map(credited).toList());
  }

  public static Parameter extracted(String key, Reading reading, List<Reading> alternatives) {
    return new Parameter(key, reading, alternatives, Status.EXTRACTED, null, List.of());
  }

  /** Whether a person vouched for it here, and not just in a part record. */
  public boolean isReviewed() {
    return status != Status.EXTRACTED && stamp != null && !stamp.isClaim();
  }

  /** What was decided for this variant; empty while it is only extracted. */
  public Optional<Decided> decidedFor(Variant variant) {
    return byVariant.isEmpty()
        ? Optional.ofNullable(stamp).map(who -> new Decided(status, who))
        : Optional.ofNullable(byVariant.get(variant));
  }

  /** With the standing that it has for these variants: reviewed only if it is for each. */
  public Parameter standingFor(List<Variant> variants) {
    if (byVariant.isEmpty()) {
      return this;
    }
    Decided all = byVariant.keySet().containsAll(variants) ? byVariant.get(variants.get(0)) : null;
    return new Parameter(
        key,
        reading,
        alternatives,
        all == null ? Status.EXTRACTED : all.status,
        all == null ? null : all.stamp,
        superseded);
  }

  /** The status as people are shown it. */
  public String standing() {
    return status == Status.EXTRACTED || isReviewed()
        ? status.describe()
        : Text.of("part:parameter.claimed", status.describe());
  }

  /** The preferred reading, then the alternatives. */
  public List<Reading> readings() {
    return Stream.concat(Stream.of(reading), alternatives.stream()).toList();
  }

  /** Without the readings for other conditions, such as a current at 70 °C beside that at 25 °C. */
  public Parameter asRated() {
    Map<List<String>, String> rated = new HashMap<>();
    readings().forEach(each -> rated.putIfAbsent(each.appliesTo(), each.conditions()));
    return extracted(
        key,
        reading,
        alternatives.stream()
            .filter(each -> each.conditions().equals(rated.get(each.appliesTo())))
            .toList());
  }

  /** The limits that every reading allows. */
  public Bounds strictest() {
    return readings().stream().map(Reading::bounds).reduce(Bounds.NONE, Bounds::intersection);
  }

  /** Every reading, so that a summary never hides a contradiction. */
  public String describeAll() {
    return Reading.describe(readings(), unit());
  }

  public String unit() {
    return Keys.info(key).unit();
  }

  public String describe() {
    return reading.describe(unit());
  }
}
