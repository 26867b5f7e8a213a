package partproof.moisture.read;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.input.table.Header;
import partproof.input.table.SheetCell;
import partproof.input.table.TableColumn;
import partproof.input.table.TableRow;
import partproof.moisture.BagLabel;
import partproof.moisture.EventKind;
import partproof.quantity.Amount;
import partproof.quantity.DecimalMark;
import partproof.quantity.TypedTime;
import partproof.text.Text;

/** The cells of one row of a log. */
record LogRow(Header header, TableRow row) {
  private static final Pattern DEGREES = Pattern.compile("(?:°|deg|度)?([cf])?");
  private static final Pattern PERCENT = Pattern.compile("(%)?(?:rh)?");
  private static final Pattern NOTHING = Pattern.compile("[-–—/]*|n/?a|null|nan|无");
  private static final Pattern FAHRENHEIT =
      Pattern.compile("(?:[^a-z]|deg)f(?![a-z])|fahrenheit|华氏|^temp(?:erature)?f$|^f$");
  private static final double HOTTEST_C = 300;
  private static final double COLDEST_C = -60;

  /** Puts the row's place before a complaint. */
  <T extends @Nullable Object> T read(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (BadInputException e) {
      throw new BadInputException(row.place() + ": " + e.getMessage(), e);
    }
  }

  SheetCell cell(LogColumn column) {
    return header.cell(row, column.label());
  }

  /** Empty also for a dash, and for a ditto mark. */
  String text(LogColumn column) {
    String text = cell(column).text();
    return NOTHING.matcher(LogColumn.fold(text)).matches() || text.matches("[\"〃]|同上") ? "" : text;
  }

  boolean isEvent() {
    return !(text(LogColumn.EVENT) + text(LogColumn.TIME) + text(LogColumn.DATE)).isEmpty();
  }

  EventKind kind() {
    if (cell(LogColumn.EVENT).struckOut()) {
      throw new BadInputException(Text.of("moisture.read:log_row.event_struck_out_delete"));
    }
    if (row.sheet().isEmpty() && row.text(header.row().cells().size()).matches("\\d+.{0,4}")) {
      throw new BadInputException(Text.of("moisture.read:log_row.there_more_cells_than"));
    }
    return EventNames.parse(text(LogColumn.EVENT));
  }

  /** {@code mark} is the one that the log's numbers show. */
  BagLabel label(DecimalMark mark) {
    String life = text(LogColumn.FLOOR_LIFE);
    String unit = header.unit(LogColumn.FLOOR_LIFE.label());
    Double exact = life.matches("[\\d.,]+") ? cell(LogColumn.FLOOR_LIFE).number() : null;
    return BagLabel.parse(
        text(LogColumn.LEVEL),
        Amount.parse(
                exact == null ? life : exact.toString(), exact == null ? mark : DecimalMark.POINT)
            .map(amount -> amount.orUnit(LogColumn.isDuration(unit) ? unit : ""))
            .map(amount -> (amount.number().toPlainString() + " " + amount.unit()).strip())
            .orElse(life));
  }

  /** In lower case, as a person has mapped it; empty if there is no such column. */
  String heading(LogColumn column) {
    return header.all(column.label()).stream()
        .map(TableColumn::readAs)
        .map(h -> LogColumn.fold(h.unit().isEmpty() ? h.name() : h.name() + " (" + h.unit() + ")"))
        .findFirst()
        .orElse("");
  }

  TypedTime time() {
    String date = written(LogColumn.DATE);
    String time = written(LogColumn.TIME);
    if (date.isEmpty() && time.isEmpty()) {
      throw new BadInputException(Text.of("moisture.read:log_row.time_missing"));
    }
    if (date.isEmpty() || time.isEmpty()) {
      return TypedTime.of(date + time);
    }
    if (time.matches(".*\\d([-/.])\\w+\\1\\d.*|.*年.*")) {
      return TypedTime.of(time);
    }
    String day =
        date.matches("\\d{5}")
            ? TypedTime.of(date).instant(ZoneOffset.UTC, TypedTime.orders(null), "").toString()
            : date;
    return TypedTime.of(day.replaceFirst("[ T]0?0:00(:00Z?)?$", "") + " " + time);
  }

