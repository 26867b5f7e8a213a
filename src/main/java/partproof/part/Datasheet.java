package partproof.part;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * All that one document says.
 *
 * @param otherRows table rows that were not understood, as printed
 */
public record Datasheet(
    List<Parameter> parameters, List<SheetFinding> findings, List<Evidence> otherRows) {

  public Datasheet {
    parameters = List.copyOf(parameters);
    findings = List.copyOf(findings);
    otherRows = List.copyOf(otherRows);
  }

  public Optional<Parameter> parameter(String key) {
    return parameters.stream().filter(p -> p.key().equals(key)).findFirst();
  }

  /** The preferred reading of a text parameter such as {@code mpn}. */
  public Optional<String> value(String key) {
    return parameter(key).map(p -> p.reading().value());
  }

  public Optional<Parameter> parameter(Key key) {
    return parameter(key.id());
  }

  /** The preferred reading of a text parameter such as {@code mpn}. */
  public Optional<String> value(Key key) {
    return value(key.id());
  }

  /** The pins by number, each with its preferred role. */
  public List<Pin> pins() {
    return parameters.stream()
        .flatMap(p -> Pin.of(p).stream())
        .sorted(Comparator.comparingInt(Pin::number))
        .toList();
  }
}
