package partproof.board.circuit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.input.BadInputException;
import partproof.part.Category;
import partproof.part.Revisions;
import partproof.part.passive.Passive;
import partproof.text.Message;
import partproof.text.Text;

/** Tells which part a component is. A name that only resembles a part's number names nothing. */
public final class Identities {
  /** As typed: {@code KEY=PART}, where the key is in capitals and may be empty. */
  public record Choice(String key, String part) {
    public static Choice of(String typed) {
      int sign = typed.lastIndexOf('=');
      return new Choice(
          typed.substring(0, Math.max(0, sign)).strip().toUpperCase(Locale.ROOT),
          typed.substring(sign + 1).strip());
    }
  }

  /**
   * What a header or a two-pad part can be. Either is often named after the chip that it serves.
   */
  private static final Set<Category> CONNECTORS = Set.of(Category.CONNECTOR, Category.SWITCH);

  private static final Set<Category> WITH_TWO_PADS =
      Set.of(
          Category.LED,
          Category.DIODE,
          Category.PROTECTION,
          Category.CAPACITOR,
          Category.RESISTOR,
          Category.INDUCTOR,
          Category.CRYSTAL,
          Category.SWITCH,
          Category.OTHER);

  private final Function<Component, Optional<Identity>> own;
  private final Function<String, Optional<Revisions>> catalogue;
  private final Map<String, Optional<Revisions>> asked = new HashMap<>();
  private final Map<String, Optional<Revisions>> byName = new HashMap<>();

  private final Map<String, Optional<Revisions>> passives = new HashMap<>();
  private final Map<String, String> numbers = new HashMap<>();
  private final Map<String, Revisions> chosen = new LinkedHashMap<>();

  /** For a board that comes with no sheets of its own. */
  public Identities(
      Function<String, Optional<Revisions>> catalogue,
      List<String> choices,
      Function<String, Revisions> find) {
    this(component -> Optional.empty(), catalogue, choices, find);
  }

  /**
   * Takes choices as {@code VALUE=PART}, or as {@code PART} for the {@link #defaultChoice}.
   *
   * @param own by the project's own sheets, which outrank the catalogue
   * @param catalogue the part that has a text as its number, alias or order code
   * @param find the part that a person named; throws if there is none
   */
  public Identities(
      Function<Component, Optional<Identity>> own,
      Function<String, Optional<Revisions>> catalogue,
      List<String> choices,
      Function<String, Revisions> find) {
    this.own = own;
    this.catalogue = catalogue;
    for (String choice : choices.stream().filter(text -> !text.isBlank()).toList()) {
      Choice typed = Choice.of(choice);
      String key = typed.key();
      if (chosen.put(key, find.apply(typed.part())) != null) {
        throw new BadInputException(
            key.isEmpty()
                ? Text.of("board.circuit:identities.two_parts_named_every")
                : Text.of("board.circuit:identities.two_parts_named", key));
      }
    }
  }

  /**
   * A choice that fits no component is a slip, and would leave the person's question unanswered.
   */
  public void requireChoicesOn(Board board) {
    requireOn(board, chosen.keySet());
  }

  public static void requireOn(Board board, Set<String> keys) {
    Set<String> unused = new LinkedHashSet<>(keys);
    unused.remove("");
    board.components().forEach(component -> keys(component).forEach(unused::remove));
    if (!unused.isEmpty()) {
      throw new BadInputException(
          Text.of(
              "board.circuit:identities.no_component_value_reference",
              board.file(),
              Message.either(unused)));
    }
  }

  /** The part that a person chose for its reference, value or footprint. */
  public Optional<Identity> chosen(Component component) {
    return own.apply(component)
        .filter(identity -> identity.by() == Identity.By.CHOICE)
        .or(() -> keys(component).flatMap(key -> choice(key).stream()).findFirst());
  }

  /** The part that a person named without saying for which components. */
  public Optional<Identity> defaultChoice() {
    return choice("");
  }

