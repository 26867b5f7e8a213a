package partproof.pixel.controller.source;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A number in constant arithmetic. An unknown one is NaN, which every operation passes on.
 *
 * @param whole whether its type is an integer, so that C's division drops the remainder
 */
record Value(double number, boolean whole) {
  static final Value UNKNOWN = new Value(Double.NaN, false);
  static final Pattern TYPE =
      Pattern.compile(
          "(?:std|::|const|unsigned|signed|u?int(?:\\d+_t)?|long|short|char|byte|word|size_t|float|double|neoPixelType)+");

  static Value of(long number) {
    return new Value((double) number, true);
  }

  static Value of(boolean holds) {
    return of(holds ? 1 : 0);
  }

  static Value parse(String token) {
    String digits = token.toLowerCase(Locale.ROOT).replaceAll("['_]|[ul]+$", "");
    try {
      if (digits.startsWith("0b")) {
        return of(Long.parseLong(digits.substring(2), 2));
      }
      return digits.matches("0x.*|\\d+")
          ? of(Long.decode(digits))
          : new Value(Double.parseDouble(digits), false);
    } catch (NumberFormatException notANumber) {
      return UNKNOWN;
    }
  }

  Optional<Double> known() {
    return Double.isFinite(number) ? Optional.of(number) : Optional.empty();
  }

  /** As a variable of this type holds it: 300 pixels in a byte are 44. */
  Value as(String type) {
    if (known().isEmpty() || type.equals("const") || !TYPE.matcher(type).matches()) {
      return this;
    }
    if (type.matches(".*(?:float|double)")) {
      return new Value(number, false);
    }
    long all = (long) number;
    if (type.matches(".*(?:uint8_t|byte|unsignedchar)")) {
      return of(all & 0xFF);
    }
    return of(
        type.endsWith("int8_t") ? (byte) all : type.endsWith("uint16_t") ? all & 0xFFFF : all);
  }

  Value apply(String operator, Value other) {
    double a = number;
    double b = other.number;
    boolean both = whole && other.whole;
    // One side can settle these, whatever the other is.
    if (operator.equals("||")
        ? Math.abs(a) > 0 || Math.abs(b) > 0
        : operator.equals("&&") && (a == 0 || b == 0)) {
      return of(operator.equals("||"));
    }
    if (!Double.isFinite(a + b) || (b == 0 && operator.matches("//?"))) {
      return UNKNOWN;
    }
    return switch (operator) {
      case "+" -> new Value(a + b, both);
      case "-" -> new Value(a - b, both);
      case "*" -> new Value(a * b, both);
      case "/" -> both ? of((long) (a / b)) : new Value(a / b, false);
      case "//" -> new Value(Math.floor(a / b), both);
      case "%" -> new Value(a % b, both);
      case "floorMod" -> new Value(a - b * Math.floor(a / b), both);
      case "**", "pow" -> new Value(Math.pow(a, b), false);
      case "min" -> new Value(Math.min(a, b), both);
      case "max" -> new Value(Math.max(a, b), both);
      case "<<" -> of((long) a << (int) b);
      case ">>" -> of((long) a >> (int) b);
      case "|" -> of((long) a | (long) b);
      case "&" -> of((long) a & (long) b);
      case "^" -> of((long) a ^ (long) b);
      case "||", "&&" -> of(operator.equals("&&"));
      case "==" -> of(a == b);
      case "!=" -> of(a != b);
      case "<" -> of(a < b);
      case ">" -> of(a > b);
      case "<=" -> of(a <= b);
      default -> of(a >= b);
    };
  }
}
