package partproof.pixel.bench.capture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.input.StreamedFile;
import partproof.input.table.ColumnMap;
import partproof.input.table.Header;
import partproof.input.table.SeparatedLine;
import partproof.input.table.TableColumn;
import partproof.input.text.StreamedText;
import partproof.text.Text;

/** The raw digital export of Saleae Logic, sigrok, DSView and KingstVIS: rows of levels. */
final class CsvCapture extends ChangeList {
  private static final int PACKED_CHANNELS = 16;
  private static final int NO_TIME = -1;
  private static final int SAMPLE_ROWS = 200;

  /** A column of levels. With a {@code radix}, each cell packs all channels in one number. */
  private record LevelColumn(int time, int level, int radix) {}

  private final StreamedFile file;
  private final CsvHead head;
  private final @Nullable Double sampleNanos;
  private final List<String> channels = new ArrayList<>();
  private final List<LevelColumn> columns = new ArrayList<>();
  private final List<String> unread = new ArrayList<>();
  private CsvClock clock = CsvClock.ROWS;

  CsvCapture(StreamedFile file, @Nullable Double stated, ColumnMap map) {
    this.file = file;
    try (StreamedText text = file.text()) {
      head = CsvHead.read(text, file.name(), map);
      sampleNanos = stated == null ? head.sampleNanos() : stated;
      Header header = head.headings(map);
      map.requireUsed(List.of(header));
      header.settle(file.name(), List.of(SeparatedLine.row(text.lineNumber(), head.first())));
      chooseColumns(header.columns().all(), head.first(), text);
    }
  }

  private void chooseColumns(List<TableColumn> header, List<String> first, StreamedText text) {
    int time =
        header.stream()
            .filter(CsvFormat::isTime)
            .mapToInt(TableColumn::index)
            .findFirst()
            .orElse(NO_TIME);
    if (first.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())
        || first.size() <= time) {
      throw text.error(Text.of("bench.capture:csv_capture.row_does_not_fit"));
    }
    for (int i = 0; i < Math.min(header.size(), first.size()); i++) {
      TableColumn column = header.get(i);
      int radix =
          i == 1 && channels.isEmpty()
              ? radix(column.heading(), header.size() == 2 ? first.get(i) : "")
              : 0;
      if (column.state() == TableColumn.State.IGNORED) {
        continue;
      }
      if (CsvFormat.isTime(column)) {
        time = i; // Logic 1 can give each channel a time column of its own.
      } else if (radix > 0) {
        for (int bit = 0; bit < PACKED_CHANNELS; bit++) {
          channels.add("Channel " + bit);
        }
        columns.add(new LevelColumn(time, i, radix));
        break;
      } else if (!column.mapped().isEmpty()
          || (CsvFormat.isLevel(first.get(i)) && !head.isAnalog(i))) {
        channels.add(column.heading());
        columns.add(new LevelColumn(time, i, 0));
      }
    }
    if (channels.isEmpty()) {
      throw text.error(Text.of("bench.capture:csv_capture.no_column_holds_levels"));
    }
    Set<Integer> used =
        columns.stream().flatMap(c -> Stream.of(c.time(), c.level())).collect(Collectors.toSet());
    header.stream()
        .filter(c -> !used.contains(c.index()) && c.mapped().isEmpty() && !c.heading().isEmpty())
        .forEach(c -> unread.add(c.label()));
    List<TableColumn> times =
        header.stream().filter(c -> used.contains(c.index()) && CsvFormat.isTime(c)).toList();
    if (times.stream().map(TableColumn::describe).distinct().count() > 1) {
      throw text.error(Text.of("bench.capture:csv_capture.channels_times_different_units"));
    }
    if (!times.isEmpty()) {
      clock = CsvClock.of(times.get(0), firstCells(times.get(0).index()), head, sampleNanos, text);
    }
    if (clock.countsSamples() && sampleNanos == null) {
      throw text.error(Text.of("bench.capture:csv_capture.rows_count_samples_give"));
    }
  }

  private List<String> firstCells(int column) {
    try (StreamedText text = file.text()) {
      return Stream.generate(text::line)
          .takeWhile(Objects::nonNull)
          .skip(head.lines())
          .limit(SAMPLE_ROWS)
          .map(line -> cell(SeparatedLine.cells(line, head.separator()), column))
          .toList();
    }
  }

  /** 0 for a column of one channel. */
  private static int radix(String heading, String first) {
    return switch (heading.toLowerCase(Locale.ROOT).replace(" ", "")) {
      case "data[hex]" -> 16;
      case "data[dec]" -> 10;
      case "data[bin]" -> 2;
      default -> first.startsWith("0x") ? 16 : 0;
    };
  }

  @Override
  public List<String> channels() {
    return channels;
  }

  @Override
  public List<String> unread() {
    return unread;
  }

  @Override
  public @Nullable Double sampleNanos() {
    return sampleNanos;
  }

  @Override
  public double tickNanos() {
    return clock.countsSamples() && sampleNanos != null ? sampleNanos : 0.001;
  }

  @Override
  OptionalLong read(Changes changes) {
    long[] times = new long[columns.size()];
    Arrays.fill(times, Long.MIN_VALUE);
    try (StreamedText text = file.text()) {
      for (int i = 0; i < head.lines(); i++) {
        text.line();
      }
      long rows = 0;
      for (String line = text.line(); line != null; line = text.line()) {
        if (!CsvHead.isRemark(line)
            && !row(rows++, SeparatedLine.cells(line, head.separator()), times, text, changes)) {
          return OptionalLong.empty();
        }
      }
    }
    return Arrays.stream(times).max();
  }

  private boolean row(
      long number, List<String> cells, long[] times, StreamedText text, Changes changes) {
    for (int i = 0; i < times.length; i++) {
      LevelColumn column = columns.get(i);
      boolean timed = column.time() != NO_TIME;
      String time = cell(cells, column.time());
      String level = cell(cells, column.level());
      if (level.isEmpty() && ((timed && time.isEmpty()) || text.unended())) {
        continue;
      }
      boolean shared = i > 0 && columns.get(i - 1).time() == column.time();
      long tick = !timed ? number : shared ? times[i - 1] : clock.ticks(time, text);
      if (tick < times[i]) {
        throw text.error(Text.of("bench.capture:csv_capture.time_runs_backwards", time));
      }
      times[i] = tick;
      boolean wanted =
          column.radix() == 0
              ? changes.level(i, tick, level(level, text))
              : unpack(packed(level, column.radix(), text), tick, changes);
      if (!wanted) {
        return false;
      }
    }
    return true;
  }

  private static String cell(List<String> cells, int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  private static Level level(String cell, StreamedText text) {
    return switch (cell) {
      case "0", "1", "X" -> Level.of(cell.charAt(0));
      default -> throw text.error(Text.of("bench.capture:csv_capture.not_level_export_raw", cell));
    };
  }

  private static long packed(String cell, int radix, StreamedText text) {
    String digits = cell.replace(" ", "");
    try {
      return Long.parseUnsignedLong(
          digits.startsWith(radix == 2 ? "0b" : "0x") ? digits.substring(2) : digits, radix);
    } catch (NumberFormatException e) {
      throw text.error(Text.of("bench.capture:csv_capture.not_number_base_export", cell, radix));
    }
  }

  private static boolean unpack(long levels, long tick, Changes changes) {
    boolean wanted = true;
    for (int bit = 0; bit < PACKED_CHANNELS && wanted; bit++) {
      wanted = changes.level(bit, tick, Level.of(((levels >> bit) & 1) == 1));
    }
    return wanted;
  }
}
