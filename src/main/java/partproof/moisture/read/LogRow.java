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
import partproof.input.SheetCell;
import partproof.input.TableRow;
import partproof.moisture.BagLabel;
import partproof.moisture.EventKind;
import partproof.quantity.TypedTime;

/** The cells of one row of a log. */
record LogRow(Header header, TableRow row) {
  private static final String NUMBER = "([+-]?\\d{1,3}(?:[.,]\\d+)?(?:e[+-]?\\d\\d?)?|[.,]\\d+)";
  private static final Pattern DEGREES = Pattern.compile(NUMBER + "(?:°|deg|度)?([cf])?");
  private static final Pattern PERCENT = Pattern.compile("(<=?|≤)?" + NUMBER + "(%)?(?:rh)?");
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

  SheetCell cell(Column column) {
    return header.cell(row, column);
  }

  /** Empty also for a dash, and for a ditto mark. */
  String text(Column column) {
    String text = cell(column).text();
    return NOTHING.matcher(Column.fold(text)).matches() || text.matches("[\"〃]|同上") ? "" : text;
  }

  boolean isEvent() {
    return !(text(Column.EVENT) + text(Column.TIME) + text(Column.DATE)).isEmpty();
  }

  EventKind kind() {
    if (cell(Column.EVENT).struckOut()) {
      throw new BadInputException("the event is struck out; delete the row, or restore it");
    }
    if (row.sheet().isEmpty() && row.text(header.width()).matches("\\d+.{0,4}")) {
      throw new BadInputException(
          "there are more cells than columns; put a number with a decimal comma in quotes");
    }
    return EventNames.parse(text(Column.EVENT));
  }

  BagLabel label() {
    String life = text(Column.FLOOR_LIFE);
    boolean days = header.heading(Column.FLOOR_LIFE).matches("(?s).*([^a-z]d(?![a-z])|days|天).*");
    return BagLabel.parse(
        text(Column.LEVEL), days && life.matches("[\\d.,]+") ? life + " days" : life);
  }

  TypedTime time() {
    String date = written(Column.DATE);
    String time = written(Column.TIME);
    if (date.isEmpty() && time.isEmpty()) {
      throw new BadInputException("the time is missing");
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
  private String written(Column column) {
    SheetCell cell = cell(column);
    Double number = cell.number();
    String text = text(column);
    if (number == null && column == Column.TIME && text.matches("0[.,]\\d{3,}")) {
      number = Double.valueOf(text.replace(',', '.'));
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
    if (!text(Column.ZONE).isEmpty()) {
      return TypedTime.zone(text(Column.ZONE));
    }
    String heading = header.heading(Column.TIME) + " " + header.heading(Column.DATE);
    return HeadingZone.of(heading, site).orElse(site);
  }

  @Nullable Double celsius() {
    String text = text(Column.TEMPERATURE);
    if (text.isEmpty()) {
      return null;
    }
    Matcher m = DEGREES.matcher(Column.fold(text).replace(" ", "").replace('−', '-'));
    if (m.matches()) {
      Double exact = cell(Column.TEMPERATURE).number();
      double degrees = exact == null ? number(m.group(1)) : exact;
      boolean fahrenheit =
          m.group(2) == null
              ? FAHRENHEIT.matcher(header.heading(Column.TEMPERATURE)).find()
              : m.group(2).equals("f");
      double celsius = fahrenheit ? Math.rint((degrees - 32) / 1.8 * 10) / 10 : degrees;
      if (celsius >= COLDEST_C && celsius <= HOTTEST_C) {
        return celsius;
      }
    }
    throw new BadInputException("'" + text + "' is not a temperature such as 25 or 77 °F");
  }

  @Nullable Double humidity(EventKind kind) {
    String text = text(Column.HUMIDITY);
    if (text.isEmpty()) {
      if (kind == EventKind.CARD) {
        throw new BadInputException(
            "a card needs its humidity: the highest spot that changed colour, or 0 for none");
      }
      return null;
    }
    Matcher m = PERCENT.matcher(Column.fold(text).replace(" ", ""));
    // An upper bound is a cautious reading of the air, but names no spot of a card.
    if (!m.matches() || (m.group(1) != null && kind == EventKind.CARD)) {
      throw new BadInputException("'" + text + "' is not a humidity such as 50 or 50 %");
    }
    double percent = number(m.group(2));
    Double exact = cell(Column.HUMIDITY).number();
    if (exact != null) {
      boolean scaled = Math.abs(exact * 100 - percent) < Math.abs(exact - percent);
      percent = scaled && m.group(3) != null ? Math.rint(exact * 1e6) / 1e4 : exact;
    }
    if (percent < 0 || percent > 100) {
      throw new BadInputException("a humidity is 0 to 100 %, not '" + text + "'");
    }
    if (percent > 0 && percent < 1 && m.group(3) == null) {
      throw new BadInputException(
          "the humidity '" + text + "' may be a fraction; write it in percent, with the % sign");
    }
    return percent;
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace(',', '.'));
  }
}
