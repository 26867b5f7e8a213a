package partproof.sourcing;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.input.table.Heading;
import partproof.quantity.DecimalMark;
import partproof.quantity.Numbers;

/**
 * What stands beside a price or in its heading, such as {@code USD}, {@code €/100} or 元/千个.
 *
 * @param sign a currency's code or sign; may be empty
 * @param pieces how many the price buys; 0 if it does not say
 */
record PriceUnit(String sign, long pieces) {
  private static final Pattern TAX =
      Pattern.compile("(?i)\\b(?:net(?:to)?|(?:ex|in)(?:cl?)?\\.? ?(?:vat|tax))\\b|不?含税|未税");
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)(?:in )?(.*?)[ ,]*(?:(?:/|每|\\b(?:per|pro|je|for)\\b) ?(.+?)|\\b(each|ea))?");
  private static final Pattern PIECE =
      Pattern.compile("(?i)(?:pcs?|pieces?|ea(?:ch)?|units?|stk?|stück|szt|[个個片只颗件])\\.?$");

  /** M is left out: it is a thousand to some trades, and a metre of strip to others. */
  private static final Map<String, Long> WORDS =
      Map.of("", 1L, "hundred", 100L, "百", 100L, "k", 1000L, "thousand", 1000L, "千", 1000L);

  /** Empty if the text says anything else. */
  static Optional<PriceUnit> parse(String text) {
    String bare = Heading.plain(TAX.matcher(text).replaceAll(""));
    Matcher m = FORM.matcher(bare);
    if (!m.matches()) {
      return Optional.empty();
    }
    String sign = m.group(1);
    String per = m.group(2) == null ? m.group(3) : m.group(2);
    // As in "Price per 100 (EUR)".
    int last = per == null ? -1 : per.lastIndexOf(' ');
    if (per != null && last > 0 && sign.isEmpty() && OfferText.isSign(per.substring(last + 1))) {
      sign = per.substring(last + 1);
      per = per.substring(0, last);
    }
    String currency = sign;
    return (per == null ? Optional.of(0L) : pieces(per))
        .filter(unused -> currency.isEmpty() || OfferText.isSign(currency))
        .map(count -> new PriceUnit(currency, count));
  }

  /** From {@code 100}, {@code 1k pcs}, {@code each} or 千个. */
  static Optional<Long> pieces(String text) {
    String count = PIECE.matcher(text).replaceFirst("").replaceFirst("(?i)^(?:per|/)", "").strip();
    return Optional.ofNullable(WORDS.get(count.toLowerCase(Locale.ROOT)))
        .or(() -> Numbers.count(count, DecimalMark.USUAL))
        .filter(n -> n > 0);
  }
}
