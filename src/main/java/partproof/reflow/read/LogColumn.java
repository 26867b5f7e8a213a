package partproof.reflow.read;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import partproof.input.table.TableColumn;

/** A column of a log, whatever it turns out to hold. */
final class LogColumn {
  private final TableColumn column;
  private final LogHeading heading;
  private final String unit;
  private final boolean clock;
  private final boolean oneColon;
  private final char decimal;
  private double[] values = new double[256];
  private int size;

  /**
   * Takes its form from the first cells.
   *
   * @param unit that its cells, or those beside them, name
   * @param fileMark the decimal mark that other columns prove, or 0
   */
  LogColumn(TableColumn column, String unit, List<String> sample, char fileMark) {
    this.column = column;
    this.unit = unit;
    heading =
        LogHeading.of(
            column.mapped().isEmpty()
                ? LogHeading.withUnit(column.heading(), unit)
                : LogHeading.withUnit(
                    column.field(), column.unit().isEmpty() ? unit : column.unit()));
    clock = sample.stream().filter(c -> !Double.isNaN(Cells.clock(c))).count() * 2 > sample.size();
    oneColon = sample.stream().filter(c -> c.matches("\\d+:\\d\\d?")).count() * 2 > sample.size();
    decimal = decimalMark(sample, fileMark);
  }

  /** The commoner of the decimal marks that the cells prove, or 0. */
  static char provenMark(List<String> cells) {
    int[] marks = cells.stream().mapToInt(Cells::provenMark).filter(mark -> mark != 0).toArray();
    if (marks.length == 0) {
      return 0;
    }
    return IntStream.of(marks).filter(mark -> mark == ',').count() * 2 > marks.length ? ',' : '.';
  }

  private static char decimalMark(List<String> sample, char fileMark) {
    char proven = provenMark(sample);
    if (proven != 0 || fileMark != 0) {
      return proven != 0 ? proven : fileMark;
    }
    // 500 beside 1,000 and 1,500 shows thousands; 25,125 among its like shows decimals.
    char seen = sample.stream().anyMatch(cell -> cell.contains(",")) ? ',' : '.';
    boolean thousands =
        sample.stream().anyMatch(cell -> cell.matches("\\d{3}"))
            && sample.stream().anyMatch(cell -> cell.matches("\\d+[.,]\\d{3}"));
    return thousands ? Cells.other(seen) : seen;
  }

  /** Spares a long log the copying as it grows. */
  void expect(int rows) {
    values = new double[Math.max(values.length, rows)];
  }

  /** False if the cell names another unit than the column's. */
  boolean add(String cell) {
    add(clock ? Cells.clock(cell) : Cells.number(cell, decimal));
    String own = clock ? "" : Cells.unit(cell);
    return own.isEmpty() || unit.isEmpty() || own.equalsIgnoreCase(unit);
  }

  void add(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size * 2);
    }
    values[size++] = value;
  }

  char decimal() {
    return decimal;
  }

  /** Keeps so many rows. */
  void finish(int rows) {
    size = rows;
    values = rows == values.length ? values : Arrays.copyOf(values, rows);
  }

  /** Whether the last number lacks leading digits that the one before has. */
  boolean endsShort() {
    return size > 1 && values[size - 2] >= 10 && values[size - 1] < values[size - 2] / 5;
  }

  /** Counted from 1. */
  int number() {
    return column.index() + 1;
  }

  boolean isNamed() {
    return !column.heading().isEmpty();
  }

  String name() {
    return isNamed() ? column.heading() : "column " + number();
  }

  /** Whether a person said that it holds this field; for an empty one, to ignore it. */
  boolean isMappedTo(String field) {
    return !column.mapped().isEmpty() && column.field().equals(field);
  }

  LogHeading heading() {
    return heading;
  }

  boolean isClock() {
    return clock;
  }

  /** Such as 12:30, which may be minutes and seconds or hours and minutes. */
  boolean hasOneColon() {
    return oneColon;
  }

  /** Not a copy. NaN where a cell is no number. */
  double[] values() {
    return values;
  }

  /** A few thousand of the numbers, in order and from the whole column. */
  double[] thinned() {
    int step = size / 5000 + 1;
    double[] some =
        IntStream.range(0, (size + step - 1) / step)
            .mapToDouble(i -> values[i * step])
            .filter(Double::isFinite)
            .toArray();
    // A probe that is read in every other row may fall between the steps.
    return some.length > 0 ? some : Arrays.stream(values).filter(Double::isFinite).toArray();
  }
}
