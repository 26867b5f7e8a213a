package partproof.reflow.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A log in which sensors take turns: one column says whose reading a row holds. Each sensor gets
 * columns of its own.
 */
final class SharedColumns implements LogTable.Rows {
  private static final int MAX_SENSORS = 64;

  private final Layout layout;
  private final LogTable.Rows target;
  private List<String> row = List.of();
  private int start;
  private int strangers;

  /**
   * @param key the column that names the sensor
   * @param times the columns that all sensors have in common
   * @param readings those that they take turns in
   */
  record Layout(
      List<String> given,
      int key,
      List<String> sensors,
      List<Integer> times,
      List<Integer> readings) {
    /** The times, then each sensor's readings. */
    List<String> names() {
      List<String> names = new ArrayList<>(times.stream().map(given::get).toList());
      for (String sensor : sensors) {
        String whose = Cells.isValue(sensor) ? "of " + given.get(key) + " " + sensor : sensor;
        readings.forEach(c -> names.add((given.get(c) + " " + whose).strip()));
      }
      return names;
    }
  }

  SharedColumns(Layout layout, LogTable.Rows target) {
    this.layout = layout;
    this.target = target;
  }

  /** Empty for a log that has a column for each sensor. */
  static Optional<Layout> in(List<String> names, List<List<String>> rows) {
    List<List<String>> columns =
        IntStream.range(0, names.size())
            .mapToObj(c -> rows.stream().map(row -> LogTable.cell(row, c)).toList())
            .toList();
    for (int key = 0; key < names.size(); key++) {
      if (namesSensors(names.get(key), columns.get(key))) {
        List<Integer> times = new ArrayList<>();
        List<Integer> readings = new ArrayList<>();
        for (int c = 0; c < names.size(); c++) {
          if (c != key) {
            (isTime(names.get(c), columns.get(c)) ? times : readings).add(c);
          }
        }
        List<String> sensors = columns.get(key).stream().distinct().toList();
        return Optional.of(new Layout(names, key, sensors, times, readings))
            .filter(layout -> !readings.isEmpty());
      }
    }
    return Optional.empty();
  }

  /** A phase or a heater's state has few values too, but they do not change from row to row. */
  private static boolean namesSensors(String name, List<String> cells) {
    long turns =
        IntStream.range(1, cells.size())
            .filter(i -> !cells.get(i).equals(cells.get(i - 1)))
            .count();
    boolean expected =
        LogHeading.of(name).mayNameSensors()
            ? turns * 2 > cells.size()
            : turns * 10 > cells.size() * 9L
                && LogHeading.of(name).kind() != LogHeading.Kind.OTHER
                && cells.stream()
                    .noneMatch(
                        cell -> Cells.isValue(cell) || cell.matches("(?i)on|off|true|false|"));
    return expected
        && cells.stream().distinct().count() <= Math.min(MAX_SENSORS, cells.size() / 10)
        && cells.stream().allMatch(cell -> cell.matches("\\d+") || !Cells.isValue(cell));
  }

  private static boolean isTime(String name, List<String> cells) {
    double[] numbers =
        cells.stream().mapToDouble(c -> Cells.number(c, '.')).filter(Double::isFinite).toArray();
    return LogHeading.of(name).kind() == LogHeading.Kind.TIME
        || !Double.isNaN(Cells.clock(cells.get(0)))
        || ColumnShape.of(numbers).runsOneWay();
  }

  /** Readings of one time make one row. */
  @Override
  public void add(int line, List<String> cells) {
    int sensor = layout.sensors().indexOf(LogTable.cell(cells, layout.key()));
    if (sensor < 0) {
      strangers++;
      return;
    }
    List<String> times = layout.times().stream().map(c -> LogTable.cell(cells, c)).toList();
    int width = layout.readings().size();
    int first = times.size() + sensor * width;
    if (row.isEmpty()
        || !row.subList(0, times.size()).equals(times)
        || !row.subList(first, first + width).stream().allMatch(String::isEmpty)) {
      finish();
      start = line;
      row = new ArrayList<>(times);
      row.addAll(Collections.nCopies(layout.sensors().size() * width, ""));
    }
    for (int i = 0; i < width; i++) {
      row.set(first + i, LogTable.cell(cells, layout.readings().get(i)));
    }
  }

  /** Hands on the row that is begun, and gives the number of rows of sensors not in the layout. */
  int finish() {
    if (!row.isEmpty()) {
      target.add(start, row);
    }
    row = List.of();
    return strangers;
  }
}
