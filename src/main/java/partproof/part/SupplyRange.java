package partproof.part;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The supply voltages that a part is meant to run on. */
public final class SupplyRange {
  private SupplyRange() {}

  /** The operating range from a table, else from prose, else whatever bounds the table has. */
  public static Optional<Parameter> operating(Part part) {
    Predicate<Parameter> hasFloor = parameter -> parameter.reading().bounds().min() != null;
    return part.parameter(Key.ELECTRICAL_SUPPLY)
        .filter(hasFloor)
        .or(() -> part.parameter(Key.ELECTRICAL_STATED_SUPPLY).filter(hasFloor))
        .or(() -> part.parameter(Key.ELECTRICAL_SUPPLY));
  }

  /** The operating range within the ratings. A rating from 0 V or below sets no floor. */
  public static Bounds of(Part part) {
    Stream<Bounds> rated =
        part.parameter(Key.RATING_SUPPLY).stream()
            .flatMap(parameter -> parameter.readings().stream())
            .filter(reading -> !reading.implausible())
            .map(Reading::bounds)
            .map(
                b ->
                    b.min() != null && b.min().constant() <= 0
                        ? new Bounds(null, null, b.max())
                        : b);
    return Stream.concat(
            operating(part).stream().flatMap(p -> p.readings().stream()).map(Reading::bounds),
            rated)
        .reduce(Bounds.NONE, Bounds::intersection);
  }
}
