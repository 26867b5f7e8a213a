package partproof.bulk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.datasheet.extract.TypedBounds;
import partproof.input.BadInputException;
import partproof.input.table.SheetCell;
import partproof.input.table.TableRow;
import partproof.part.Bounds;
import partproof.part.Evidence;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Keys;
import partproof.part.Place;
import partproof.part.Reading;
import partproof.quantity.DecimalMark;
import partproof.quantity.Numbers;
import partproof.quantity.Range;
import partproof.review.TypedText;
import partproof.text.Text;

/**
 * A column that holds a parameter.
 *
 * @param bound min, typ or max; empty if its cells say that themselves
 * @param unit that of a bare number; may be empty
 */
record PartColumn(int index, String key, String bound, String unit) {
  private static final Pattern NUMBER = Pattern.compile(Numbers.FORM);

  boolean hasDecimalComma(TableRow row) {
    return !Keys.info(key).text()
        && numbers(row.text(index))
            .anyMatch(n -> DecimalMark.provenBy(n.replaceFirst("^[-+]", "")) == DecimalMark.COMMA);
  }

  private static Stream<String> numbers(String text) {
    return NUMBER.matcher(Numbers.plain(text)).results().map(MatchResult::group);
  }

  /** What a cell says: one reading, or several joined by "or". */
  List<Reading> readings(TableRow row, String place, DecimalMark mark) {
    SheetCell cell = row.cell(index);
    if (isBlank(cell.text())) {
      return List.of();
    }
    Evidence evidence = new Evidence(Place.cell(place), cell.text());
    if (cell.struckOut()) {
      throw new BadInputException(Text.of("bulk:part_column.cell_struck_out_empty"));
    }
    if (Keys.info(key).text()) {
      boolean choice = key.matches("pin\\..*|protocol\\..*|msl\\.level|design\\..*");
      return Stream.of(choice ? cell.text().split(" or ", -1) : new String[] {cell.text()})
          .map(text -> Reading.of(value(text), evidence))
          .toList();
    }
    if (cell.moment() != null) {
      throw new BadInputException(Text.of("bulk:part_column.spreadsheet_made_date_type"));
    }
    if (cell.number() == null) {
      if (Numbers.plain(cell.text()).matches("\\( ?[\\d.,]+ ?\\)\\D*")) {
        throw new BadInputException(
            Text.of("bulk:part_column.may_negative_write_without", cell.text()));
      }
      // Refuses a number with two meanings, whatever notation it stands in.
      numbers(cell.text()).forEach(digits -> Numbers.parse(digits, mark));
    }
    // The display may be rounded, but a unit in its format counts. 60% is stored as 0.6.
    Double number = cell.text().contains("%") ? null : cell.number();
    String text =
        number == null
            ? cell.text()
            : Figure.format(number) + cell.text().replaceFirst("^[-+\\d.,E ()]+", " ");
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
    boolean yearOrMonth = key.equals(Key.DATE.id()) && text.matches("\\d{4}(\\D\\d{1,2})?");
    return yearOrMonth ? text : TypedText.read(key, text);
  }

  /** What is no plain figure or range, such as 0.7 VDD or 2/3/4 V, is read as a sheet's is. */
  private Bounds bounds(String figures) {
    String own = Keys.info(key).unit();
    Optional<Range> range = Range.parse(figures, DecimalMark.USUAL).map(this::withUnit);
    Optional<Range.Limits> limits =
        range
            .filter(r -> own.isEmpty() || r.amounts().stream().anyMatch(a -> !a.unit().isEmpty()))
            .filter(r -> r.shape() != Range.Shape.TOLERANCE)
            .flatMap(r -> r.in(own));
    if (limits.isEmpty()) {
      return TypedBounds.read(
          key, figures.matches("[^\\p{L}℃%]*") ? figures + " " + unit : figures);
    }
    Double typical = limits.get().typ();
    if (typical != null) {
      // An export's 1000000000 ns has more digits than a sheet's notation allows.
      return bound.isEmpty()
          ? TypedBounds.read(key, Figure.format(typical) + " " + own)
          : Bounds.typical(typical);
    }
    return new Bounds(figure(limits.get().min()), null, figure(limits.get().max()));
  }

  /** The heading's unit, if the cell has none. */
  private Range withUnit(Range range) {
    return range.amounts().stream().anyMatch(amount -> !amount.unit().isEmpty())
        ? range
        : new Range(range.shape(), range.amounts().stream().map(a -> a.orUnit(unit)).toList());
  }

  private static @Nullable Figure figure(@Nullable Double number) {
    return number == null ? null : Figure.of(number);
  }

  private Reading reading(String text, Evidence evidence) {
    String figures = text.replace(" (implausible)", "");
    Bounds bounds = bounds(figures);
    if (!bounds.isOrdered() && figures.equals(text)) {
      throw new BadInputException(Text.of("bulk:part_column.out_order_minimum_maximum", figures));
    }
    if (!bound.isEmpty()) {
      boolean opposite =
          (!bound.equals("min") && text.matches("[≥>].*"))
              || (!bound.equals("max") && text.matches("[≤<].*"));
      if (opposite || bounds.figures().size() != 1) {
        throw new BadInputException(Text.of("bulk:part_column.must_one_figure", text, bound));
      }
      Figure figure = bounds.figures().get(0);
      bounds =
          new Bounds(
              bound.equals("min") ? figure : null,
              bound.equals("typ") ? figure : null,
              bound.equals("max") ? figure : null);
    }
    Reading reading = Reading.of(bounds, evidence);
    return figures.equals(text) ? reading : reading.asImplausible();
  }
}
