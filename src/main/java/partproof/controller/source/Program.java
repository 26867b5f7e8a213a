package partproof.controller.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import partproof.input.BadInputException;
import partproof.input.SourceTree;
import partproof.input.SourceTree.Source;

/** A program's live tokens, after the preprocessor, and the values that can be known from them. */
public final class Program {
  /** Headers of the platforms and libraries. People write them in quotes too. */
  static final Pattern LIBRARY_HEADER =
      Pattern.compile(
          "(?i)(?:arduino|fastled|adafruit_\\w+|led_strip|ws281\\w+|config_common|quantum|sdkconfig|esp_\\w+|wifi\\w*|spi|wire|eeprom|std\\w+|string|math)\\.h|(?:freertos|driver|avr|zephyr|dt-bindings)/.*");

  private static final int MAX_STEPS = 500;
  private static final Pattern ARRAY_LENGTH =
      Pattern.compile(
          "\\(?sizeof\\(?(\\w+)\\)?/sizeof\\(?(?:\\*?\\1(?:\\[0])?|CRGB)\\)?\\)?|(\\w+)\\.size\\(\\)");

  private final List<Token> tokens;
  private final Constants constants;
  private final Preprocessor preprocessor;

  private Program(List<Token> tokens, Constants constants, Preprocessor preprocessor) {
    this.tokens = tokens;
    this.constants = constants;
    this.preprocessor = preprocessor;
  }

  /**
   * C, C++ or devicetree files, read in turn.
   *
   * @param predefined lines as they would follow {@code #define}
   */
  public static Program ofC(SourceTree tree, List<Source> sources, List<String> predefined) {
    Preprocessor preprocessor = new Preprocessor(tree);
    for (String definition : predefined) {
      preprocessor.macros.define(
          Lexer.ofC("#define " + definition, "").stream()
              .skip(2)
              .filter(t -> !t.is(Lexer.END_OF_LINE))
              .toList());
    }
    sources.forEach(preprocessor::read);
    requireClosed(preprocessor.tokens);
    return new Program(
        preprocessor.tokens, CDeclarations.constants(preprocessor.tokens), preprocessor);
  }

  public static Program ofPython(SourceTree tree, Source source) {
    PythonModules modules = new PythonModules(tree, source);
    requireClosed(modules.tokens);
    return new Program(modules.tokens, modules.constants, new Preprocessor(tree));
  }

  private static void requireClosed(List<Token> tokens) {
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : tokens) {
      if (Tokens.step(token) > 0) {
        open.push(token);
      } else if (Tokens.step(token) < 0) {
        open.poll();
      }
    }
    if (!open.isEmpty()) {
      Token last = open.peek();
      throw new BadInputException(
          last.file()
              + " is cut off: the "
              + last.text()
              + " on line "
              + last.line()
              + " is never closed");
    }
  }

  public List<Token> tokens() {
    return tokens;
  }

  /** The index of each use of a name that is followed by {@code next}. */
  public List<Integer> uses(String name, String next) {
    return IntStream.range(0, tokens.size() - 1)
        .filter(i -> tokens.get(i).is(name) && tokens.get(i + 1).is(next))
        .boxed()
        .toList();
  }

  public boolean mentions(String name) {
    return tokens.stream().anyMatch(token -> token.is(name));
  }

  /** The arguments in the bracket at {@code open}. */
  public List<List<Token>> arguments(int open) {
    return Tokens.split(Tokens.inside(tokens, open));
  }

  /** Empty if it is known only at run time, or rests on a header that is not here. */
  public Optional<Double> number(List<Token> expression) {
    return number(expression, new int[1]);
  }

  private Optional<Double> number(List<Token> expression, int[] steps) {
    if (++steps[0] > MAX_STEPS / 5
        || expression.stream().anyMatch(constants.parameters::contains)) {
      return Optional.empty();
    }
    Matcher array = ARRAY_LENGTH.matcher(Tokens.text(expression));
    if (array.matches()) {
      String name = array.group(array.group(1) != null ? 1 : 2);
      return constants.length(name).flatMap(length -> number(length, steps));
    }
    return Expression.value(
        expression, name -> constants.value(name).flatMap(value -> number(value, steps)));
  }

  /** A count of at least 1. */
  public Optional<Integer> count(List<Token> expression) {
    return number(expression).filter(n -> n >= 1 && n <= 1e7).map(Double::intValue);
  }

  /**
   * The expression with its constants replaced and its qualifiers dropped, for the library's own
   * names to be read from: {@code GRB} of {@code Config::kOrder}. A name that varies becomes "?".
   */
  public String spelled(List<Token> expression) {
    Deque<Token> pending = new ArrayDeque<>(expression);
    StringBuilder text = new StringBuilder();
    for (int steps = 0; !pending.isEmpty() && steps < MAX_STEPS; steps++) {
      Token token = pending.pop();
      Optional<List<Token>> value = constants.value(token.text());
      if (token.isName()
          && !pending.isEmpty()
          && (pending.peek().is("::") || pending.peek().is("."))) {
        pending.pop();
      } else if (value.isPresent() && !constants.varies(token)) {
        for (int i = value.get().size() - 1; i >= 0; i--) {
          pending.push(value.get().get(i));
        }
      } else {
        text.append(constants.varies(token) ? "?" : token.text());
      }
    }
    return pending.isEmpty() ? text.toString() : "?";
  }

  /** What a macro stands for at the end of the program. */
  public Optional<List<Token>> macro(String name) {
    return preprocessor.macros.isDefined(name)
        ? Optional.of(preprocessor.macros.expand(List.of(new Token(name, "", 0))))
        : Optional.empty();
  }

  /** Every header that is included, found or not. */
  public Set<String> headers() {
    return preprocessor.headers;
  }

  /** The local headers that were not found. */
  public Set<String> missing() {
    return preprocessor.missing;
  }

  /** Whether an {@code #error} was reached. */
  public boolean refusesToBuild() {
    return preprocessor.refused;
  }

  /** The names that a condition asked for, and that no macro had. */
  public Set<String> askedFor() {
    return preprocessor.askedFor;
  }
}
