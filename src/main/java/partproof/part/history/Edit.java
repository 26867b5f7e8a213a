package partproof.part.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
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
    if (kind == Kind.CONFIRM) {
      standing.addAll(differing(before.stream().flatMap(p -> p.alternatives().stream())));
    }
    before.stream()
        .flatMap(p -> p.readings().stream())
        .filter(other -> !standing.contains(other))
        .flatMap(other -> forOtherVariants(other, sheet).stream())
        .toList()
        .forEach(standing::add);
    List<Reading> superseded =
        differing(
            before.stream()
                .flatMap(p -> Stream.concat(p.superseded().stream(), p.readings().stream()))
                .filter(other -> !standing.contains(other)));
    List<Parameter> parameters = new ArrayList<>(sheet.parameters());
    int place = before.map(parameters::indexOf).orElse(parameters.size());
    before.ifPresent(parameters::remove);
    if (!standing.isEmpty()) {
      // To reject one variant's reading vouches for none of the others.
      parameters.add(
          place,
          new Parameter(
              key,
              standing.get(0),
              standing.subList(1, standing.size()),
              kind == Kind.REJECT ? Status.EXTRACTED : kind.status,
              kind == Kind.REJECT ? null : stamp,
              superseded));
    }
    Datasheet edited = sheet.with(parameters, sheet.findings());
    return sheet.with(parameters, sheet.findings().stream().map(f -> settle(f, edited)).toList());
  }

  /** What is left of another reading, for the variants that this edit is not about. */
  private Optional<Reading> forOtherVariants(Reading other, Datasheet sheet) {
    List<String> left =
        sheet.variants().stream()
            .filter(variant -> other.holdsFor(variant) && !reading.holdsFor(variant))
            .map(Variant::mpn)
            .toList();
    return left.isEmpty() ? Optional.empty() : Optional.of(other.onlyFor(left));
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

  private List<Reading> differing(Stream<Reading> readings) {
    return readings
        .filter(
            other ->
                !Objects.equals(other.value(), reading.value())
                    || !other.bounds().equals(reading.bounds())
                    || !other.appliesTo().equals(reading.appliesTo())
                    || !other.conditions().equals(reading.conditions()))
        .toList();
  }
}
