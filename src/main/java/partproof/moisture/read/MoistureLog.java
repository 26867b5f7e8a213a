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
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.TableFile;
import partproof.input.TableRow;
import partproof.input.TableSheet;
import partproof.moisture.BagLabel;
import partproof.moisture.EventKind;
import partproof.moisture.ReelEvent;
import partproof.quantity.DateOrder;
import partproof.quantity.TypedTime;

/** Reads a moisture log from separated text or a workbook. */
public final class MoistureLog {
  private static final int MAX_TITLE_ROWS = 50;
  private static final int MAX_ROWS = 50_000;

  private MoistureLog() {}

  /**
   * The reels in the order in which the file first names them.
   *
   * @param zone of the times that name none
   * @param order null to let the file's dates decide
   */
  public static List<LoggedReel> read(InputFile file, ZoneId zone, @Nullable DateOrder order) {
    List<LogRow> rows = rows(file);
    if (rows.size() > MAX_ROWS) {
      throw BadInputException.overLimit(file.name(), MAX_ROWS, "rows");
    }
    Set<DateOrder> orders = LogDates.orders(rows.stream().filter(LogRow::isEvent).toList(), order);
    List<LoggedReel> reels = new ArrayList<>();
    for (List<LogRow> own : byReel(rows).values()) {
      List<ReelEvent> events =
          own.stream()
              .filter(LogRow::isEvent)
              .map(row -> row.read(() -> event(row, zone, orders)))
              .toList();
      if (!events.isEmpty()) {
        reels.add(reel(own, events));
      }
    }
    if (reels.isEmpty()) {
      throw new BadInputException(file.name() + " has a header but no events");
    }
    boolean newestFirst = reels.stream().mapToInt(MoistureLog::direction).sum() < 0;
    return reels.stream().map(reel -> sorted(reel, newestFirst)).toList();
  }

  /** The rows under the header of each visible sheet that has one. */
  private static List<LogRow> rows(InputFile file) {
    List<LogRow> rows = new ArrayList<>();
    Header nearest = null;
    for (TableSheet sheet : TableFile.read(file)) {
      Header header = null;
      Header partial = null;
      int titles = 0;
      for (TableRow row : sheet.hidden() ? List.<TableRow>of() : sheet.rows()) {
        if (header == null && titles++ < MAX_TITLE_ROWS) {
          Header tried = new Header(row);
          if (nearest == null || tried.missing().size() < nearest.missing().size()) {
            nearest = tried;
          }
          if (tried.missing().isEmpty()) {
            tried.requireDistinct();
            header = tried;
          } else if (tried.missing().size() == 1 && tried.has(Column.EVENT)) {
            partial = tried;
          }
        } else if (header != null && !header.isRepeatedBy(row)) {
          rows.add(new LogRow(header, row));
        }
      }
      // Passing over a sheet of events would leave time off a clock.
      if (header == null && partial != null && !sheet.name().isEmpty()) {
        throw new BadInputException(
            "sheet %s has no column for the %s; add it, or hide the sheet"
                .formatted(sheet.name(), partial.missing().get(0)));
      }
    }
    if (nearest == null || !nearest.missing().isEmpty()) {
      throw new BadInputException(
          file.name()
              + (nearest == null
                  ? " is empty"
                  : " has no column for the " + String.join(", ", nearest.missing()))
              + "; a moisture log has the columns reel, part, time, event, temperature, humidity");
    }
    return rows;
  }

  /** A row without a reel belongs to the one above it. */
  private static Map<String, List<LogRow>> byReel(List<LogRow> rows) {
    Map<String, List<LogRow>> reels = new LinkedHashMap<>();
    String reel = "";
    String sheet = "";
    for (LogRow row : rows) {
      if (!row.text(Column.REEL).isEmpty() || !row.row().sheet().equals(sheet)) {
        reel = Column.fold(row.text(Column.REEL));
        sheet = row.row().sheet();
      }
      if (!reel.isEmpty()) {
        reels.computeIfAbsent(reel, unused -> new ArrayList<>()).add(row);
      } else if (row.isEvent()) {
        throw new BadInputException(row.row().place() + ": the reel is missing");
      }
    }
    return reels;
  }

  private static ReelEvent event(LogRow row, ZoneId zone, Set<DateOrder> orders) {
    EventKind kind = row.kind();
    TypedTime typed = kind == EventKind.SEALED ? row.time() : row.time().withClock();
    Instant time = typed.instant(row.zone(zone), orders, "give the date order (--date-order), or ");
    return new ReelEvent(time, kind, row.celsius(), row.humidity(kind), row.row().place());
  }

  private static LoggedReel reel(List<LogRow> rows, List<ReelEvent> events) {
    LogRow first = rows.get(0);
    String name = first.text(Column.REEL);
    String part = agreed(rows, Column.PART, row -> row.text(Column.PART));
    if (part.isEmpty()) {
      throw new BadInputException(first.row().place() + ": reel " + name + " has no part");
    }
    String life =
        agreed(
            rows,
            Column.FLOOR_LIFE,
            row -> row.label().floorLife() == null ? "" : String.valueOf(row.label().floorLife()));
    return new LoggedReel(
        name,
        part,
        agreed(rows, Column.LOT, row -> row.text(Column.LOT)),
        new BagLabel(
            agreed(rows, Column.LEVEL, row -> row.label().level()),
            life.isEmpty() ? null : Double.valueOf(life)),
        events);
  }

  /** What holds for a whole reel may stand on any of its rows, but they must not differ. */
  private static String agreed(List<LogRow> rows, Column column, Function<LogRow, String> value) {
    String agreed = "";
    for (LogRow row : filled(rows, column)) {
      String own = row.read(() -> value.apply(row));
      if (agreed.isEmpty()) {
        agreed = own;
      } else if (!Column.fold(own).equals(Column.fold(agreed))) {
        throw new BadInputException(
            "%s: the %s is '%s', but an earlier row of reel %s has '%s'"
                .formatted(
                    row.row().place(), column.label(), own, rows.get(0).text(Column.REEL), agreed));
      }
    }
    return agreed;
  }

  private static List<LogRow> filled(List<LogRow> rows, Column column) {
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
