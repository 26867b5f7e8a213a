package partproof.reflow.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.table.ColumnMap;
import partproof.input.table.Header;
import partproof.input.table.SeparatedLine;
import partproof.input.table.TableColumn;
import partproof.text.Message;
import partproof.text.Text;

/** A log's columns of numbers, before anything is known of their meaning. */
final class LogTable {
  /** Takes the cells of a row, with the line on which it starts. */
  interface Rows {
    void add(int line, List<String> cells);

    /** A quick way in for a line of bare numbers; false if it must be split into cells. */
    default boolean addIfPlain(int line, String text, char separator) {
      return false;
    }
  }

  /** Finds the rows in lines, and gives back the numbers of the lines that are damaged rows. */
  private interface Source {
    List<Integer> read(Iterable<String> lines, Rows rows);
  }

  private static final int SAMPLE_LINES = 1500;
  private static final int PREVIEW_ROWS = 8;
  private static final int FEWEST_ROWS = 3;
  private static final int MAX_COLUMNS = 256;
  private static final long MAX_CELLS = 20_000_000;
  private static final int MAX_ROWS = 2_000_000;

  private final String file;
  private final List<LogColumn> columns = new ArrayList<>();
  private final List<List<String>> firstRows = new ArrayList<>();
  private final List<Integer> unitColumns = new ArrayList<>();
  private final List<Message> doubts = new ArrayList<>();
  private final List<String> preamble;
  private final boolean sensorsTakeTurns;
  private int[] lines = new int[256];
  private int size;

  LogTable(InputFile input, ColumnMap map) {
    file = input.name();
    LogLines text = LogLines.of(input);
    doubts.addAll(text.doubts());
    List<String> sample =
        StreamSupport.stream(text.lines().spliterator(), false)
            .limit(SAMPLE_LINES)
            .map(line -> line.length() > 20 * MAX_COLUMNS ? "" : line)
            .toList();
    LabelledLines labelled = new LabelledLines(sample);
    List<String> names = labelled.names();
    Source source;
    if (names.isEmpty()) {
      SeparatedLines separated = new SeparatedLines(file, sample);
      names = separated.names();
      source = separated::read;
    } else {
      source =
          (all, rows) -> {
            labelled.read(all, rows);
            return List.of();
          };
    }
    source.read(sample, (line, cells) -> firstRows.add(cells));
    Optional<SharedColumns.Layout> shared = SharedColumns.in(names, firstRows);
    sensorsTakeTurns = shared.isPresent();
    if (shared.isPresent()) {
      names = shared.get().names();
      source = splitBySensor(shared.get(), source);
      firstRows.clear();
      source.read(sample, (line, cells) -> firstRows.add(cells));
    }
    prepare(names, map);
    int expected =
        (int) Math.min(Math.min(text.count(), MAX_ROWS), MAX_CELLS / Math.max(1, columns.size()));
    columns.forEach(column -> column.expect(expected));
    List<Integer> damaged = source.read(text.lines(), new Filler());
    if (!damaged.isEmpty()) {
      doubts.add(Message.of("reflow.read:log_table.damaged_rows", damaged.size(), damaged.get(0)));
    }
    if (!labelled.unread().isEmpty()) {
      doubts.add(
          Message.of(
              "reflow.read:log_table.left_out_readings_which",
              labelled.unread().stream()
                  .map(label -> Message.of("reflow.read:log_table.label", label))
                  .toList(),
              SAMPLE_LINES));
    }
    if (size < FEWEST_ROWS) {
      throw noReadings(file);
    }
    if (!text.ended() && columns.get(columns.size() - 1).endsShort()) {
      doubts.add(Message.of("reflow.read:log_table.left_out_line_which", lines[--size]));
    }
    columns.forEach(column -> column.finish(size));
    preamble = sample.subList(0, Math.min(sample.size(), lines[0] - 1));
  }

  static BadInputException noReadings(String file) {
    return new BadInputException(Text.of("reflow.read:log_table.holds_no_rows_temperature", file));
  }

  List<LogColumn> columns() {
    return columns;
  }

  int size() {
    return size;
  }

  int line(int row) {
    return lines[row];
  }

  /** If so, a row without a sensor's reading is no fault. */
  boolean sensorsTakeTurns() {
    return sensorsTakeTurns;
  }

  /** The lines above the first row. */
  List<String> preamble() {
    return preamble;
  }

  List<Message> doubts() {
    return doubts;
  }

  List<List<String>> firstRows() {
    return firstRows.stream()
        .limit(PREVIEW_ROWS)
        .map(row -> IntStream.range(0, columns.size()).mapToObj(c -> cell(row, c)).toList())
        .toList();
  }

  UnclearLogException unclear(String why) {
    return new UnclearLogException(Text.of("reflow.read:log_table.in_file", file, why));
  }

