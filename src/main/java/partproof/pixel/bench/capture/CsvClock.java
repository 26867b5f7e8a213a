package partproof.pixel.bench.capture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.input.table.TableColumn;
import partproof.input.text.StreamedText;
import partproof.quantity.DecimalMark;
import partproof.quantity.Numbers;
import partproof.text.Text;

/**
 * Turns a time column's cells into ticks, which are samples or picoseconds.
 *
 * @param origin the first row's time
 * @param tick in the column's unit
 */
record CsvClock(BigDecimal origin, BigDecimal tick, boolean countsSamples, DecimalMark mark) {
  /** For a file with a row for each sample, and no times. */
  static final CsvClock ROWS =
      new CsvClock(BigDecimal.ZERO, BigDecimal.ONE, true, DecimalMark.POINT);

  /** {@code cells} are the column's first, which also show its decimal mark. */
  static CsvClock of(
      TableColumn column,
      List<String> cells,
      CsvHead head,
      @Nullable Double sampleNanos,
      StreamedText text) {
    DecimalMark mark = DecimalMark.of(cells.stream());
    if (column.field().equals(CsvFormat.SAMPLE.id())) {
      return new CsvClock(number(cells.get(0), mark, text), BigDecimal.ONE, true, mark);
    }
    mark = mark == DecimalMark.UNKNOWN ? DecimalMark.USUAL : mark;
    BigDecimal origin = number(cells.get(0), mark, text);
    boolean unitAlone = CsvFormat.UNITS.containsKey(column.heading().toLowerCase(Locale.ROOT));
    if (head.isSigroks()
        && column.mapped().isEmpty()
        && (column.heading().equals("Time") || (unitAlone && origin.signum() > 0))) {
      Double stated = head.sampleNanos() == null ? sampleNanos : head.sampleNanos();
      return stated == null ? ROWS : ofSigrok(origin, stated, mark);
    }
    BigDecimal nanos = BigDecimal.valueOf(CsvFormat.nanos(column.unit()).orElseThrow());
    BigDecimal picosecond = new BigDecimal("0.001").divide(nanos, MathContext.DECIMAL64);
    return new CsvClock(origin, picosecond.stripTrailingZeros(), false, mark);
  }

  /**
   * sigrok counts in the largest of s, ms, µs… that a sample lasts. libsigrok 0.5 starts at one
   * period, and adds it up without its fraction: at 24 MHz, 41 ns for 41.67.
   */
  private static CsvClock ofSigrok(BigDecimal origin, double sampleNanos, DecimalMark mark) {
    int places = 12;
    while (places > 0 && Math.pow(10, places - 3) > sampleNanos) {
      places -= 3;
    }
    BigDecimal period =
        BigDecimal.valueOf(Math.max(1, (long) (sampleNanos / Math.pow(10, places - 3))));
    return origin.signum() > 0 && origin.remainder(period).signum() == 0
        ? new CsvClock(origin, period, true, mark)
        : new CsvClock(origin, BigDecimal.ONE.movePointLeft(places), false, mark);
  }

  long ticks(String cell, StreamedText text) {
    try {
      return number(cell, mark, text)
          .subtract(origin)
          .divide(tick, 0, RoundingMode.HALF_UP)
          .longValueExact();
    } catch (ArithmeticException e) {
      throw text.error(Text.of("bench.capture:csv_clock.time_too_far_from", cell));
    }
  }

  private static BigDecimal number(String cell, DecimalMark mark, StreamedText text) {
    try {
      if (cell.indexOf('T') > 0) {
        OffsetDateTime time = OffsetDateTime.parse(cell);
        return BigDecimal.valueOf(time.toEpochSecond()).add(BigDecimal.valueOf(time.getNano(), 9));
      }
      Optional<BigDecimal> number = Numbers.parse(cell, mark);
      if (number.isPresent()) {
        return number.get();
      }
    } catch (BadInputException ambiguous) {
      throw text.error(String.valueOf(ambiguous.getMessage()));
    } catch (DateTimeException e) {
      // Refused below.
    }
    throw text.error(Text.of("bench.capture:csv_clock.not_time", cell));
  }
}
