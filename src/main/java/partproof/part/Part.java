package partproof.part;

import java.util.Optional;

/** One revision of a part: one document, under the number that the catalogue knows it by. */
public record Part(String mpn, String revision, Source source, Datasheet sheet) {
  public Part {
    if (source.fromTable()) {
      sheet =
          new Datasheet(
              sheet.parameters().stream().map(Parameter::fromTable).toList(),
              sheet.findings(),
              sheet.otherRows());
    }
  }

  /** The name that selects exactly this revision. */
  public String reference() {
    return mpn + "@" + revision;
  }

  public Optional<Parameter> parameter(String key) {
    return sheet.parameter(key);
  }

  public Optional<Parameter> parameter(Key key) {
    return sheet.parameter(key);
  }

  /** Whether it needs a clock line beside its data, as an APA102 does. */
  public boolean isClocked() {
    return Signalling.of(sheet) == Signalling.CLOCKED;
  }

  /** A driver IC, whose LEDs are wired to it by whoever makes the strip. */
  public boolean isDriver() {
    return sheet.value(Key.KIND).filter("driver"::equals).isPresent();
  }
}
