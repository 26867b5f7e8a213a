package partproof.part.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import partproof.part.Datasheet;
import partproof.part.Needs;
import partproof.part.Parameter;
import partproof.part.Reading;
import partproof.part.SheetFinding;
import partproof.part.Stamp;
import partproof.part.Status;
import partproof.part.Variant;

/**
 * A person's decision on one parameter. It holds the whole reading, so it means the same after the
 * sheet is extracted again.
 */
public record Edit(String key, Kind kind, Reading reading, String reason, Stamp stamp) {
  /** Confirming leaves a sheet's other readings standing; the other kinds settle the matter. */
  public enum Kind {
    CONFIRM(Status.CONFIRMED),
    PICK(Status.CONFIRMED),
    CORRECT(Status.CORRECTED),
    /** The sheet does not say this, so the part has no such value. */
    REJECT(Status.CORRECTED),
    MEASURE(Status.MEASURED);

    private final Status status;

    Kind(Status status) {
      this.status = status;
    }
  }

  /** The sheet with this edit laid over it. What the sheet said is kept as superseded. */
  public Datasheet over(Datasheet sheet) {
    Optional<Parameter> before = sheet.parameter(key);
    List<Reading> standing = new ArrayList<>();
    if (kind != Kind.REJECT) {
      standing.add(reading);
    }
    List<Reading> superseded = new ArrayList<>(before.map(Parameter::superseded).orElse(List.of()));
    List<Reading> readings = before.map(Parameter::readings).orElse(List.of());
    for (Reading other : readings) {
      // A confirmation takes the place only of what was preferred, which a new extraction may
      // change.
      if (kind == Kind.CONFIRM && !saysTheSame(other) && !isPreferred(other, readings, sheet)) {
        standing.add(other);
      } else {
        narrowed(other, sheet, variant -> !reading.holdsFor(variant)).ifPresent(standing::add);
        if (sheet.variants().stream().allMatch(reading::holdsFor)) {
          superseded.add(other);
        } else {
          narrowed(other, sheet, reading::holdsFor).ifPresent(superseded::add);
        }
      }
    }
    superseded.removeIf(
        other ->
            saysTheSame(other)
                && sheet.variants().stream().filter(other::holdsFor).allMatch(reading::holdsFor));
    List<Parameter> parameters = new ArrayList<>(sheet.parameters());
    int place = before.map(parameters::indexOf).orElse(parameters.size());
    before.ifPresent(parameters::remove);
    if (!standing.isEmpty()) {
      parameters.add(place, decided(standing, superseded, before, sheet.variants()));
    }
    Datasheet edited = sheet.with(parameters, sheet.findings());
    return sheet.with(parameters, sheet.findings().stream().map(f -> settle(f, edited)).toList());
  }

  /**
   * The variants that this edit is not about keep their standing. To reject vouches for nothing.
   */
  private Parameter decided(
      List<Reading> standing,
      List<Reading> superseded,
      Optional<Parameter> before,
      List<Variant> variants) {
    boolean rejects = kind == Kind.REJECT;
    Parameter stamped =
        new Parameter(
            key,
            standing.get(0),
            standing.subList(1, standing.size()),
            rejects ? Status.EXTRACTED : kind.status,
            rejects ? null : stamp,
            superseded);
    if (variants.stream().allMatch(reading::holdsFor)) {
      return stamped;
    }
    List<Variant> having =
        variants.stream().filter(it -> standing.stream().anyMatch(r -> r.holdsFor(it))).toList();
    Map<Variant, Parameter.Decided> byVariant = new HashMap<>();
    for (Variant variant : having) {
      (reading.holdsFor(variant) ? Optional.of(stamped) : before)
          .flatMap(parameter -> parameter.decidedFor(variant))
          .ifPresent(decided -> byVariant.put(variant, decided));
    }
    boolean all = !rejects && byVariant.size() == having.size();
    return new Parameter(
        key,
        stamped.reading(),
        stamped.alternatives(),
        all ? kind.status : Status.EXTRACTED,
        all ? stamp : null,
        superseded,
        byVariant);
  }

  /** Whether it is the first reading of some variant that this edit is about. */
  private boolean isPreferred(Reading other, List<Reading> readings, Datasheet sheet) {
    return other.equals(readings.get(0))
        || sheet.variants().stream()
            .filter(reading::holdsFor)
            .anyMatch(
                variant ->
                    readings.stream()
                        .filter(it -> it.holdsFor(variant))
                        .limit(1)
                        .anyMatch(other::equals));
  }

  /** What is left of a reading for some of the variants; empty if it holds for none of them. */
  private static Optional<Reading> narrowed(
      Reading other, Datasheet sheet, Predicate<Variant> among) {
    List<Variant> holding = sheet.variants().stream().filter(other::holdsFor).toList();
    List<String> left = holding.stream().filter(among).map(Variant::mpn).toList();
    return left.isEmpty()
        ? Optional.empty()
        : Optional.of(left.size() == holding.size() ? other : other.onlyFor(left));
  }

  /** Confirming says that the sheet prints a value, which does not make the sheet right. */
  private SheetFinding settle(SheetFinding finding, Datasheet edited) {
    if (finding.kind() == SheetFinding.Kind.MISSING) {
      return finding.settledBy(
          Needs.filled(edited, finding.subject())
              ? Objects.requireNonNullElse(finding.settled(), stamp)
              : null);
    }
    boolean settles = kind != Kind.CONFIRM || finding.kind() == SheetFinding.Kind.REPAIRED;
    return settles && finding.subject().equals(key) ? finding.settledBy(stamp) : finding;
  }

  private boolean saysTheSame(Reading other) {
    return Objects.equals(other.value(), reading.value())
        && other.bounds().equals(reading.bounds())
        && other.conditions().equals(reading.conditions());
  }
}
