package partproof.sourcing;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;

/** Reads the figures of an offer as people write them. What has two meanings is refused. */
public final class OfferText {
  private static final Pattern QUANTITY =
      Pattern.compile(
          "(?i)(?:≥|>=)? ?(\\d{1,9}|[1-9]\\d{0,2}(?:[,.' ]\\d{3}){1,2})(?:\\.00?)? ?(?:\\+|pcs|个|片)?|(\\d{1,6}) ?k\\+?");
  private static final Pattern PRICE =
      Pattern.compile("([^\\d.,-]*)(\\d{0,9}[.,]?\\d{1,12})([^\\d.,]*)");
  private static final Pattern LEAD_TIME =
      Pattern.compile("(?i)(\\d{1,3}) ?(?:(d|days?|天|日)|(w|wks?|weeks?|周))?");
  private static final Map<String, String> CURRENCIES =
      Map.of(
          "RMB", "CNY", "人民币", "CNY", "元", "CNY", "美元", "USD", "US$", "USD", "€", "EUR", "欧元",
          "EUR", "£", "GBP");

  private OfferText() {}

  /** From the fields supplier, code, currency, prices, moq and lead. */
  public static Offer offer(Function<String, String> field) {
    String currency = currency(field.apply("currency"));
    String moq = field.apply("moq");
    return new Offer(
        field.apply("supplier"),
        field.apply("code"),
        currency,
        prices(field.apply("prices"), currency),
        moq.isBlank() ? 1 : quantity(moq),
        leadDays(field.apply("lead"), ""));
  }

  public static long quantity(String text) {
    Matcher m = QUANTITY.matcher(folded(text));
    long quantity =
        !m.matches()
            ? 0
            : m.group(1) == null
                ? 1000 * Long.parseLong(m.group(2))
                : Long.parseLong(m.group(1).replaceAll("\\D", ""));
    if (quantity < 1) {
      throw new BadInputException("'" + text + "' is not a whole quantity from 1 up");
    }
    return quantity;
  }

  /** {@code 1: 0.08; 100: 0.05}, or a lone price. */
  static NavigableMap<Long, BigDecimal> prices(String text, String currency) {
    NavigableMap<Long, BigDecimal> prices = new TreeMap<>();
    for (String step : folded(text).split("[;\\n]|, ", -1)) {
      int colon = step.indexOf(':');
      if (!step.isBlank()) {
        add(
            prices,
            colon < 0 ? 1 : quantity(step.substring(0, colon)),
            price(step.substring(colon + 1), currency));
      }
    }
    return prices;
  }

  static void add(Map<Long, BigDecimal> prices, long quantity, BigDecimal price) {
    BigDecimal earlier = prices.putIfAbsent(quantity, price);
    if (earlier != null && earlier.compareTo(price) != 0) {
      throw new BadInputException("there are two prices from the quantity " + quantity);
    }
  }

  static BigDecimal price(String text, String currency) {
    Matcher m = PRICE.matcher(folded(text));
    if (!m.matches()) {
      throw new BadInputException("'" + text.strip() + "' is not a price, as 0.05 is");
    }
    if (m.group(2).matches("[1-9]\\d{0,2},\\d{3}")) {
      throw new BadInputException(
          "the comma in '"
              + text.strip()
              + "' has two meanings; write the price with a decimal point");
    }
    requireSign(m.group(1) + m.group(3), currency);
    BigDecimal price = new BigDecimal(m.group(2).replace(',', '.'));
    if (price.signum() == 0) {
      throw new BadInputException("a price must be above 0");
    }
    return price;
  }

  /** The currency sign or code beside a price; may be empty. */
  static String sign(String price) {
    return folded(price).replaceAll("[\\d.,\\s]", "");
  }

  static void requireSign(String text, String currency) {
    String sign = folded(text);
    boolean fits =
        switch (sign) {
          case "" -> true;
          case "$" -> currency.matches("USD|CAD|AUD|NZD|HKD|SGD|TWD|MXN");
          case "¥" -> currency.matches("CNY|JPY");
          default -> currency(sign).equals(currency);
        };
    if (!fits) {
      throw new BadInputException("a price in " + sign + " is in an offer in " + currency);
    }
  }

  static String currency(String text) {
    String name = folded(text).toUpperCase(Locale.ROOT);
    try {
      return Currency.getInstance(CURRENCIES.getOrDefault(name, name)).getCurrencyCode();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "give the currency as a code such as USD, EUR or CNY"
              + (name.isEmpty() ? "" : ", not '" + text + "'"),
          e);
    }
  }

  /** A bare number is in {@code unit}. Suppliers quote both days and weeks, so one must say. */
  static @Nullable Integer leadDays(String text, String unit) {
    String time = folded(text);
    if (time.matches("(?i)|-|n/a")) {
      return null;
    }
    if (time.matches("(?i)0|(in )?stock|现货")) {
      return 0;
    }
    Matcher m = LEAD_TIME.matcher(time.matches("\\d+") ? time + unit : time);
    if (!m.matches() || (m.group(2) == null && m.group(3) == null)) {
      throw new BadInputException(
          "write the lead time like 10 days or 6 weeks, not '" + text + "'");
    }
    return Integer.parseInt(m.group(1)) * (m.group(3) == null ? 1 : 7);
  }

  static String folded(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).strip();
  }
}
