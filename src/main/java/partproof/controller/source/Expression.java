package partproof.controller.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Works out constant arithmetic. Anything else has no value. */
final class Expression {
  private static final int MAX_TOKENS = 400;
  private static final List<Set<String>> PRECEDENCE =
      List.of(
          Set.of("||"),
          Set.of("&&"),
          Set.of("|"),
          Set.of("^"),
          Set.of("&"),
          Set.of("==", "!="),
          Set.of("<", ">", "<=", ">="),
          Set.of("<<", ">>"),
          Set.of("+", "-"),
          Set.of("*", "/", "//", "%"));
  private static final Pattern TYPE =
      Pattern.compile(
          "(?:std|::|const|unsigned|signed|u?int(?:\\d+_t)?|long|short|char|byte|size_t|neoPixelType)+");

  private final List<String> tokens = new ArrayList<>();
  private final Function<String, Optional<Double>> names;
  private final boolean fractions;
  private int at;

  private Expression(List<Token> source, Function<String, Optional<Double>> names) {
    this.names = names;
    // The lexer keeps ">" single, for templates.
    for (Token token : source) {
      if (token.is(">") && !tokens.isEmpty() && tokens.get(tokens.size() - 1).equals(">")) {
        tokens.set(tokens.size() - 1, ">>");
      } else {
        tokens.add(token.text());
      }
    }
    fractions =
        tokens.stream().anyMatch(token -> token.matches("\\d*\\.\\d*f?") && token.length() > 1);
  }

  static Optional<Double> value(List<Token> tokens, Function<String, Optional<Double>> names) {
    if (tokens.isEmpty() || tokens.size() > MAX_TOKENS) {
      return Optional.empty();
    }
    Expression expression = new Expression(tokens, names);
    double value = expression.choice();
    return expression.at == expression.tokens.size() && Double.isFinite(value)
        ? Optional.of(value)
        : Optional.empty();
  }

  /** An unknown value is NaN, which every operation passes on. */
  private double choice() {
    double condition = binary(0);
    if (!accept("?")) {
      return condition;
    }
    double yes = choice();
    double no = accept(":") ? choice() : Double.NaN;
    return Double.isNaN(condition) ? condition : condition != 0 ? yes : no;
  }

  private double binary(int level) {
    if (level == PRECEDENCE.size()) {
      return unary();
    }
    double left = binary(level + 1);
    while (PRECEDENCE.get(level).contains(peek(0))) {
      String operator = tokens.get(at++);
      double right = binary(level + 1);
      left = Double.isNaN(left + right) ? Double.NaN : apply(operator, left, right);
    }
    return left;
  }

  private double apply(String operator, double a, double b) {
    return switch (operator) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/", "//" -> b == 0 ? Double.NaN : fractions ? a / b : (double) (long) (a / b);
      case "%" -> a % b;
      case "<<" -> (double) ((long) a << (int) b);
      case ">>" -> (double) ((long) a >> (int) b);
      case "|" -> (double) ((long) a | (long) b);
      case "&" -> (double) ((long) a & (long) b);
      case "^" -> (double) ((long) a ^ (long) b);
      default -> holds(operator, a, b) ? 1 : 0;
    };
  }

  private static boolean holds(String operator, double a, double b) {
    return switch (operator) {
      case "||" -> a != 0 || b != 0;
      case "&&" -> a != 0 && b != 0;
      case "==" -> a == b;
      case "!=" -> a != b;
      case "<" -> a < b;
      case ">" -> a > b;
      case "<=" -> a <= b;
      default -> a >= b;
    };
  }

  private double unary() {
    if (accept("-")) {
      return -unary();
    }
    if (accept("!")) {
      double operand = unary();
      return Double.isNaN(operand) ? operand : operand == 0 ? 1 : 0;
    }
    if (accept("+") || skipCast()) {
      return unary();
    }
    if (accept("(")) {
      double inner = choice();
      return accept(")") ? inner : Double.NaN;
    }
    String token = peek(0);
    at++;
    if (token.isEmpty() || !Character.isJavaIdentifierStart(token.charAt(0))) {
      return number(token);
    }
    // Of Config::kCount, the last name counts.
    while (accept("::")) {
      token = peek(0);
      at++;
    }
    return switch (token) {
      case "true", "True" -> 1;
      case "false", "False" -> 0;
      default -> peek(0).equals("(") ? Double.NaN : names.apply(token).orElse(Double.NaN);
    };
  }

  /**
   * {@code (uint16_t) x}, {@code static_cast<int>(x)}, {@code int(x)} or MicroPython's {@code
   * const(x)}.
   */
  private boolean skipCast() {
    boolean named = peek(0).equals("static_cast");
    int end = named ? 2 : peek(0).equals("(") ? 1 : 0;
    int first = end;
    while (TYPE.matcher(peek(end)).matches()) {
      end++;
    }
    boolean cast = end > first && peek(end).equals(named ? ">" : first == 1 ? ")" : "(");
    at += !cast ? 0 : first == 0 ? end : end + 1;
    return cast;
  }

  private static double number(String token) {
    String digits = token.toLowerCase(Locale.ROOT).replaceAll("['_]|[ul]+$", "");
    try {
      if (digits.startsWith("0b")) {
        return (double) Long.parseLong(digits.substring(2), 2);
      }
      return digits.matches("0x.*|\\d+")
          ? (double) Long.decode(digits)
          : Double.parseDouble(digits);
    } catch (NumberFormatException notANumber) {
      return Double.NaN;
    }
  }

  private boolean accept(String token) {
    boolean found = peek(0).equals(token);
    at += found ? 1 : 0;
    return found;
  }

  private String peek(int ahead) {
    return at + ahead < tokens.size() ? tokens.get(at + ahead) : "";
  }
}