  /** What a person chose for it, else what the design says, if that can be a part of its kind. */
  public Optional<Identity> fitted(Component component, Kind kind, Predicate<String> namesAPart) {
    return chosen(component)
        .or(
            () ->
                designed(component, namesAPart.or(text -> isRival(text, component)))
                    .or(() -> decoded(component))
                    .filter(identity -> suits(kind, identity)));
  }

  /** Whether it is a maker's number that the component's less sure names do not agree with. */
  private boolean isRival(String text, Component component) {
    String next = text.equals(component.value()) ? component.footprint() : component.value();
    String number =
        numbers.computeIfAbsent(
            text, key -> PartNumbers.ordered(PartNumbers.namedBy(key).toList()));
    return !number.isEmpty() && PartNumbers.areRivals(number, next);
  }

  /** A passive, as its maker's number gives it. */
  private Optional<Identity> decoded(Component component) {
    return Stream.concat(component.codes().stream(), Stream.of(component.value()))
        .flatMap(
            code ->
                passives
                    .computeIfAbsent(
                        code, key -> Passive.part(key).map(part -> new Revisions(part, List.of())))
                    .stream())
        .findFirst()
        .map(part -> new Identity(part, Identity.By.CODE));
  }

  private static boolean suits(Kind kind, Identity identity) {
    Category category = identity.part().chosen().category();
    if (kind == Kind.OTHER || kind == Kind.HOLE) {
      return kind == Kind.OTHER;
    }
    return kind == Kind.CONNECTOR
        ? CONNECTORS.contains(category)
            || (category == Category.OTHER && identity.part().chosen().sheet().pinout().isEmpty())
        : WITH_TWO_PADS.contains(category);
  }

  /**
   * What the design says: by the project's own sheets, else by a code, else by the value, else by
   * the footprint.
   *
   * @param namesAPart whether a text is some part's name. If the catalogue lacks that part, the
   *     less sure sources are not asked, since they would name another.
   */
  public Optional<Identity> designed(Component component, Predicate<String> namesAPart) {
    return own.apply(component)
        .filter(identity -> identity.by() != Identity.By.CHOICE)
        .or(() -> catalogued(component, namesAPart));
  }

  private Optional<Identity> catalogued(Component component, Predicate<String> namesAPart) {
    Optional<Revisions> ordered =
        component.codes().stream().flatMap(code -> lookUp(code).stream()).findFirst();
    if (ordered.isPresent() || component.codes().stream().anyMatch(namesAPart)) {
      return ordered.map(part -> new Identity(part, Identity.By.CODE));
    }
    Optional<Revisions> byValue = named(component.value());
    return byValue.isPresent() || namesAPart.test(component.value())
        ? byValue.map(part -> new Identity(part, Identity.By.VALUE))
        : named(component.footprint()).map(part -> new Identity(part, Identity.By.FOOTPRINT));
  }

  private Optional<Identity> choice(String key) {
    return Optional.ofNullable(chosen.get(key)).map(part -> new Identity(part, Identity.By.CHOICE));
  }

  /** What a choice may call it. */
  public static Stream<String> keys(Component component) {
    return Stream.of(component.reference(), component.value(), component.footprint())
        .filter(key -> !key.isEmpty())
        .map(key -> key.toUpperCase(Locale.ROOT));
  }

  private Optional<Revisions> named(String name) {
    return byName.computeIfAbsent(name, this::within);
  }

  private Optional<Revisions> within(String name) {
    String number = PartNumbers.bare(name, "-");
    // Libraries put their own initials in front, and Eagle adds the package. A driver IC in a 5050
    // body is an LED.
    return lookUp(name)
        .or(() -> lookUp(number))
        .or(() -> lookUp(number.replaceFirst("(?<=\\d)-(?=[A-Za-z]{3})", "")))
        .or(
            () ->
                lookUp(number.replaceFirst("^[A-Za-z]{2,3}-(?=[A-Za-z]{2})|-?5050$", ""))
                    .filter(part -> !part.chosen().isDriver()));
  }

  private Optional<Revisions> lookUp(String text) {
    return text.length() < 3 ? Optional.empty() : asked.computeIfAbsent(text, catalogue);
  }
}
