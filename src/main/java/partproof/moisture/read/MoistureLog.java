package partproof.moisture.read;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.table.ColumnMap;
import partproof.input.table.Columns;
import partproof.input.table.HeadedTable;
import partproof.input.table.Header;
import partproof.input.table.TableFile;
import partproof.input.table.TableRow;
import partproof.input.table.TableSheet;
import partproof.input.table.UnclearColumnsException;
import partproof.moisture.BagLabel;
import partproof.moisture.EventKind;
import partproof.moisture.ReelEvent;
import partproof.quantity.DateOrder;
import partproof.quantity.DecimalMark;
import partproof.quantity.TypedTime;
import partproof.text.Text;

/**
 * A moisture log, from separated text or a workbook.
 *
 * @param reels in the order in which the file first names them
 */
public record MoistureLog(List<LoggedReel> reels, Columns columns) {
  private static final int MAX_TITLE_ROWS = 50;
  private static final int MAX_ROWS = 50_000;

  /**
   * Refuses a log that a person must explain.
   *
   * @param zone of the times that name none
   * @param order null to let the file's dates decide
   */
  public static MoistureLog read(
      InputFile file, ZoneId zone, @Nullable DateOrder order, ColumnMap map) {
    List<HeadedTable> tables = tables(file, map);
    List<LogRow> rows =
        tables.stream()
            .flatMap(table -> table.rows().stream().map(row -> new LogRow(table.header(), row)))
            .toList();
    if (rows.size() > MAX_ROWS) {
      throw BadInputException.overLimit(file.name(), MAX_ROWS, "rows");
    }
    Set<DateOrder> orders = LogDates.orders(rows.stream().filter(LogRow::isEvent).toList(), order);
    DecimalMark mark =
        DecimalMark.of(
            Stream.of(LogColumn.TEMPERATURE, LogColumn.HUMIDITY, LogColumn.FLOOR_LIFE)
                .flatMap(column -> rows.stream().map(row -> row.text(column))));
    List<LoggedReel> reels = new ArrayList<>();
    for (List<LogRow> own : byReel(rows).values()) {
      List<ReelEvent> events =
          own.stream()
              .filter(LogRow::isEvent)
              .map(row -> row.read(() -> event(row, zone, orders)))
              .toList();
      if (!events.isEmpty()) {
        reels.add(reel(own, events, mark));
      }
    }
    if (reels.isEmpty()) {
      throw new BadInputException(
          Text.of("moisture.read:moisture_log.header_but_no_events", file.name()));
    }
    boolean newestFirst = reels.stream().mapToInt(MoistureLog::direction).sum() < 0;
    return new MoistureLog(
        reels.stream().map(reel -> sorted(reel, newestFirst)).toList(), columns(tables));
  }

  /** For a person to map, also of a log that {@link #read} refuses. None if it is no table. */
  public static Columns columns(InputFile file, String map) {
    try {
      return columns(tables(file, ColumnMap.parse(map.lines().toList())));
    } catch (BadInputException e) {
      return UnclearColumnsException.columnsOf(e);
    }
  }

  private static Columns columns(List<HeadedTable> tables) {
    return Columns.of(tables.stream().map(HeadedTable::header).toList());
  }

  private static List<HeadedTable> tables(InputFile file, ColumnMap map) {
    List<TableSheet> sheets = TableFile.read(file);
    List<HeadedTable> tables = HeadedTable.read(file.name(), sheets, LogFormat.INSTANCE, map);
    for (TableSheet sheet : sheets) {
      if (!sheet.hidden()
          && tables.stream().noneMatch(t -> t.header().row().sheet().equals(sheet.name()))) {
        requireNoEvents(sheet, map);
      }
    }
    return tables;
  }

  /** Passing over a sheet of events would leave time off a clock. */
  private static void requireNoEvents(TableSheet sheet, ColumnMap map) {
    for (TableRow row : sheet.rows().stream().limit(MAX_TITLE_ROWS).toList()) {
      Header header = Header.of(LogFormat.INSTANCE, row, map);
      if (header.missing().size() == 1 && header.has(LogColumn.EVENT.label())) {
        throw new BadInputException(
            Text.of(
                "moisture.read:moisture_log.sheet_no_column_add",
                sheet.name(),
                header.missing().get(0)));
      }
    }
  }

