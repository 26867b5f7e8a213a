package partproof.sourcing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import partproof.input.BadFieldException;
import partproof.input.BadInputException;
import partproof.input.table.Heading;
import partproof.quantity.Amount;
import partproof.quantity.DecimalMark;
import partproof.quantity.Numbers;
import partproof.quantity.Range;
import partproof.text.Text;

/** Reads the figures of an offer as people write them. What has two meanings is refused. */
public final class OfferText {
  private static final long MAX_QUANTITY = 999_999_999;
  private static final int MAX_LEAD_DAYS = 7000;
  private static final Pattern PRICE = Pattern.compile("([^\\d.,-]*)(" + Numbers.FORM + ")(.*)");
  private static final Pattern SPAN = Pattern.compile("(?i)(\\d.*?) ?(?:[-~]|to) ?(\\d.*)");
  private static final Map<String, String> CURRENCIES =
      Map.of(
          "RMB", "CNY", "人民币", "CNY", "元", "CNY", "美元", "USD", "US$", "USD", "€", "EUR", "欧元",
          "EUR", "£", "GBP", "ZŁ", "PLN");
  private static final Set<String> CODES =
      Currency.getAvailableCurrencies().stream()
          .map(Currency::getCurrencyCode)
          .collect(Collectors.toSet());

  private OfferText() {}

  /** From the fields supplier, code, currency, prices, moq, multiple and lead. */
  public static Offer offer(Function<String, String> field) {
    String currency = BadFieldException.at("currency", () -> currency(field.apply("currency")));
    return new Offer(
        field.apply("supplier"),
        field.apply("code"),
        currency,
        BadFieldException.at("prices", () -> prices(field.apply("prices"), currency)),
        field.apply("moq").isBlank() ? 1 : quantity("moq", field.apply("moq")),
        field.apply("multiple").isBlank() ? 1 : quantity("multiple", field.apply("multiple")),
        BadFieldException.at("lead", () -> Optional.ofNullable(leadDays(field.apply("lead"), "")))
            .orElse(null));
  }

  /** As typed in this field, at which a refusal is shown. */
  public static long quantity(String field, String text) {
    return BadFieldException.at(field, () -> quantity(text));
  }

  public static long quantity(String text) {
    return quantity(text, DecimalMark.USUAL);
  }

  private static long quantity(String text, DecimalMark mark) {
    // Beside prices with a decimal point, 1.000 may be one piece.
    return Numbers.count(
            Numbers.plain(text).replaceAll("^(?:≥|>=)|\\+$", ""),
            mark == DecimalMark.POINT ? DecimalMark.UNKNOWN : mark)
        .filter(count -> count >= 1 && count <= MAX_QUANTITY)
        .orElseThrow(
            () ->
                new BadInputException(
                    Text.of("sourcing:offer_text.not_whole_quantity_from", text)));
  }

  /** A quantity, or the start of a span such as 100-999. In 1-5K the start is unclear. */
  static long leastQuantity(String text, DecimalMark mark) {
    Matcher span = SPAN.matcher(Numbers.plain(text));
    boolean clear = span.matches() && !span.group().matches("(?i)\\d\\D+\\d+ ?k");
    return clear && quantity(span.group(1), mark) <= quantity(span.group(2), mark)
        ? quantity(span.group(1), mark)
        : quantity(text, mark);
  }

  /** {@code 1: 0.08; 100: 0.05}, or a lone price. */
  static NavigableMap<Long, BigDecimal> prices(String text, String currency) {
    NavigableMap<Long, BigDecimal> prices = new TreeMap<>();
    for (String step : text.replace('：', ':').split("[;；\\n]|[,，] ", -1)) {
      int colon = step.indexOf(':');
      String price = step.substring(colon + 1);
      if (!step.isBlank()) {
        PriceUnit unit = unitOf(price);
        requireSign(unit.sign(), currency);
        add(
            prices,
            colon < 0 ? 1 : leastQuantity(step.substring(0, colon), DecimalMark.USUAL),
            each(amount(price, DecimalMark.USUAL), unit.pieces()));
      }
    }
    return prices;
  }

  static void add(Map<Long, BigDecimal> prices, long quantity, BigDecimal price) {
    BigDecimal earlier = prices.putIfAbsent(quantity, price);
    if (earlier != null && earlier.compareTo(price) != 0) {
      throw new BadInputException(Text.of("sourcing:offer_text.there_two_prices_from", quantity));
    }
  }

