package partproof.pixel.controller.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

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
  private static final Set<String> DOUBLED = Set.of(">", "*");

  private final List<Token> tokens = new ArrayList<>();
  private final boolean python;
  private final Function<List<Token>, Value> references;
  private int at;

  /** Whether the operand that is being read follows a division sign. */
  private boolean divisor;

  private Expression(List<Token> source, boolean python, Function<List<Token>, Value> references) {
    this.python = python;
    this.references = references;
    // The lexer keeps ">" and "*" single, for templates and pointers.
    for (Token token : source) {
      if (DOUBLED.contains(token.text()) && token.is(Tokens.textAt(tokens, tokens.size() - 1))) {
        tokens.set(tokens.size() - 1, token.saying(token.text().repeat(2)));
      } else {
        tokens.add(token);
      }
    }
  }

  /**
   * @param references gives the value of a name, with its qualifiers, subscripts and arguments
   */
  static Value value(List<Token> tokens, boolean python, Function<List<Token>, Value> references) {
    if (tokens.isEmpty() || tokens.size() > MAX_TOKENS) {
      return Value.UNKNOWN;
    }
    Expression expression = new Expression(tokens, python, references);
    Value value = expression.choice();
    return expression.at == expression.tokens.size() ? value : Value.UNKNOWN;
  }

  private Value choice() {
    divisor = false;
    Value condition = binary(0);
    if (!accept("?")) {
      return condition;
    }
    Value yes = choice();
    Value no = accept(":") ? choice() : Value.UNKNOWN;
    return condition.known().map(holds -> holds != 0 ? yes : no).orElse(Value.UNKNOWN);
  }

  private Value binary(int level) {
    if (level == PRECEDENCE.size()) {
      return unary();
    }
    Value left = binary(level + 1);
    while (PRECEDENCE.get(level).contains(peek(0))) {
      String operator = tokens.get(at++).text();
      divisor = operator.matches("[/%]");
      left =
          (python && operator.equals("/") ? left.as("float") : left)
              .apply(python && operator.equals("%") ? "floorMod" : operator, binary(level + 1));
    }
    return left;
  }

  private Value unary() {
    if (accept("-")) {
      return Value.of(0).apply("-", unary());
    }
    if (accept("!")) {
      return Value.of(0).apply("==", unary());
    }
    Value base = accept("+") ? unary() : operand();
    return python && accept("**") ? base.apply("**", unary()) : base;
  }

  private Value operand() {
    String type = cast();
    if (!type.isEmpty()) {
      return (python ? operand() : unary()).as(type);
    }
    if (accept("(")) {
      Value inner = choice();
      return accept(")") ? inner : Value.UNKNOWN;
    }
    if (at >= tokens.size() || !tokens.get(at).isName()) {
      at++;
      return Value.parse(peek(-1));
    }
    at += peek(0).equals("std") && peek(1).equals("::") ? 2 : 0;
    return switch (peek(0)) {
      case "true", "True", "false", "False" ->
          Value.of(Boolean.parseBoolean(tokens.get(at++).text()));
      case "min", "max", "pow" -> peek(1).equals("(") ? function() : reference();
      default -> reference();
    };
  }

  private Value function() {
    String name = peek(0);
    at += 2;
    Value value = choice();
    while (accept(",")) {
      value = value.apply(name, choice());
    }
    return accept(")") ? value : Value.UNKNOWN;
  }

  /**
   * Sizes in bytes are not known, so {@code sizeof a / sizeof a[0]} is taken as a whole, unless
   * {@code sizeof a} itself divides something.
   */
  private Value reference() {
    int from = Math.min(at, tokens.size());
    boolean size = accept("sizeof") && !divisor;
    skipOperand();
    if (size && peek(0).equals("/") && peek(1).equals("sizeof")) {
      at += 2;
      accept("*");
      skipOperand();
    }
    return references.apply(tokens.subList(from, Math.min(at, tokens.size())));
  }

  private void skipOperand() {
    at = Tokens.closing(tokens, at) + 1;
    while (peek(0).matches("::|[.(\\[]")) {
      at = peek(0).matches("::|\\.") ? at + 2 : Tokens.closing(tokens, at) + 1;
    }
  }

  /**
   * Passes {@code (uint16_t)}, {@code static_cast<int>}, the {@code int} of {@code int(x)} or
   * MicroPython's {@code const}, and gives its type. Empty if there is no cast.
   */
  private String cast() {
    boolean named = peek(0).equals("static_cast");
    int first = named ? 2 : peek(0).equals("(") ? 1 : 0;
    int end = first;
    while (Value.TYPE.matcher(peek(end)).matches()) {
      end++;
    }
    if (end == first || !peek(end).equals(named ? ">" : first == 1 ? ")" : "(")) {
      return "";
    }
    String type = Tokens.text(tokens.subList(at + first, at + end));
    at += first == 0 ? end : end + 1;
    return type;
  }

  private boolean accept(String token) {
    boolean found = peek(0).equals(token);
    at += found ? 1 : 0;
    return found;
  }

  private String peek(int ahead) {
    return Tokens.textAt(tokens, at + ahead);
  }
}
