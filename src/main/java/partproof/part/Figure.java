package partproof.part;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One number from a sheet. It may follow the supply, as {@code 0.7*VDD} and {@code VDD+0.4} do.
 *
 * @param constant the part that does not depend on the supply
 * @param perVdd the share of the supply, 0 for a plain number
 */
public record Figure(double constant, double perVdd) {
  private static final MathContext PRINTED_PRECISION = new MathContext(9);
  private static final Pattern RELATIVE =
      Pattern.compile("(?:(\\d+(?:\\.\\d+)?)\\*)?VDD([+-]\\d+(?:\\.\\d+)?)?");

  /** Rounds off binary noise, so that 0.3 µs - 0.05 µs equals 250 ns. */
  public Figure {
    constant = rounded(constant);
    perVdd = rounded(perVdd);
  }

  public static Figure of(double number) {
    return new Figure(number, 0);
  }

  /** The inverse of {@link #toString}; throws {@link NumberFormatException} on anything else. */
  public static Figure parse(String text) {
    Matcher m = RELATIVE.matcher(text);
    if (!m.matches()) {
      return of(new BigDecimal(text).doubleValue());
    }
    return new Figure(
        m.group(2) == null ? 0 : Double.parseDouble(m.group(2)),
        m.group(1) == null ? 1 : Double.parseDouble(m.group(1)));
  }

  /** A number without exponent or trailing zeros. */
  public static String format(double number) {
    return isWhole(number)
        ? Long.toString((long) number)
        : new BigDecimal(number, PRINTED_PRECISION).stripTrailingZeros().toPlainString();
  }

  public boolean isRelative() {
    return perVdd != 0;
  }

  public double at(double supplyVolts) {
    return rounded(constant + perVdd * supplyVolts);
  }

  @Override
  public String toString() {
    if (!isRelative()) {
      return format(constant);
    }
    String share = perVdd == 1 ? "VDD" : format(perVdd) + "*VDD";
    return constant == 0 ? share : share + (constant > 0 ? "+" : "") + format(constant);
  }

  private static double rounded(double number) {
    return isWhole(number)
        ? (double) (long) number
        : new BigDecimal(number, PRINTED_PRECISION).doubleValue();
  }

  /** Most figures are, and so need no slow rounding. */
  private static boolean isWhole(double number) {
    return number == Math.rint(number) && Math.abs(number) < 1e9;
  }
}
