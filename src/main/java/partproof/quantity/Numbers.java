package partproof.quantity;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.input.BadInputException;
import partproof.text.Text;

/**
 * Numbers as people write them: 0,05, 1,250.50, 1.250,50, 1 250, 1e-3, １２. Text that is no number
 * gives an empty result. A number with two meanings throws {@link BadInputException}.
 */
public final class Numbers {
  /** Finds a number in plain text. {@link #parse} then decides whether its marks make sense. */
  public static final String FORM =
      "[-+]?(?:\\d++(?:[.,]\\d++|[ ']\\d{3}(?!\\d))*+|[.,]\\d++)(?:[eE][-+]?\\d{1,2}(?!\\d))?";

  private static final Pattern WITH_POINT = spelling("\\.", ",");
  private static final Pattern WITH_COMMA = spelling(",", "\\.");
  private static final Pattern COUNT =
      Pattern.compile("(?i)(" + FORM + ") ?([k千万萬])? ?(?:pcs?\\.?|pieces?|ea|stk\\.?|[个個片只颗件])?");

  /** Powers and fractions, which would fold into plain digits: 10³ is not 103. */
  private static final Pattern RAISED = Pattern.compile("\\p{No}");

  private static final int LONGEST = 100;
  private static final BigDecimal LARGEST_COUNT = BigDecimal.TEN.pow(15);

  private Numbers() {}

  /** A number alone, with no unit. */
  public static Optional<BigDecimal> parse(String text, DecimalMark mark) {
    Optional<BigDecimal> simple = simple(text, mark);
    if (simple.isPresent()) {
      return simple;
    }
    String digits = plain(text);
    Optional<BigDecimal> point = written(digits, DecimalMark.POINT);
    Optional<BigDecimal> comma = written(digits, DecimalMark.COMMA);
    if (point.isEmpty() || comma.isEmpty() || point.equals(comma)) {
      return point.or(() -> comma);
    }
    if (mark == DecimalMark.UNKNOWN || (mark == DecimalMark.USUAL && digits.contains(","))) {
      throw new BadInputException(
          Text.of("quantity:numbers.ambiguous_mark_could_thousands", digits));
    }
    return mark == DecimalMark.COMMA ? comma : point;
  }

  /**
   * A whole number from 0 up: 300个, 12 pcs, 2.0, 5k, 1.5万. As a count is whole, 1.250 is 1250 under
   * any mark; only the likes of 1.000 need {@code mark}.
   */
  public static Optional<Long> count(String text, DecimalMark mark) {
    Matcher m = COUNT.matcher(plain(text));
    if (!m.matches()) {
      return Optional.empty();
    }
    String digits = m.group(1);
    int zeros = m.group(2) == null ? 0 : m.group(2).matches("[万萬]") ? 4 : 3;
    boolean point = digits.contains(".");
    boolean groups =
        zeros == 0
            && (!digits.endsWith("000")
                || mark == DecimalMark.USUAL
                || (mark == DecimalMark.UNKNOWN && !point));
    return parse(digits, !groups ? mark : point ? DecimalMark.COMMA : DecimalMark.POINT)
        .map(number -> number.scaleByPowerOfTen(zeros).stripTrailingZeros())
        .filter(n -> n.signum() >= 0 && n.scale() <= 0 && n.compareTo(LARGEST_COUNT) < 0)
        .map(BigDecimal::longValue);
  }

  /** With plain digits, signs and spaces. Empty for a text too long to be a value. */
  public static String plain(String text) {
    String bare = text.strip();
    if (bare.length() > LONGEST) {
      return "";
    }
    String folded =
        Normalizer.normalize(
            RAISED.matcher(bare).replaceAll("^$0").replace('º', '°'), Normalizer.Form.NFKC);
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < folded.length(); i++) {
      char c = folded.charAt(i);
      if (c == '〜') {
        plain.append('~');
      } else if (c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION) {
        plain.append('-');
      } else if (Character.getType(c) != Character.FORMAT) {
        plain.append(c == '’' ? '\'' : c);
      }
    }
    return plain.toString().strip();
  }

  /** Nearly every number has one mark at most and no doubt, and a capture has millions. */
  private static Optional<BigDecimal> simple(String text, DecimalMark mark) {
    int at = text.length() - 4;
    char beforeThree = at < 0 ? ' ' : text.charAt(at);
    if ((beforeThree == ',' && mark != DecimalMark.COMMA)
        || (beforeThree == '.' && mark != DecimalMark.POINT)
        || text.length() > LONGEST) {
      return Optional.empty();
    }
    try {
      BigDecimal number = new BigDecimal(text.replace(',', '.'));
      return number.scale() > -LONGEST && number.scale() < LONGEST
          ? Optional.of(number)
          : Optional.empty();
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  /** The number, if the digits are one with that decimal mark. */
  static Optional<BigDecimal> written(String digits, DecimalMark mark) {
    boolean comma = mark == DecimalMark.COMMA;
    if (!(comma ? WITH_COMMA : WITH_POINT).matcher(digits).matches()) {
      return Optional.empty();
    }
    String bare = digits.replace(comma ? "." : ",", "").replace(" ", "").replace("'", "");
    return Optional.of(new BigDecimal(bare.replace(',', '.')));
  }

  /** An exponent follows no groups, so 1,250e3 has a decimal comma. */
  private static Pattern spelling(String decimal, String group) {
    return Pattern.compile(
        "[-+]?(?:[1-9]\\d{0,2}([%2$s '])\\d{3}(?:\\1\\d{3})*(?:%1$s\\d+)?|(?:\\d+(?:%1$s\\d+)?|%1$s\\d+)(?:[eE][-+]?0?\\d\\d?)?)"
            .formatted(decimal, group));
  }
}
