package partproof.quantity;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.text.Text;

/** A date and time as a person or a spreadsheet writes it. What is ambiguous is refused. */
public final class TypedTime {
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?<date>.+?)(?:[ ,_]+(?:at )?|(?<=\\d)t|(?<=[日号]))"
              + TypedClock.FORM
              + " ?(?<offset>z|utc|gmt|(?:utc|gmt)? ?[+-]\\d\\d?(?::?\\d\\d)?)?");

  /** A spreadsheet's count of days, from 1982 to 2091. */
  private static final Pattern SERIAL = Pattern.compile("[3-6]\\d{4}(?:[.,](\\d+))?");

  private static final LocalDateTime SERIAL_ZERO = LocalDate.of(1899, 12, 30).atStartOfDay();
  private static final int LONGEST = 80;

  private final String text;
  private final Map<DateOrder, LocalDate> days;
  private final @Nullable LocalTime clock;
  private final @Nullable ZoneOffset offset;

  private TypedTime(
      String text,
      Map<DateOrder, LocalDate> days,
      @Nullable LocalTime clock,
      @Nullable ZoneOffset offset) {
    this.text = text;
    this.days = days;
    this.clock = clock;
    this.offset = offset;
  }

  /** In {@code zone} unless it has an offset. It must have a time of day. */
  public static Instant parse(String text, ZoneId zone) {
    return parse(text, zone, null);
  }

  /** With the order of day, month and year, if that is known. */
  public static Instant parse(String text, ZoneId zone, @Nullable DateOrder order) {
    return of(text).withClock().instant(zone, orders(order), "");
  }

  /** As {@link #parse}, but a date alone is the start of that day, as for a bag's seal. */
  public static Instant parseDay(String text, ZoneId zone, @Nullable DateOrder order) {
    return of(text).instant(zone, orders(order), "");
  }

  /** As {@link #date}, in any year: people write "never" as 2999-12-31. */
  public static LocalDate anyDate(String text, @Nullable DateOrder order) {
    return of(text, TypedDate.ANY).day(orders(order), "");
  }

  /** The day as written, whatever time follows it. */
  public static LocalDate date(String text, @Nullable DateOrder order) {
    return of(text).day(orders(order), "");
  }

  /** A zone's name in any letter case, such as {@code Asia/Shanghai}, or an offset. */
  public static ZoneId zone(String text) {
    String name = text.strip();
    try {
      return ZoneId.of(
          ZoneId.getAvailableZoneIds().stream()
              .filter(name::equalsIgnoreCase)
              .findFirst()
              .orElse(name.toUpperCase(Locale.ROOT)));
    } catch (DateTimeException e) {
      throw new BadInputException(Text.of("quantity:typed_time.no_time_zone_write", text), e);
    }
  }

  public static Set<DateOrder> orders(@Nullable DateOrder order) {
    return order == null ? Set.of(DateOrder.values()) : Set.of(order);
  }

  public static TypedTime of(String text) {
    return of(text, TypedDate.LIKELY);
  }

  private static TypedTime of(String text, TypedDate dates) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\p{Cf}|^'", "")
            .replaceAll("\\p{Pd}|−", "-")
            .replaceAll("\\s+", " ")
            .strip()
            .replaceFirst("^(\\d{8})[t ]?(\\d\\d)(\\d\\d)", "$1 $2:$3")
            .replaceFirst("( \\d\\d:\\d\\d)(\\d\\d)", "$1:$2");
    try {
      if (plain.length() <= LONGEST) {
        TypedTime time = read(text, plain, dates);
        if (!time.days.isEmpty()) {
          return time;
        }
      }
    } catch (DateTimeException e) {
      throw new BadInputException(
          Text.of("quantity:typed_time.impossible_time_day_offset", text), e);
    }
    throw new BadInputException(Text.of("quantity:typed_time.not_date_time_write", text));
  }

  private static TypedTime read(String text, String plain, TypedDate dates) {
    Matcher serial = SERIAL.matcher(plain);
    if (serial.matches()) {
      double seconds = Double.parseDouble(plain.replace(',', '.')) * 86_400;
      // Four decimals of a day are coarser than a second.
      int step = serial.group(1) != null && serial.group(1).length() <= 4 ? 60 : 1;
      LocalDateTime moment = SERIAL_ZERO.plusSeconds(Math.round(seconds / step) * step);
      return new TypedTime(
          text,
          dates.readings(moment.toLocalDate().toString()),
          serial.group(1) == null ? null : moment.toLocalTime(),
          null);
    }
    Matcher m = CLOCK.matcher(plain);
    if (!m.matches()) {
      return new TypedTime(text, dates.readings(plain), null, null);
    }
    return new TypedTime(
        text, dates.readings(m.group("date")), clock(m), offset(m.group("offset")));
  }

  private static LocalTime clock(Matcher m) {
    TypedClock clock = TypedClock.of(m);
    // 8:5 may be 8:50 cut short, and 8:30.5 may be minutes and seconds.
    if (m.group("second") == null
        && (m.group("fraction") != null
            || (m.group("minute") != null
                && m.group("minute").length() == 1
                && !m.group().contains("分")))) {
      throw new DateTimeException(m.group());
    }
    return LocalTime.of(clock.hour(), clock.minute(), clock.second());
  }

  private static @Nullable ZoneOffset offset(@Nullable String text) {
    if (text == null) {
      return null;
    }
    String signed = text.replaceAll("[a-z ]", "").replaceFirst("^(.)(\\d:)", "$10$2");
    return signed.isEmpty() ? ZoneOffset.UTC : ZoneOffset.of(signed);
  }

  /** The orders under which it is a date. */
  public Set<DateOrder> possibleOrders() {
    return days.keySet();
  }

  public TypedTime withClock() {
    if (clock == null) {
      throw new BadInputException(Text.of("quantity:typed_time.no_time_day", text));
    }
    return this;
  }

  /** {@code remedy} says how else than by rewriting the date its order can be given. */
  public Instant instant(ZoneId zone, Set<DateOrder> orders, String remedy) {
    LocalDate day = day(orders, remedy);
    if (clock == null) {
      return day.atStartOfDay(zone).toInstant();
    }
    LocalDateTime local = day.atTime(clock);
    List<ZoneOffset> valid =
        offset == null ? zone.getRules().getValidOffsets(local) : List.of(offset);
    if (valid.size() == 1) {
      return local.toInstant(valid.get(0));
    }
    throw new BadInputException(
        valid.isEmpty()
            ? Text.of("quantity:typed_time.never_happened_clocks_went", text, zone)
            : Text.of(
                "quantity:typed_time.happened_twice_clocks_went",
                text,
                zone,
                valid.get(0),
                valid.get(1)));
  }

  private LocalDate day(Set<DateOrder> orders, String remedy) {
    List<DateOrder> fitting = days.keySet().stream().filter(orders::contains).toList();
    List<LocalDate> meant = fitting.stream().map(days::get).distinct().toList();
    if (meant.size() == 1) {
      return meant.get(0);
    }
    if (meant.isEmpty()) {
      throw new BadInputException(
          Text.of(
              "quantity:typed_time.no_date_order",
              text,
              orders.stream().map(DateOrder::label).sorted().collect(Collectors.joining(" or "))));
    }
    throw new BadInputException(
        Text.of(
            remedy.isEmpty()
                ? "quantity:typed_time.can_write_year_first"
                : "quantity:typed_time.can_give_order",
            text,
            fitting.stream()
                .map(order -> days.get(order) + " (" + order.label() + ")")
                .collect(Collectors.joining(" or ")),
            remedy));
  }
}
