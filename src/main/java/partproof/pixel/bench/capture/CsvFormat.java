package partproof.pixel.bench.capture;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import partproof.input.table.Field;
import partproof.input.table.Header;
import partproof.input.table.Heading;
import partproof.input.table.TableColumn;
import partproof.input.table.TableFormat;
import partproof.quantity.Amount;

/** The columns of an analyser's export. A channel may have any name, and is told by its levels. */
final class CsvFormat implements TableFormat {
  static final CsvFormat INSTANCE = new CsvFormat();
  static final Field TIME =
      Field.of("time", "times?|timestamp|时间|時間|zeit")
          .withUnits(unit -> nanos(unit).isPresent())
          .repeating();
  static final Field SAMPLE = Field.of("sample", "sample(s|number|no)?").withUnits("").repeating();
  static final Field CHANNEL = Field.of("channel").repeating();

  /** sigrok heads its times with their unit alone. */
  static final Map<String, String> UNITS =
      Map.of(
          "seconds", "s",
          "milliseconds", "ms",
          "microseconds", "us",
          "nanoseconds", "ns",
          "picoseconds", "ps");

  private CsvFormat() {}

  /** How long a time column's unit lasts. Without one, it is in seconds. */
  static Optional<Double> nanos(String unit) {
    String symbol = UNITS.getOrDefault(unit.toLowerCase(Locale.ROOT), unit);
    return new Amount(BigDecimal.ONE, symbol).orUnit("s").in("ns");
  }

  static boolean isTime(TableColumn column) {
    return column.field().equals(TIME.id()) || column.field().equals(SAMPLE.id());
  }

  static boolean isLevel(String cell) {
    return cell.matches("[01X]");
  }

  @Override
  public List<Field> fields() {
    return List.of(TIME, SAMPLE, CHANNEL);
  }

  @Override
  public Optional<Field.Match> match(String text) {
    return UNITS.containsKey(text.toLowerCase(Locale.ROOT))
        ? Optional.of(new Field.Match(TIME, new Heading(TIME.id(), text), 0))
        : TableFormat.super.match(text);
  }

  @Override
  public List<String> missing(Header header) {
    return header.has(SAMPLE.id()) ? List.of() : header.lacking(TIME.id());
  }

  /** A further time or count, such as "Ticks", may be the one that the levels go by. */
  @Override
  public boolean couldChangeAFigure(Heading heading, List<String> cells) {
    return Heading.key(heading.name()).matches("t|ticks?") && !isLevel(cells.get(0));
  }
}
