package partproof.pixel.controller.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import partproof.input.BadInputException;
import partproof.input.archive.SourceTree;
import partproof.input.archive.SourceTree.Source;
import partproof.text.Text;

/** A program's tokens after the preprocessor, and the values that can be known from them. */
public final class Program {
  /** Headers of the platforms and libraries. People write them in quotes too. */
  static final Pattern LIBRARY_HEADER =
      Pattern.compile(
          "(?i)(?:arduino|fastled|adafruit_\\w+|led_strip|ws281\\w+|config_common|quantum|sdkconfig|esp_\\w+|wifi\\w*|spi|wire|eeprom|std\\w+|string|math)\\.h|(?:freertos|driver|avr|zephyr|dt-bindings)/.*");

  private final List<Token> tokens;
  private final Names names;
  private final Preprocessor preprocessor;

  private Program(List<Token> tokens, Names names, Preprocessor preprocessor) {
    this.tokens = tokens;
    this.names = names;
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
    List<Token> tokens = preprocessor.tokens;
    Changes changes = new Changes(tokens);
    return new Program(
        tokens,
        new Names(tokens, CDeclarations.constants(tokens, changes), changes, false),
        preprocessor);
  }

  public static Program ofPython(SourceTree tree, Source source) {
    PythonModules modules = new PythonModules(tree, source);
    requireClosed(modules.tokens);
    return new Program(
        modules.tokens,
        new Names(modules.tokens, modules.constants, new Changes(modules.tokens), true),
        new Preprocessor(tree));
  }

  /** Python's arithmetic, as a template writes it; {@code names} gives the text of each name. */
  public static Optional<Double> arithmetic(String text, UnaryOperator<String> names) {
    int power = text.lastIndexOf("**");
    // Jinja groups -a ** b and a ** b ** c in another way than Python does.
    if (power > text.indexOf("**") || text.lastIndexOf('-', power) >= 0) {
      return Optional.empty();
    }
    List<Token> all = Lexer.ofPython(text, "");
    return Expression.value(
            all.subList(0, all.size() - 1),
            true,
            name -> Value.parse(names.apply(Tokens.text(name))))
        .known();
  }

  /**
   * The same program while a parameter or a loop's variable has one value.
   *
   * @param name where it is declared
   * @param where the program that the value is read in
   */
  public Program with(Token name, String type, int lastLine, List<Token> value, Program where) {
    return new Program(
        tokens, names.with(new LineSpan(name, lastLine), type, value, where.names), preprocessor);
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
          Text.of(
              "controller.source:program.cut_off_line_never",
              last.file(),
              last.text(),
              last.line()));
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

  /** Whether the name at this index is assigned, or passed on by address or reference. */
  public boolean changesAt(int index) {
    return names.changesAt(index);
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
    return names.value(expression, new int[1]).known();
  }

  /** A count of at least 1. */
  public Optional<Integer> count(List<Token> expression) {
    return number(expression).filter(n -> n >= 1 && n <= 1e7).map(Double::intValue);
  }

  /**
   * The expression with its constants replaced and its qualifiers dropped, so that the library's
   * own names show: {@code Config::kOrder} may become {@code GRB}. A name that varies becomes "?".
   */
  public String spelled(List<Token> expression) {
    return names.spelled(expression, new int[1]);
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

  /** The undefined macros that an {@code #if} or {@code #ifdef} tests. */
  public Set<String> askedFor() {
    return preprocessor.askedFor;
  }
}
