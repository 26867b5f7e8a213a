package partproof.part;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A person's word on one parameter. It holds the whole reading, so it means the same after the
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
    List<Reading> standing =
        kind == Kind.CONFIRM
            ? differing(before.stream().flatMap(p -> p.alternatives().stream()))
            : List.of();
    List<Reading> superseded =
        differing(
            before.stream()
                .flatMap(p -> Stream.concat(p.superseded().stream(), p.readings().stream()))
                .filter(other -> !standing.contains(other)));
    Parameter after = new Parameter(key, reading, standing, kind.status, stamp, superseded);
    List<Parameter> parameters = new ArrayList<>(sheet.parameters());
    before.ifPresentOrElse(
        p -> parameters.set(parameters.indexOf(p), after), () -> parameters.add(after));
    if (kind == Kind.REJECT) {
      parameters.remove(after);
    }
    Datasheet edited = new Datasheet(parameters, sheet.findings(), sheet.otherRows());
    return new Datasheet(
        parameters,
        sheet.findings().stream().map(f -> settle(f, edited)).toList(),
        sheet.otherRows());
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
                    || !other.conditions().equals(reading.conditions()))
        .toList();
  }
}
