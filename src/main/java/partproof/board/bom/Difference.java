package partproof.board.bom;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.board.model.Component;
import partproof.part.Category;
import partproof.part.Key;
import partproof.part.passive.Passive;
import partproof.quantity.Amount;
import partproof.quantity.DecimalMark;
import partproof.sourcing.bom.BomLine;
import partproof.sourcing.bom.FootprintNames;
import partproof.text.Message;

/** How a BOM's line differs from the component that it is for. */
final class Difference {
  private static final Pattern LED = Pattern.compile("(?i)LED|^L?D\\d");
  private static final Pattern LCSC = Pattern.compile("C\\d{3,9}");

  private static final Pattern RATING =
      Pattern.compile("(?i)\\d+(?:[.,]\\d+)? ?(?:[km]?Hz|m?A|V\\d?)");

  private final Component component;
  private final BomLine line;

  /** Empty where the board only repeats the reference. */
  private final String value;

  private Difference(Component component, BomLine line) {
    this.component = component;
    this.line = line;
    value = valueOf(component);
  }

  static String valueOf(Component component) {
    return component.value().equals(component.reference()) ? "" : component.value();
  }

  /** A sentence for the part and one for its package; none if they agree. */
  static List<Message> between(Component component, BomLine line) {
    Difference difference = new Difference(component, line);
    Optional<Message> part =
        difference
            .category()
            .flatMap(difference::passive)
            .or(difference::colour)
            .or(difference::rating)
            .or(difference::number)
            .or(difference::orderCode);
    return Stream.concat(part.stream(), difference.footprint().stream()).toList();
  }

  private Optional<Category> category() {
    return line.numberedPassives().stream()
        .map(Passive::category)
        .findFirst()
        .or(() -> Passive.categoryOf(component.reference(), ""))
        .or(() -> Passive.categoryOf("", line.description()));
  }

  private Optional<Message> passive(Category category) {
    Category drawnAs = Passive.categoryOf(component.reference(), "").orElse(category);
    List<String> numbers =
        component.codes().stream().filter(code -> Passive.numbered(code).isPresent()).toList();
    // A zero-ohm link may well stand in an inductor's place, so the BOM's category comes first.
    Optional<Passive> drawn =
        Stream.concat(Stream.of(value), numbers.stream())
            .flatMap(text -> Stream.of(category, drawnAs).map(as -> Passive.of(as, List.of(text))))
            .filter(passive -> passive.value().isPresent())
            .findFirst();
    if (drawn.isEmpty()) {
      return Optional.empty();
    }
    for (String cell : valued(category)) {
      Passive ordered = Passive.of(category, List.of(cell));
      // The footprint, not the value's text, says what size fits.
      if (ordered.shortOf(drawn.get()).stream().anyMatch(key -> !key.equals(Key.PACKAGE_NAME))) {
        return Optional.of(
            Message.of(
                "board.bom:difference.board_but_bom",
                drawn.get().describe(),
                cell,
                ordered.describe()));
      }
    }
    return Optional.empty();
  }

  /** The cells that give a passive's value. A description is often stale, so it comes last. */
  private List<String> valued(Category category) {
    Predicate<String> hasValue = cell -> Passive.of(category, List.of(cell)).value().isPresent();
    List<String> values = line.values().stream().filter(hasValue).toList();
    return ordering(values.isEmpty() ? List.of(line.description()) : values)
        .filter(hasValue)
        .toList();
  }

  /** Beside a number or an order code, nobody buys by the library's name for the symbol. */
  private Stream<String> ordering(List<String> values) {
    boolean coded = !line.number().isEmpty() || !line.orderCodes().isEmpty();
    return Stream.concat(
        Stream.of(line.number()), values.stream().limit(coded ? 1 : values.size()));
  }

  /** A crystal's frequency, a regulator's or a Zener's voltage, or a fuse's current. */
  private Optional<Message> rating() {
    return line.values().stream()
        .limit(1)
        .filter(cell -> Stream.of("Hz", "V", "A").anyMatch(unit -> differ(value, cell, unit)))
        .findFirst()
        .map(cell -> Message.of("board.bom:difference.board_but_bom_2", value, cell));
  }

  private static boolean differ(String one, String other, String unit) {
    // 32,768 kHz has a decimal comma.
    List<Double> figures =
        Stream.of(one, other)
            .filter(RATING.asMatchPredicate())
            .flatMap(text -> Amount.parse(text.replace(',', '.'), unit, DecimalMark.POINT).stream())
            .toList();
    return figures.size() == 2 && !figures.get(0).equals(figures.get(1));
  }

  private Optional<Message> colour() {
    if (!LED.matcher(component.reference() + " " + component.footprint()).find()) {
      return Optional.empty();
    }
    return Stream.concat(line.values().stream(), Stream.of(line.description()))
        .filter(cell -> Colours.clash(value, cell))
        .findFirst()
        .map(cell -> Message.of("board.bom:difference.board_colour_but_bom", value, cell));
  }

  private Optional<Message> number() {
    // Resistors and capacitors of one value stand in for each other, whatever their numbers.
    if (category().filter(as -> Passive.of(as, List.of(value)).value().isPresent()).isPresent()) {
      return Optional.empty();
    }
    String drawn = PartNumbers.in(value).isEmpty() ? String.join(", ", component.codes()) : value;
    PartNumbers numbers = PartNumbers.in(drawn);
    return ordering(line.values())
        .filter(cell -> !cell.equalsIgnoreCase(value) && numbers.clash(PartNumbers.in(cell)))
        // An order code among the board's codes is not expected to look like the maker's number.
        .filter(cell -> drawn.equals(value) || !component.codes().contains(cell))
        .findFirst()
        .map(cell -> Message.of("board.bom:difference.board_but_bom_names", drawn, cell));
  }

  private Optional<Message> orderCode() {
    List<String> drawn = component.codes().stream().filter(LCSC.asMatchPredicate()).toList();
    List<String> ordered = line.orderCodes().stream().filter(LCSC.asMatchPredicate()).toList();
    return drawn.isEmpty() || ordered.isEmpty() || drawn.stream().anyMatch(ordered::contains)
        ? Optional.empty()
        : Optional.of(Message.of("board.bom:difference.board_order_code_but", drawn, ordered));
  }

  private Optional<Message> footprint() {
    Optional<Message> named =
        Optional.of(line.footprint())
            .filter(name -> FootprintNames.clash(name, component.footprint()))
            .map(
                name ->
                    Message.of(
                        "board.bom:difference.board_footprint_but_bom",
                        component.footprint(),
                        name));
    return line.numberedPassives().stream()
        .filter(passive -> FootprintNames.clash(passive.size().orElse(""), component.footprint()))
        .findFirst()
        .map(
            passive ->
                Message.of(
                    "board.bom:difference.board_footprint_but_bom_2",
                    component.footprint(),
                    passive.describe(Key.MPN),
                    passive.describe(Key.PACKAGE_NAME)))
        .or(() -> named);
  }
}
