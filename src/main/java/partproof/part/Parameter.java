package partproof.part;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One key of a part.
 *
 * @param reading the preferred reading
 * @param alternatives other readings that still stand; a check must judge each of them
 * @param stamp who confirmed, corrected or measured it; null while it is only extracted
 * @param superseded what the sheet said before a person settled it; checks ignore these
 */
public record Parameter(
    String key,
    Reading reading,
    List<Reading> alternatives,
    Status status,
    @Nullable Stamp stamp,
    List<Reading> superseded) {

  public Parameter {
    alternatives = List.copyOf(alternatives);
    superseded = List.copyOf(superseded);
  }

  public static Parameter extracted(String key, Reading reading, List<Reading> alternatives) {
    return new Parameter(key, reading, alternatives, Status.EXTRACTED, null, List.of());
  }

  /** The preferred reading, then the alternatives. */
  public List<Reading> readings() {
    return Stream.concat(Stream.of(reading), alternatives.stream()).toList();
  }

  /** The limits that every reading allows. */
  public Bounds strictest() {
    return readings().stream().map(Reading::bounds).reduce(Bounds.NONE, Bounds::intersection);
  }

  /** Every reading, so that a summary never hides a contradiction. */
  public String describeAll() {
    return readings().stream()
        .map(r -> r.describe(unit()) + (r.implausible() ? " (implausible)" : ""))
        .distinct()
        .collect(Collectors.joining(" or "));
  }

  public String unit() {
    return Keys.info(key).unit();
  }

  public String describe() {
    return reading.describe(unit());
  }
}
