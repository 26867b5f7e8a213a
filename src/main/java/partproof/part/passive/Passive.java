package partproof.part.passive;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.part.Bounds;
import partproof.part.Category;
import partproof.part.Datasheet;
import partproof.part.Evidence;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.part.Source;

/**
 * A resistor, capacitor or inductor that is known without a datasheet. Each reading is derived, and
 * cites the number or text that it comes from.
 *
 * @param readings the likeliest first; a text such as 103 has two meanings
 */
public record Passive(Category category, Map<Key, List<Reading>> readings) {
  /** The revision of a part that is known by its number alone. */
  public static final String REVISION = "number";

  private static final Map<Category, Key> VALUE_KEYS =
      Map.of(
          Category.RESISTOR, Key.PASSIVE_RESISTANCE,
          Category.CAPACITOR, Key.PASSIVE_CAPACITANCE,
          Category.INDUCTOR, Key.PASSIVE_INDUCTANCE);

  /** Far less than the 0.8 % between 1.2 and 1.21, which are different parts. */
  private static final double SAME = 1e-6;

  /** A maker's number, and nothing else, in a scheme of {@code schemes.tsv}. */
  public static Optional<Passive> numbered(String number) {
    return Scheme.decode(number);
  }

  /** What a value or a description says of a part of this category. */
  public static Passive described(Category category, String text) {
    return PassiveText.read(category, text);
  }

  /** The size and the dielectric in a footprint's name, whose other figures are no values. */
  public static Passive onFootprint(Category category, String footprint) {
    // A spreadsheet drops the zero of 0603.
    String name = footprint.replaceFirst("^(?=(?:201|402|603|805)$)", "0");
    Map<Key, List<Reading>> kept = new LinkedHashMap<>(described(category, name).readings);
    kept.keySet().retainAll(List.of(Key.PACKAGE_NAME, Key.PASSIVE_DIELECTRIC));
    return new Passive(category, kept);
  }

  /** From all that a BOM or a board calls one part. A number outranks words, as it is ordered. */
  public static Passive of(Category category, List<String> texts) {
    return Stream.concat(
            texts.stream().flatMap(text -> numbersIn(text).stream()).limit(1),
            texts.stream().map(text -> described(category, text)))
        .filter(each -> each.category == category)
        .reduce(none(category), Passive::or);
  }

  /** Each maker's number among the words of a text. */
  public static List<Passive> numbersIn(String text) {
    return numbered(text)
        .map(List::of)
        .orElseGet(() -> PassiveText.words(text).flatMap(word -> numbered(word).stream()).toList());
  }

  /** By a designator such as R1 or C_12, else by a word such as "capacitor". */
  public static Optional<Category> categoryOf(String designator, String text) {
    return PassiveText.category(designator, text);
  }

  static Passive none(Category category) {
    return new Passive(category, Map.of());
  }

  /** In Ω, µF or µH. */
  public Optional<Double> value() {
    return figure(valueKey());
  }

  /** The rated voltage. */
  public Optional<Double> volts() {
    return figure(Key.PASSIVE_VOLTAGE);
  }

  /** In per cent. */
  public Optional<Double> tolerance() {
    return figure(Key.PASSIVE_TOLERANCE);
  }

  /** Such as {@code X7R}, {@code tantalum} or {@code electrolytic}. */
  public Optional<String> dielectric() {
    return first(Key.PASSIVE_DIELECTRIC).map(Reading::value);
  }

  public boolean isPolarised() {
    return dielectric().filter(name -> name.matches("tantalum|electrolytic")).isPresent();
  }

  /** The chip's size in inches, such as {@code 0603}. */
  public Optional<String> size() {
    return first(Key.PACKAGE_NAME).map(Reading::value);
  }

  public Key valueKey() {
    return VALUE_KEYS.getOrDefault(category, Key.PASSIVE_RESISTANCE);
  }

  /** With each gap filled from {@code other}. */
  public Passive or(Passive other) {
    Map<Key, List<Reading>> all = new LinkedHashMap<>(readings);
    other.readings.forEach(all::putIfAbsent);
    return new Passive(category, all);
  }

  /**
   * The keys in which this part is not what was asked for. A higher voltage or a closer tolerance
   * will do, and so will any meaning of a text that has several.
   */
  public List<Key> shortOf(Passive asked) {
    if (category != asked.category) {
      return List.of(Key.CATEGORY);
    }
    return Stream.of(valueKey(), Key.PASSIVE_VOLTAGE, Key.PASSIVE_TOLERANCE, Key.PACKAGE_NAME)
        .filter(key -> !all(key).isEmpty() && !asked.all(key).isEmpty())
        .filter(
            key ->
                all(key).stream()
                    .noneMatch(has -> asked.all(key).stream().anyMatch(w -> meets(key, has, w))))
        .toList();
  }

