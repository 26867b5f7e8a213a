package partproof.part;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One revision of a part: a document, resolved for the number that was asked for.
 *
 * @param mpn the number that the catalogue knows it by
 * @param number the variant's number that was asked for, else {@code mpn}
 * @param whole all that the document says of all its variants, which is stored and reviewed
 * @param sheet what holds for this part, which checks judge by
 */
public record Part(
    String mpn, String number, String revision, Source source, Datasheet whole, Datasheet sheet) {
  public Part {
    if (source.fromTable()) {
      whole = ofTable(whole);
      sheet = ofTable(sheet);
    }
  }

  /** Resolved for its own number. */
  public Part(String mpn, String revision, Source source, Datasheet whole) {
    this(mpn, mpn, revision, source, whole, Resolution.of(whole, mpn));
  }

  /** Resolved for this number, if it is that of one of the sheet's variants. */
  public Part orderedAs(String number) {
    return offers(number)
        ? new Part(mpn, spelled(number), revision, source, whole, Resolution.of(whole, number))
        : this;
  }

  /** Where its number leaves the package open, resolved for the packages that a test accepts. */
  public Part packagedAs(Predicate<PackageName> test) {
    return whole.variants().isEmpty()
        ? this
        : Resolution.among(
                whole, number, each -> PackageName.of(each.packageName()).filter(test).isPresent())
            .map(narrowed -> new Part(mpn, number, revision, source, whole, narrowed))
            .orElse(this);
  }

  private String spelled(String typed) {
    return Stream.concat(Stream.of(mpn), whole.variants().stream().map(Variant::mpn))
        .filter(typed.strip()::equalsIgnoreCase)
        .findFirst()
        .orElse(typed.strip());
  }

  public boolean offers(String number) {
    return Choice.isOffered(whole, mpn, number);
  }

  /** The name that selects exactly this revision. */
  public String reference() {
    return mpn + "@" + revision;
  }

  /** The name that selects this revision and this variant. */
  public String orderedReference() {
    return number + "@" + revision;
  }

  public Optional<Parameter> parameter(Key key) {
    return sheet.parameter(key);
  }

  /** By a key that comes as data, such as from a request or a table. */
  public Optional<Parameter> parameter(String key) {
    return sheet.parameter(key);
  }

  public Category category() {
    return Category.of(sheet);
  }

  /** Whether it is a pixel, or a driver that takes a pixel's data. */
  public boolean isAddressable() {
    return Category.isAddressable(sheet);
  }

  /** A driver IC, whose LEDs are wired to it by whoever makes the strip. */
  public boolean isDriver() {
    return category() == Category.LED_DRIVER;
  }

  /** Whether it needs a clock line beside its data, as an APA102 does. */
  public boolean isClocked() {
    return Signalling.of(sheet) == Signalling.CLOCKED;
  }

  private static Datasheet ofTable(Datasheet sheet) {
    return sheet.with(
        sheet.parameters().stream().map(Parameter::fromTable).toList(), sheet.findings());
  }
}
