package partproof.datasheet.rating;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import partproof.datasheet.extract.Section;
import partproof.datasheet.prose.Phrase;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;

/** Tells the main supply from the others, and from a logic input. */
final class Supplies {
  /** Likeliest first. An INPUT is not named VIN; BIAS is a converter's VCC. */
  private static final List<Kind> ORDER = List.of(Kind.MAIN, Kind.INPUT, Kind.BIAS, Kind.LESSER);

  private enum Kind {
    MAIN,
    INPUT,
    BIAS,
    LESSER
  }

  private static final Phrase INPUT_NAME =
      Ratings.WORDS.compile("vin|(?:^|[|(,])in(?![a-z])|^into");
  private static final Key OUTPUT_RATING = new Key("rating.output_voltage");
  private static final Phrase POWER_INPUT = Ratings.WORDS.compile("{power_input}");
  private static final Phrase NOT_POWER_INPUT = Ratings.WORDS.compile("{not_power_input}");
  private static final Phrase LESSER = Ratings.WORDS.compile("{lesser_supply}");
  private static final Phrase MAIN_NAME = Ratings.WORDS.compile("{main_supply}");
  private static final Phrase PASSING = Ratings.WORDS.compile("{transient}");
  private static final Phrase ONE_OF_TWO = Ratings.WORDS.compile("vcc\\(?([ab])\\b");
  private static final Phrase NO_LOGIC =
      Ratings.WORDS.compile("vout.*(?:输入|input)|usb|differen|analog|cc1|d[pm]\\b|fb");
  private static final Pattern SOME_PINS = Pattern.compile("(?<![除A-Z])(?!V|DC|IO)[A-Z]{2}");

  private final Ratings ratings;
  private final String category;
  private final boolean ratesSupply;
  private final boolean givesSupply;

  Supplies(Ratings ratings) {
    this.ratings = ratings;
    category = ratings.category();
    ratesSupply = !ratings.of(Key.RATING_SUPPLY).isEmpty();
    givesSupply = ratesSupply || !ratings.of(Key.ELECTRICAL_SUPPLY).isEmpty();
  }

  void claim() {
    List<Statement> rated = new ArrayList<>();
    List<Statement> working = new ArrayList<>();
    for (Statement statement : ratings.all()) {
      if (rank(statement) != Ratings.NEVER) {
        (isRating(statement) ? rated : working).add(named(statement));
      }
    }
    rated = Ratings.best(rated, this::rank);
    ratings.claim(Key.RATING_SUPPLY, rated);
    if (!ratings.isLight() && rated.stream().anyMatch(each -> !isLesser(each))) {
      // The range of an ADC's supply must not stand in for one that could not be read.
      working.removeIf(Supplies::isLesser);
    }
    ratings.claim(Key.ELECTRICAL_SUPPLY, widest(working));
    if (!ratings.isDiscrete()) {
      claimSignals(Key.RATING_INPUT_VOLTAGE, rated);
      claimSignals(OUTPUT_RATING, rated);
    }
  }

  /** Of a converter, an "input voltage" that is not its supply is one pin's. */
  private void claimSignals(Key key, List<Statement> supplies) {
    List<Statement> rows =
        ratings.of(key).stream()
            .filter(each -> supplies.stream().noneMatch(s -> s.row().equals(each.row())))
            .filter(each -> ratings.isMainSupply(each.follows()))
            .filter(each -> !ratings.isConverter() || key.equals(OUTPUT_RATING))
            .toList();
    ratings.claim(key, ratings.isKnownComponent() ? mostGeneral(rows) : rows);
  }

  /** Of the first table's rows, those that name no pin. */
  private List<Statement> mostGeneral(List<Statement> rows) {
    return Ratings.best(
        Ratings.best(rows, ratings::tableOf),
        row ->
            row.says(NO_LOGIC)
                ? Ratings.NEVER
                : SOME_PINS.matcher(String.join(" ", row.words())).find() ? 1 : 0);
  }

  /** A module's summary gives its storage range too, yet its supply range is the working one. */
  private boolean isRating(Statement statement) {
    Figure least = statement.bounds().min();
    return statement.isRating()
        && (ratings.isLight()
            || !ratings.isKnownComponent()
            || statement.section().headed() == Section.Kind.RATINGS
            || least == null
            || least.constant() <= 0);
  }

  private int rank(Statement statement) {
    boolean supply = statement.is(Key.RATING_SUPPLY) || statement.is(Key.ELECTRICAL_SUPPLY);
    if (statement.bounds().isEmpty()
        || !statement.follows().isEmpty()
        || category.matches("mosfet|bjt|diode|capacitor|resistor|inductor|connector")
        || (statement.section().kind() == Section.Kind.UNKNOWN && !ratings.isKnownComponent())) {
      // Without a heading, a pixel's range could be either the rating or the working range.
      return Ratings.NEVER;
    }
    if (ratings.isLight()) {
      return supply ? 0 : Ratings.NEVER;
    }
    boolean input = isPowerInput(statement);
    boolean vague = statement.bounds().limits().isEmpty();
    if (!supply && (!input || vague)) {
      return Ratings.NEVER;
    }
    Kind kind = kind(statement, supply, input);
    boolean brief = statement.says(PASSING) || PASSING.isIn(statement.row().text());
    // A row with limits comes first, then the likelier kind, then a lasting voltage.
    return ((vague ? ORDER.size() : 0) + ORDER.indexOf(kind)) * 2 + (brief ? 1 : 0);
  }

  private Kind kind(Statement statement, boolean supply, boolean input) {
    if (!ratings.isConverter()) {
      return !supply ? Kind.INPUT : isLesser(statement) ? Kind.LESSER : Kind.MAIN;
    }
    if (input) {
      return statement.says(INPUT_NAME) ? Kind.MAIN : Kind.INPUT;
    }
    return isLesser(statement) ? Kind.LESSER : Kind.BIAS;
  }

  private static boolean isLesser(Statement statement) {
    return statement.says(LESSER) && !statement.says(MAIN_NAME);
  }

  /** On a logic part, "input voltage" is that of a signal. */
  private boolean isPowerInput(Statement statement) {
    boolean mayHaveOne =
        ratings.isConverter()
            || (category.matches("other|led_driver|interface|switch|module")
                && !(statement.isRating() ? ratesSupply : givesSupply));
    return mayHaveOne
        && (statement.key().isEmpty() || statement.key().matches(".*(?:supply|input_voltage)"))
        && statement.says(POWER_INPUT)
        && !statement.says(NOT_POWER_INPUT);
  }

  private static Statement named(Statement statement) {
    return ONE_OF_TWO
        .first(statement.row().text())
        .map(at -> statement.under("VCC" + at.group(1).toUpperCase(Locale.ROOT)))
        .orElse(statement);
  }

  /** Later tables repeat the supply for each peripheral, with a range as wide or narrower. */
  private List<Statement> widest(List<Statement> working) {
    List<Statement> best = new ArrayList<>(Ratings.best(working, this::rank));
    if (best.isEmpty() || ratings.isLight()) {
      return best;
    }
    best.sort(Comparator.comparing(each -> each.section().kind() != Section.Kind.ADVICE));
    Statement first = best.get(0);
    Bounds range = first.bounds();
    return best.stream()
        .filter(
            each ->
                ratings.tableOf(each) == ratings.tableOf(first)
                    || !each.variant().equals(first.variant())
                    || !first.isRange()
                    || !range.covers(each.bounds()))
        .toList();
  }
}