  private static boolean meets(Key key, Reading has, Reading wanted) {
    if (has.value() != null) {
      return has.value().equals(wanted.value());
    }
    double more = number(has) - number(wanted);
    return Math.abs(more) <= SAME * number(wanted)
        || (key.equals(Key.PASSIVE_VOLTAGE) && more > 0)
        || (key.equals(Key.PASSIVE_TOLERANCE) && more < 0);
  }

  /** Its values as a sheet's. Nothing is said of moisture or reflow. */
  public Datasheet sheet() {
    List<Parameter> parameters = new ArrayList<>();
    readings.forEach(
        (key, all) -> parameters.add(Parameter.extracted(key.id(), all.get(0), List.of())));
    first(valueKey())
        .or(() -> readings.keySet().stream().findFirst().flatMap(this::first))
        .map(any -> derived(Reading.of(category.label(), any.mainEvidence())))
        .ifPresent(said -> parameters.add(Parameter.extracted(Key.CATEGORY.id(), said, List.of())));
    parameters.sort(Comparator.comparing(Parameter::key, Keys.ORDER));
    return new Datasheet(parameters, List.of(), List.of());
  }

  /** The part that a maker's number names, for which no document is at hand. */
  public static Optional<Part> part(String number) {
    String mpn = number.strip().toUpperCase(Locale.ROOT);
    return numbered(mpn).map(passive -> new Part(mpn, REVISION, Source.NUMBER, passive.sheet()));
  }

  /** Such as {@code 100 nF 50 V ±10 % X7R 0603}. */
  public String describe() {
    return Stream.of(
            valueKey(),
            Key.PASSIVE_VOLTAGE,
            Key.PASSIVE_TOLERANCE,
            Key.PASSIVE_DIELECTRIC,
            Key.PACKAGE_NAME)
        .map(this::describe)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** Empty if it is not known. */
  public String describe(Key key) {
    if (key.equals(Key.CATEGORY)) {
      return category.label();
    }
    return first(key)
        .map(
            reading ->
                reading.value() != null
                    ? reading.value()
                    : key.equals(valueKey())
                        ? prefixed(number(reading))
                        : (key.equals(Key.PASSIVE_TOLERANCE) ? "±" : "")
                            + Figure.format(number(reading))
                            + " "
                            + Keys.info(key.id()).unit())
        .orElse("");
  }

  private String prefixed(double value) {
    List<String> units =
        switch (category) {
          case CAPACITOR -> List.of("pF", "nF", "µF");
          case INDUCTOR -> List.of("pH", "nH", "µH", "mH");
          default -> List.of("µΩ", "mΩ", "Ω", "kΩ", "MΩ");
        };
    int thousands = value == 0 ? 0 : (int) Math.floor(Math.log10(value) / 3 + SAME);
    int step = Math.max(-2, Math.min(units.size() - 3, thousands));
    return Figure.format(value / Math.pow(1000, step)) + " " + units.get(step + 2);
  }

  /** With one more meaning of a value, a voltage or a tolerance. */
  Passive with(Key key, double number, Evidence evidence) {
    double exact = new BigDecimal(number, new MathContext(9)).doubleValue();
    Bounds bounds = key.equals(valueKey()) ? Bounds.typical(exact) : Bounds.atMost(exact);
    return with(key, Reading.of(bounds, evidence));
  }

  Passive with(Key key, Reading reading) {
    Map<Key, List<Reading>> more = new LinkedHashMap<>(readings);
    more.put(key, Stream.concat(all(key).stream(), Stream.of(derived(reading))).toList());
    return new Passive(category, more);
  }

  private static Reading derived(Reading reading) {
    return reading.by(Reading.Method.DERIVED);
  }

  /** The likeliest reading, with its evidence. */
  public Optional<Reading> first(Key key) {
    return all(key).stream().findFirst();
  }

  private List<Reading> all(Key key) {
    return readings.getOrDefault(key, List.of());
  }

  private Optional<Double> figure(Key key) {
    return first(key).map(Passive::number);
  }

  private static double number(Reading reading) {
    return reading.bounds().centre().orElseThrow();
  }
}