  /** A workbook's cell by its value, since its format may hide a part. */
  private String written(LogColumn column) {
    SheetCell cell = cell(column);
    Double number = cell.number();
    String text = text(column);
    if (number == null && column == LogColumn.TIME && text.matches("0[.,]\\d{3,}")) {
      number = Amount.parse(text, "", DecimalMark.UNKNOWN).orElse(null);
    }
    if (number == null) {
      return text;
    }
    if (number >= 0 && number < 1) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(
          LocalTime.ofSecondOfDay(Math.min(86_399, Math.round(number * 86_400))));
    }
    LocalDateTime moment = cell.moment();
    if (moment == null) {
      return number == Math.rint(number) ? Long.toString(number.longValue()) : number.toString();
    }
    return number == Math.rint(number) && !text.contains(":")
        ? moment.toLocalDate().toString()
        : moment.toString();
  }

  /** The zone that the row or the time's heading names, else the site's. */
  ZoneId zone(ZoneId site) {
    if (!text(LogColumn.TIME_ZONE).isEmpty()) {
      return TypedTime.zone(text(LogColumn.TIME_ZONE));
    }
    String heading = heading(LogColumn.TIME) + " " + heading(LogColumn.DATE);
    return HeadingZone.of(heading, site).orElse(site);
  }

  @Nullable Double celsius() {
    String text = text(LogColumn.TEMPERATURE);
    if (text.isEmpty()) {
      return null;
    }
    Amount amount = amount(text);
    Matcher m = DEGREES.matcher(amount == null ? "" : amount.unit());
    if (amount != null && m.matches()) {
      Double exact = cell(LogColumn.TEMPERATURE).number();
      double degrees = exact == null ? amount.number().doubleValue() : exact;
      boolean fahrenheit =
          m.group(1) == null
              ? FAHRENHEIT.matcher(heading(LogColumn.TEMPERATURE)).find()
              : m.group(1).equals("f");
      double celsius = fahrenheit ? Math.rint((degrees - 32) / 1.8 * 10) / 10 : degrees;
      if (celsius >= COLDEST_C && celsius <= HOTTEST_C) {
        return celsius;
      }
    }
    throw new BadInputException(Text.of("moisture.read:log_row.not_temperature_such", text));
  }

  @Nullable Double humidity(EventKind kind) {
    String text = text(LogColumn.HUMIDITY);
    if (text.isEmpty()) {
      if (kind == EventKind.CARD) {
        throw new BadInputException(Text.of("moisture.read:log_row.card_needs_humidity_highest"));
      }
      return null;
    }
    String figure = LogColumn.fold(text).replaceFirst("^(?:<=?|≤)", "");
    Amount amount = amount(figure);
    Matcher m = PERCENT.matcher(amount == null ? "" : amount.unit());
    // An upper bound is a cautious reading of the air, but names no spot of a card.
    if (amount == null
        || !m.matches()
        || (!figure.equals(LogColumn.fold(text)) && kind == EventKind.CARD)) {
      throw new BadInputException(Text.of("moisture.read:log_row.not_humidity_such", text));
    }
    double percent = amount.number().doubleValue();
    Double exact = cell(LogColumn.HUMIDITY).number();
    if (exact != null) {
      boolean scaled = Math.abs(exact * 100 - percent) < Math.abs(exact - percent);
      percent = scaled && m.group(1) != null ? Math.rint(exact * 1e6) / 1e4 : exact;
    }
    if (percent < 0 || percent > 100) {
      throw new BadInputException(Text.of("moisture.read:log_row.humidity_not", text));
    }
    if (percent > 0 && percent < 1 && m.group(1) == null) {
      throw new BadInputException(
          Text.of("moisture.read:log_row.humidity_may_fraction_write", text));
    }
    return percent;
  }

  /** No climate reaches a thousand, so either mark is decimal. */
  private static @Nullable Amount amount(String text) {
    DecimalMark mark = text.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
    return Amount.parse(LogColumn.fold(text).replaceAll("(?<!\\d) | (?!\\d)", ""), mark)
        .orElse(null);
  }
}
