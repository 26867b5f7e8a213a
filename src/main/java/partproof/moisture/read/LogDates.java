package partproof.moisture.read;

import java.time.LocalDateTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.quantity.DateOrder;
import partproof.quantity.TypedTime;
import partproof.text.Text;

/** Decides the order of day, month and year from all the dates of a log. */
final class LogDates {
  private static final String LAYOUT = ".*?\\b([dmy])\\1*[-/.]([dm])\\2*[-/.]([dy]).*";

  private LogDates() {}

  /** The orders that fit every row. */
  static Set<DateOrder> orders(List<LogRow> rows, @Nullable DateOrder typed) {
    DateOrder given = typed != null ? typed : inHeadings(rows);
    Set<DateOrder> orders = EnumSet.copyOf(TypedTime.orders(given));
    LogRow deciding = null;
    for (LogRow row : rows) {
      Set<DateOrder> own = row.read(row::time).possibleOrders();
      if (own.size() < DateOrder.values().length) {
        requireNoneConverted(deciding == null ? rows : List.of(), row);
        if (given == null && deciding != null && own.stream().noneMatch(orders::contains)) {
          throw new BadInputException(
              Text.of(
                  "moisture.read:log_dates.day_month_another_order",
                  row.row().place(),
                  deciding.row().place()));
        }
        if ((given == null && orders.retainAll(own)) || deciding == null) {
          deciding = row;
        }
      }
    }
    return orders;
  }

  /** The order that every row's heading spells out, as in {@code Date (dd/mm/yyyy)}. */
  private static @Nullable DateOrder inHeadings(List<LogRow> rows) {
    List<String> orders =
        rows.stream()
            .map(row -> row.heading(LogColumn.DATE) + row.heading(LogColumn.TIME))
            .distinct()
            .map(heading -> heading.replaceFirst(LAYOUT, "$1$2$3"))
            .distinct()
            .toList();
    return orders.size() == 1 && orders.get(0).matches("dmy|mdy|ymd")
        ? DateOrder.parse(orders.get(0))
        : null;
  }

  /**
   * A spreadsheet of another country turns 05/06/2026 into the wrong day and leaves 15/06/2026 as
   * text. The sign of it is text beside converted dates that could all be swapped.
   */
  private static void requireNoneConverted(List<LogRow> rows, LogRow typed) {
    List<LocalDateTime> converted =
        rows.stream()
            .flatMap(row -> Stream.of(row.cell(LogColumn.DATE), row.cell(LogColumn.TIME)))
            .flatMap(cell -> Stream.ofNullable(cell.moment()))
            .filter(moment -> moment.getYear() > 1904)
            .toList();
    if (converted.stream().allMatch(moment -> moment.getDayOfMonth() <= 12)
        && converted.stream().anyMatch(day -> day.getDayOfMonth() != day.getMonthValue())) {
      throw new BadInputException(
          Text.of("moisture.read:log_dates.date_text_while_others", typed.row().place()));
    }
  }
}