  /** A row without a reel belongs to the one above it. */
  private static Map<String, List<LogRow>> byReel(List<LogRow> rows) {
    Map<String, List<LogRow>> reels = new LinkedHashMap<>();
    String reel = "";
    String sheet = "";
    for (LogRow row : rows) {
      if (!row.text(LogColumn.REEL).isEmpty() || !row.row().sheet().equals(sheet)) {
        reel = LogColumn.fold(row.text(LogColumn.REEL));
        sheet = row.row().sheet();
      }
      if (!reel.isEmpty()) {
        reels.computeIfAbsent(reel, unused -> new ArrayList<>()).add(row);
      } else if (row.isEvent()) {
        throw new BadInputException(
            Text.of("moisture.read:moisture_log.reel_missing", row.row().place()));
      }
    }
    return reels;
  }

  private static ReelEvent event(LogRow row, ZoneId zone, Set<DateOrder> orders) {
    EventKind kind = row.kind();
    TypedTime typed = kind == EventKind.SEALED ? row.time() : row.time().withClock();
    Instant time =
        typed.instant(
            row.zone(zone), orders, Text.of("moisture.read:moisture_log.give_date_order_date"));
    return new ReelEvent(time, kind, row.celsius(), row.humidity(kind), row.row().place());
  }

  private static LoggedReel reel(List<LogRow> rows, List<ReelEvent> events, DecimalMark mark) {
    LogRow first = rows.get(0);
    String name = first.text(LogColumn.REEL);
    String part = agreed(rows, LogColumn.PART, row -> row.text(LogColumn.PART));
    if (part.isEmpty()) {
      throw new BadInputException(
          Text.of("moisture.read:moisture_log.reel_no_part", first.row().place(), name));
    }
    String life =
        agreed(
            rows,
            LogColumn.FLOOR_LIFE,
            row ->
                row.label(mark).floorLife() == null
                    ? ""
                    : String.valueOf(row.label(mark).floorLife()));
    return new LoggedReel(
        name,
        part,
        agreed(rows, LogColumn.LOT, row -> row.text(LogColumn.LOT)),
        new BagLabel(
            agreed(rows, LogColumn.LEVEL, row -> row.label(mark).level()),
            life.isEmpty() ? null : Double.valueOf(life)),
        events);
  }

  /** What holds for a whole reel may stand on any of its rows, but they must not differ. */
  private static String agreed(
      List<LogRow> rows, LogColumn column, Function<LogRow, String> value) {
    String agreed = "";
    for (LogRow row : filled(rows, column)) {
      String own = row.read(() -> value.apply(row));
      if (agreed.isEmpty()) {
        agreed = own;
      } else if (!LogColumn.fold(own).equals(LogColumn.fold(agreed))) {
        throw new BadInputException(
            Text.of(
                "moisture.read:moisture_log.but_earlier_row_reel",
                row.row().place(),
                column.label(),
                own,
                rows.get(0).text(LogColumn.REEL),
                agreed));
      }
    }
    return agreed;
  }

  private static List<LogRow> filled(List<LogRow> rows, LogColumn column) {
    return rows.stream().filter(row -> !row.text(column).isEmpty()).toList();
  }

  /** Steps forward in time, less steps back. */
  private static int direction(LoggedReel reel) {
    int steps = 0;
    for (int i = 1; i < reel.events().size(); i++) {
      steps +=
          Integer.signum(reel.events().get(i).time().compareTo(reel.events().get(i - 1).time()));
    }
    return steps;
  }

  private static LoggedReel sorted(LoggedReel reel, boolean newestFirst) {
    List<ReelEvent> events = new ArrayList<>(reel.events());
    if (newestFirst) {
      Collections.reverse(events);
    }
    events.sort(Comparator.comparing(ReelEvent::time));
    return new LoggedReel(reel.name(), reel.part(), reel.lot(), reel.label(), events);
  }
}
