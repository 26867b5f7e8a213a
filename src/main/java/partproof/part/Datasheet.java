package partproof.part;

import java.util.List;
import java.util.Optional;

/**
 * All that one document says.
 *
 * @param otherRows table rows that were not understood, as printed
 * @param variants what can be ordered; empty if the sheet is of one part only
 */
public record Datasheet(
    List<Parameter> parameters,
    List<SheetFinding> findings,
    List<Evidence> otherRows,
    List<Variant> variants) {

  public Datasheet {
    parameters = List.copyOf(parameters);
    findings = List.copyOf(findings);
    otherRows = List.copyOf(otherRows);
    variants = List.copyOf(variants);
  }

  /** A sheet of one part only. */
  public Datasheet(
      List<Parameter> parameters, List<SheetFinding> findings, List<Evidence> otherRows) {
    this(parameters, findings, otherRows, List.of());
  }

  public Datasheet with(List<Parameter> newParameters, List<SheetFinding> newFindings) {
    return new Datasheet(newParameters, newFindings, otherRows, variants);
  }

  /**
   * What holds for a number, beside all the variants. With no number, what holds for every variant.
   */
  public Datasheet shownFor(String number) {
    Datasheet resolved = number.isEmpty() ? Resolution.shared(this) : Resolution.of(this, number);
    return new Datasheet(resolved.parameters, resolved.findings, otherRows, variants);
  }

  public Optional<Parameter> parameter(Key key) {
    return parameter(key.id());
  }

  /** By a key that comes as data, such as from a request or a table. */
  public Optional<Parameter> parameter(String key) {
    // A loop, since every rule comes here for every value.
    for (Parameter parameter : parameters) {
      if (parameter.key().equals(key)) {
        return Optional.of(parameter);
      }
    }
    return Optional.empty();
  }

  /** The preferred reading of a text parameter. Empty too if it depends on the variant. */
  public Optional<String> value(Key key) {
    return parameter(key).filter(p -> !variesByVariant(p)).map(p -> p.reading().value());
  }

  /** Every pin that the sheet speaks of, numbers first. Empty if they depend on the variant. */
  public List<Pin> pinout() {
    return parameters.stream().anyMatch(p -> variesByVariant(p) && Pin.describes(p))
        ? List.of()
        : Pin.allIn(this);
  }

  /** Those of the {@link #pinout} that have a number and a known role. */
  public List<Pin> pins() {
    return pinout().stream()
        .filter(pin -> pin.number() >= 0 && Pin.roleIn(this, pin.id()).isPresent())
        .toList();
  }

  /** Whether its variants differ in this value. */
  public boolean variesByVariant(Parameter parameter) {
    if (parameter.reading().appliesTo().isEmpty()) {
      return false;
    }
    return variants.stream()
            .map(
                variant ->
                    parameter.readings().stream()
                        .filter(each -> each.holdsFor(variant))
                        .findFirst()
                        .map(each -> each.describe("")))
            .distinct()
            .count()
        > 1;
  }
}
