package partproof.bulk;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.datasheet.extract.TypedBounds;
import partproof.input.BadInputException;
import partproof.input.SheetCell;
import partproof.input.TableRow;
import partproof.part.Bounds;
import partproof.part.Evidence;
import partproof.part.Figure;
import partproof.part.Keys;
import partproof.part.Place;
import partproof.part.Plausibility;
import partproof.part.Reading;
import partproof.review.TypedText;
import partproof.search.ParameterNames;

/**
 * A column that holds a parameter.
 *
 * @param bound min, typ or max; empty if its cells say that themselves
 * @param unit that of a bare number; may be empty
 */
record PartColumn(int index, String key, String bound, String unit) {
  private static final Pattern BRACKETED = Pattern.compile("(.+?) ?[(\\[]([^()\\[\\]]+)[)\\]]");
  private static final Pattern BOUND =
      Pattern.compile("(?i)(.+?)[ ,._(]*(min|typ|max|最小|典型|最大)(?:imum|ical|值|\\.)?[ ,)]*");
  private static final Pattern BOUND_AND_UNIT = Pattern.compile("(?i)\\((min|typ|max), ?");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("\\d,(?!\\d{3}(?!\\d))\\d|(?<!\\d)0,\\d");
  private static final Pattern THREE_AFTER_MARK =
      Pattern.compile("(?<![\\d.,])[1-9]\\d{0,2}([.,])\\d{3}(?![\\d.,])");
  private static final Pattern PLAIN_NUMBER =
      Pattern.compile("-?\\d{1,15}(\\.\\d+)?([eE][-+]?\\d{1,2})?");
  private static final Map<String, String> BOUNDS = Map.of("最小", "min", "典型", "typ", "最大", "max");
  private static final Map<String, String> OTHER_HEADINGS =
      Map.of(
          "PART",
          "mpn",
          "型号",
          "mpn",
          "MANUFACTURER",
          "vendor",
          "MSL",
          "msl.level",
          "REELQUANTITY",
          "packing.reel_quantity");

  /** From headings such as {@code timing.reset.min}, {@code Reset time min (µs)} or 复位时间. */
  static Optional<PartColumn> of(int index, String heading) {
    String folded = Normalizer.normalize(heading, Normalizer.Form.NFKC).replaceAll("\\s+", " ");
    String text = BOUND_AND_UNIT.matcher(folded).replaceFirst("$1 (");
    Matcher unit = BRACKETED.matcher(text);
    return named(index, text, "")
        .or(() -> unit.matches() ? named(index, unit.group(1), unit.group(2)) : Optional.empty());
  }

  private static Optional<PartColumn> named(int index, String name, String unit) {
    Optional<PartColumn> whole = key(name).map(key -> new PartColumn(index, key, "", unit));
    Matcher m = BOUND.matcher(name);
    if (whole.isPresent() || !m.matches()) {
      return whole;
    }
    String bound = BOUNDS.getOrDefault(m.group(2), m.group(2).toLowerCase(Locale.ROOT));
    return key(m.group(1))
        .filter(key -> !Keys.info(key).text())
        .map(key -> new PartColumn(index, key, bound, unit));
  }

  boolean hasDecimalComma(TableRow row) {
    return !Keys.info(key).text() && DECIMAL_COMMA.matcher(row.text(index)).find();
  }

  /**
   * What a cell says: one reading, or several joined by "or".
   *
   * @param decimalCommas whether the table has any, so that a point may group thousands
   */
  List<Reading> readings(TableRow row, boolean decimalCommas) {
    SheetCell cell = row.cell(index);
    if (isBlank(cell.text())) {
      return List.of();
    }
    Evidence evidence = new Evidence(Place.cell(row.place(index)), cell.text());
    if (cell.struckOut()) {
      throw new BadInputException("the cell is struck out; empty it");
    }
    if (Keys.info(key).text()) {
      boolean choice = key.matches("pin\\..*|protocol\\..*|msl\\.level|design\\..*");
      return Stream.of(choice ? cell.text().split(" or ", -1) : new String[] {cell.text()})
          .map(text -> Reading.of(value(text), evidence))
          .toList();
    }
    if (cell.moment() != null) {
      throw new BadInputException("the spreadsheet has made a date of it; type it as text");
    }
    Matcher grouped = THREE_AFTER_MARK.matcher(cell.text());
    while (cell.number() == null && grouped.find()) {
      if (decimalCommas || grouped.group(1).equals(",")) {
        throw new BadInputException(
            "'"
                + grouped.group()
                + "' could be thousands or decimals; leave the mark out, or add a fourth decimal");
      }
    }
    // The display may be rounded, but a unit in its format counts. 60% is stored as 0.6.
    Double number = cell.text().contains("%") ? null : cell.number();
    String text =
        number == null
            ? cell.text()
            : Figure.format(number) + cell.text().replaceFirst("^[-+\\d.,E ]+", " ");
    return Stream.of(text.split(" or ", -1)).map(one -> reading(one.strip(), evidence)).toList();
  }

  static boolean isBlank(String cell) {
    return cell.matches("(?i)|[-–—/]|n/a");
  }

  /** Readings as Partproof writes them, where a figure with no sign of a limit is typical. */
  static List<Reading> described(int index, String key, String text, Evidence evidence) {
    List<Reading> readings = new ArrayList<>();
    for (String one : text.split(" or ", -1)) {
      PartColumn column =
          new PartColumn(index, key, one.matches(".*([≥≤<>~/]| to ).*") ? "" : "typ", "");
      readings.add(
          Keys.info(key).text()
              ? Reading.of(column.value(one), evidence)
              : column.reading(one, evidence));
    }
    return readings;
  }

  private String value(String text) {
    boolean yearOrMonth = key.equals("date") && text.matches("\\d{4}(\\D\\d{1,2})?");
    return yearOrMonth ? text : TypedText.read(key, text);
  }

  private Bounds bounds(String figures) {
    boolean plain = PLAIN_NUMBER.matcher(figures).matches();
    // As in an export, whose 1000000000 ns has more digits than a sheet's notation allows.
    if (plain && !bound.isEmpty() && unit.equals(Keys.info(key).unit())) {
      return Bounds.typical(Double.parseDouble(figures));
    }
    String text = plain ? new BigDecimal(figures).toPlainString() : figures;
    return TypedBounds.read(key, text.matches("[^\\p{L}℃%]*") ? text + " " + unit : text);
  }

  private Reading reading(String text, Evidence evidence) {
    String figures = text.replace(" (implausible)", "");
    Bounds bounds = bounds(figures);
    if (!bound.isEmpty()) {
      boolean opposite =
          (!bound.equals("min") && text.matches("[≥>].*"))
              || (!bound.equals("max") && text.matches("[≤<].*"));
      if (opposite || bounds.figures().size() != 1) {
        throw new BadInputException("'" + text + "' must be one figure, the " + bound);
      }
      Figure figure = bounds.figures().get(0);
      bounds =
          new Bounds(
              bound.equals("min") ? figure : null,
              bound.equals("typ") ? figure : null,
              bound.equals("max") ? figure : null);
    }
    Reading reading = Reading.of(bounds, evidence);
    return figures.equals(text) && Plausibility.allows(key, bounds)
        ? reading
        : reading.asImplausible();
  }

  /** A search's short names, such as "current", would be guesses in a heading. */
  private static Optional<String> key(String name) {
    String bare = ParameterNames.bare(name);
    return ParameterNames.exactly(bare.matches("T[01][HL]") ? "timing." + bare : name)
        .or(() -> Optional.ofNullable(OTHER_HEADINGS.get(bare)));
  }
}
