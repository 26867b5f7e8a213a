package partproof.part;

import java.util.Optional;

/** One revision of a part: one document, under the number that the catalogue knows it by. */
public record Part(String mpn, String revision, Source source, Datasheet sheet) {
  /** The name that selects exactly this revision. */
  public String reference() {
    return mpn + "@" + revision;
  }

  public Optional<Parameter> parameter(String key) {
    return sheet.parameter(key);
  }

  /** A driver IC, whose LEDs are wired to it by whoever makes the strip. */
  public boolean isDriver() {
    return sheet.value("kind").filter("driver"::equals).isPresent();
  }
}
