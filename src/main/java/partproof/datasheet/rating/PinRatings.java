package partproof.datasheet.rating;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import partproof.datasheet.pins.Pinout;
import partproof.datasheet.prose.Phrase;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Keys;

/** Gives each pin the voltage rating of the row that names it. */
final class PinRatings {
  private static final Phrase OTHER_PINS = Ratings.WORDS.compile("{other_pins}");
  private static final Phrase PASSING = Ratings.WORDS.compile("{transient}");
  private static final Phrase BY_PACKAGE =
      Ratings.WORDS.compile("qf[np]|sop|soic|sot-?\\d|dfn|bga");
  private static final Phrase SUPPLY_PIN =
      Ratings.WORDS.compile("(?i)[adp]?v(?:dd|cc|in).*|in|v\\+|vs|vbat|v\\d+|\\dv\\d");
  private static final Phrase MAIN_PIN = Ratings.WORDS.compile("(?i)v(?:dd|cc|in)|in");

  private final Ratings ratings;
  private final List<Statement> rows;

  PinRatings(Ratings ratings) {
    this.ratings = ratings;
    rows =
        ratings.all().stream()
            .filter(row -> row.isRating() && row.key().matches("|rating\\.(?:supply|\\w+_voltage)"))
            .filter(row -> !PASSING.isIn(row.row().text()))
            .toList();
  }

  void claim(List<Pinout> pinouts) {
    if (ratings.isLight() || ratings.isDiscrete()) {
      return;
    }
    for (Pinout pinout : pinouts) {
      Map<String, Statement> byName = byName(pinout);
      for (Pinout.Entry pin : pinout.pins()) {
        Key key = new Key("pin_rating." + pin.id());
        Optional<Statement> row =
            names(pin).stream().filter(byName::containsKey).map(byName::get).findFirst();
        Bounds volts = row.map(this::toGround).orElse(Bounds.NONE);
        if (row.isPresent() && !volts.isEmpty() && Keys.isKnown(key.id())) {
          // It goes to the same variants as the pin's name.
          ratings
              .claims()
              .beside(
                  new Key("pin_name." + pin.id()),
                  pin.evidence(),
                  pinout.label(),
                  key,
                  row.get().reading().withBounds(volts));
          row.get().row().markUnderstood();
        }
      }
    }
  }

  private static List<String> names(Pinout.Entry pin) {
    return Arrays.stream(pin.name().split("[/,]", -1))
        .map(RatedPins::plain)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** The first row that names each pin. One that rates it against another pin has no bounds. */
  private Map<String, Statement> byName(Pinout pinout) {
    Set<String> pins =
        pinout.pins().stream().flatMap(pin -> names(pin).stream()).collect(Collectors.toSet());
    Map<String, Statement> byName = new HashMap<>();
    Map<String, Statement> unrated = new HashMap<>();
    Statement others = null;
    boolean allPlaced = true;
    for (Statement row : rows) {
      RatedPins rated = RatedPins.of(words(row), pins);
      Set<String> named = row.is(Key.RATING_SUPPLY) ? supplyPins(row, rated, pins) : rated.named();
      rated.excepted().forEach(name -> unrated.put(name, row.with(Bounds.NONE)));
      if (row.says(BY_PACKAGE) || (!row.variant().isEmpty() && named.isEmpty())) {
        allPlaced = false;
        continue;
      }
      for (String name : named) {
        if (rated.toGround()) {
          byName.putIfAbsent(name, row);
        } else {
          unrated.put(name, row.with(Bounds.NONE));
        }
      }
      if (others == null && row.says(OTHER_PINS)) {
        others = row;
      } else {
        allPlaced &= !named.isEmpty() || row.is(Key.RATING_SUPPLY);
      }
    }
    unrated.forEach(byName::putIfAbsent);
    // A row for "5 V tolerant pins" names none, so it is not known which the other pins are.
    if (others != null && allPlaced) {
      for (Pinout.Entry pin : pinout.pins()) {
        List<String> names = names(pin);
        if (!pin.id().equals(Pinout.PAD)
            && !names.isEmpty()
            && names.stream()
                .allMatch(
                    name ->
                        RatedPins.isPin(name)
                            && !SUPPLY_PIN.is(name)
                            && !byName.containsKey(name))) {
          byName.put(names.get(0), others);
        }
      }
    }
    return byName;
  }

  /** Without test conditions, which name pins that are not rated, or the symbol of any input. */
  private String words(Statement row) {
    String words =
        row.words().stream()
            .filter(cell -> !cell.matches(".*[=<>≤≥].*"))
            .collect(Collectors.joining(" | "));
    return row.is(Key.RATING_INPUT_VOLTAGE)
            && ratings.category().matches("logic|mcu|memory|amplifier")
        ? words.replaceAll("\\bVIN\\b", "")
        : words;
  }

  /** "Supply voltage" need not name its pin, where the package has only one such. */
  private Set<String> supplyPins(Statement row, RatedPins rated, Set<String> pins) {
    if (!rated.named().isEmpty()) {
      return rated.named();
    }
    Set<String> supplies = new HashSet<>(pins);
    supplies.removeIf(
        name -> !SUPPLY_PIN.is(name) || (name.equals("IN") && !ratings.isConverter()));
    boolean sole = supplies.size() == 1 && ratings.of(Key.RATING_SUPPLY).equals(List.of(row));
    return sole && supplies.stream().allMatch(MAIN_PIN::is) ? supplies : Set.of();
  }

  /** A figure is stored only if it is to ground, or follows the main supply. */
  private Bounds toGround(Statement row) {
    Bounds volts = row.bounds().limits();
    return ratings.isMainSupply(row.follows())
        ? volts
        : new Bounds(plain(volts.min()), null, plain(volts.max()));
  }

  private static @Nullable Figure plain(@Nullable Figure figure) {
    return figure == null || figure.isRelative() ? null : figure;
  }
}