  /** By its name in any letter case, with or without its unit; else by its number. */
  LogColumn column(String typed, Message option) {
    List<LogColumn> found = columns.stream().filter(c -> c.name().equalsIgnoreCase(typed)).toList();
    if (found.isEmpty()) {
      found =
          columns.stream()
              .filter(
                  c ->
                      typed.equals(String.valueOf(c.number()))
                          || c.name().replaceFirst(" *[(\\[,].*", "").equalsIgnoreCase(typed))
              .toList();
    }
    if (found.size() != 1) {
      throw unclear(
          found.isEmpty()
              ? Text.of(
                  "reflow.read:log_table.names_none_columns", option, typed, LogNotes.list(columns))
              : Text.of(
                  "reflow.read:log_table.names_several_columns",
                  option,
                  typed,
                  LogNotes.list(columns)));
    }
    return found.get(0);
  }

  /** Gives each sensor columns of its own, where the log has them take turns in one. */
  private Source splitBySensor(SharedColumns.Layout layout, Source source) {
    return (all, rows) -> {
      SharedColumns shared = new SharedColumns(layout, rows);
      List<Integer> damaged = source.read(all, shared);
      int strangers = shared.finish();
      if (strangers > 0) {
        doubts.add(Message.of("reflow.read:log_table.unknown_sensors", strangers, SAMPLE_LINES));
      }
      return damaged;
    };
  }

  private void prepare(List<String> names, ColumnMap map) {
    if (names.size() > MAX_COLUMNS) {
      throw new BadInputException(
          Text.of("reflow.read:log_table.more_than_columns_log", file, MAX_COLUMNS));
    }
    char mark = LogColumn.provenMark(firstRows.stream().flatMap(List::stream).toList());
    // A single word only marks the line as one of readings.
    boolean worded =
        IntStream.range(0, names.size()).filter(c -> !wordBefore(c).isEmpty()).count() > 1;
    List<String> headings =
        IntStream.range(0, names.size())
            .mapToObj(c -> names.get(c).isEmpty() && worded ? wordBefore(c) : names.get(c))
            .toList();
    Header header = Header.of(new OvenFormat(), SeparatedLine.row(1, headings), map);
    map.requireUsed(List.of(header));
    for (TableColumn column : header.columns().all()) {
      int c = column.index();
      List<String> cells = filled(c);
      List<String> beside = filled(c + 1);
      String unit = cells.isEmpty() ? "" : Cells.unit(cells.get(cells.size() / 2));
      if (unit.isEmpty() && !beside.isEmpty() && beside.stream().allMatch(LogHeading::isUnit)) {
        unit = beside.get(0);
        unitColumns.add(c + 1);
      }
      columns.add(new LogColumn(column, unit, cells, mark));
    }
  }

  /** In "Temp 25 Target 150" without a header, each number is named by the word before it. */
  private String wordBefore(int column) {
    List<String> words = column == 0 ? List.of() : filled(column - 1).stream().distinct().toList();
    boolean names =
        words.size() == 1
            && words.get(0).matches("\\p{L}{2,}\\d*")
            && !LogHeading.isUnit(words.get(0));
    return names ? words.get(0) : "";
  }

  private List<String> filled(int column) {
    return firstRows.stream().map(row -> cell(row, column)).filter(c -> !c.isEmpty()).toList();
  }

  private void startRow(int line) {
    if ((long) size * columns.size() > MAX_CELLS) {
      throw new BadInputException(Text.of("reflow.read:log_table.more_than_limit_million", file));
    }
    if (size == MAX_ROWS) {
      throw BadInputException.overLimit(file, MAX_ROWS, "rows");
    }
    if (size == lines.length) {
      lines = Arrays.copyOf(lines, size * 2);
    }
    lines[size++] = line;
  }

  private void addRow(int line, List<String> cells) {
    startRow(line);
    boolean sameUnits = true;
    for (int c = 0; c < columns.size(); c++) {
      sameUnits &= columns.get(c).add(cell(cells, c));
    }
    for (int c : unitColumns) {
      String first = cell(firstRows.get(0), c);
      sameUnits &= first.isEmpty() || cell(cells, c).isEmpty() || cell(cells, c).equals(first);
    }
    if (!sameUnits) {
      throw new BadInputException(
          Text.of("reflow.read:log_table.line_unit_changes_within", file, line));
    }
  }

  static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }

  private final class Filler implements Rows {
    private final boolean clockless = columns.stream().noneMatch(LogColumn::isClock);
    private final char[] decimals = new char[columns.size()];
    private final double[] row = new double[columns.size()];

    Filler() {
      for (int c = 0; c < decimals.length; c++) {
        decimals[c] = columns.get(c).decimal();
      }
    }

    @Override
    public void add(int line, List<String> cells) {
      addRow(line, cells);
    }

    @Override
    public boolean addIfPlain(int line, String text, char separator) {
      if (!clockless || !Cells.plainRow(text, separator, decimals, row)) {
        return false;
      }
      startRow(line);
      for (int c = 0; c < row.length; c++) {
        columns.get(c).add(row[c]);
      }
      return true;
    }
  }
}