  /** The number in a price such as {@code $1,250.50} or {@code 0.35元/个}. */
  static BigDecimal amount(String price, DecimalMark mark) {
    BigDecimal amount =
        Numbers.parse(parts(price).group(2), mark)
            .filter(number -> Math.abs(number.scale()) < 20)
            .orElseThrow(() -> noPrice(price));
    if (amount.signum() <= 0) {
      throw new BadInputException(Text.of("sourcing:offer_text.price_must_above"));
    }
    return amount;
  }

  /** What stands around that number. */
  static PriceUnit unitOf(String price) {
    Matcher m = parts(price);
    return PriceUnit.parse(m.group(1) + m.group(3)).orElseThrow(() -> noPrice(price));
  }

  static BigDecimal each(BigDecimal price, long pieces) {
    return pieces <= 1 ? price : price.divide(BigDecimal.valueOf(pieces), MathContext.DECIMAL64);
  }

  private static Matcher parts(String price) {
    Matcher m = PRICE.matcher(Numbers.plain(price));
    if (!m.matches()) {
      throw noPrice(price);
    }
    return m;
  }

  private static BadInputException noPrice(String text) {
    return new BadInputException(Text.of("sourcing:offer_text.not_price", text.strip()));
  }

  /** Where no other price tells, 1.250 is a decimal only in currencies that are written so. */
  static DecimalMark usualMark(String currency) {
    return currency.matches("USD|GBP|CNY|JPY|HKD|TWD|SGD|AUD|NZD|CAD|INR|CHF")
        ? DecimalMark.USUAL
        : DecimalMark.UNKNOWN;
  }

  static boolean isSign(String text) {
    return text.matches("[$¥]") || code(text).isPresent();
  }

  static void requireSign(String sign, String currency) {
    boolean fits =
        switch (sign) {
          case "" -> true;
          case "$" -> currency.matches("USD|CAD|AUD|NZD|HKD|SGD|TWD|MXN");
          case "¥" -> currency.matches("CNY|JPY");
          default -> currency(sign).equals(currency);
        };
    if (!fits) {
      throw new BadInputException(Text.of("sourcing:offer_text.price_offer", sign, currency));
    }
  }

  static String currency(String text) {
    return code(text)
        .orElseThrow(
            () ->
                new BadInputException(
                    text.isBlank()
                        ? Text.of("sourcing:offer_text.no_currency")
                        : Text.of("sourcing:offer_text.bad_currency", text)));
  }

  private static Optional<String> code(String text) {
    String name = Heading.plain(text).toUpperCase(Locale.ROOT);
    return Optional.of(CURRENCIES.getOrDefault(name, name)).filter(CODES::contains);
  }

  /**
   * A bare number is in {@code unit}. Suppliers quote both days and weeks, so one must say. Of a
   * span such as 4-6 weeks, the longer end counts.
   */
  static @Nullable Integer leadDays(String text, String unit) {
    String time = Heading.plain(text);
    if (time.matches("(?i)|-|n/a")) {
      return null;
    }
    if (time.matches("(?i)0|(in )?stock|现货")) {
      return 0;
    }
    return Range.parse(time, DecimalMark.USUAL)
        .filter(
            range ->
                range.shape() != Range.Shape.AT_LEAST && range.shape() != Range.Shape.TOLERANCE)
        .map(range -> range.amounts().get(range.amounts().size() - 1).orUnit(unit))
        .filter(last -> daysIn(last.unit()) > 0)
        .map(OfferText::days)
        .filter(days -> days >= 0 && days <= MAX_LEAD_DAYS)
        .orElseThrow(
            () -> new BadInputException(Text.of("sourcing:offer_text.write_lead_time_like", text)));
  }

  private static int days(Amount time) {
    return (int) Math.ceil(time.number().doubleValue() * daysIn(time.unit()));
  }

  /** 0 if it is neither a day nor a week. */
  static int daysIn(String unit) {
    return unit.matches("(?i)(in )?(d|days?|tage?|天|日)")
        ? 1
        : unit.matches("(?i)(in )?(w|wks?|weeks?|wochen?|周)") ? 7 : 0;
  }
}
