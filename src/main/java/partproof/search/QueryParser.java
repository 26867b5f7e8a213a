package partproof.search;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.part.Key;
import partproof.part.Keys;
import partproof.part.PackageName;
import partproof.text.Text;

/** Splits a query into words and conditions. */
final class QueryParser {
  private static final int MAX_LENGTH = 1000;
  private static final int MAX_NAME_WORDS = 8;
  private static final int MAX_CATEGORY_WORDS = 2;

  /** Names that mean another parameter in each category. */
  private static final Pattern BY_UNIT = Pattern.compile("(?i)current|voltage|电[流压]");

  /** As in {@code 3 V to 5 V}. */
  private static final int MAX_VALUE_WORDS = 5;

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?i)\"[^\"]*\"?|[<>!=]=|=[<>]|<>|[<>=≤≥≠~]|\\b(?:runs?|works?) at\\b|工作[于於在]"
              + "|(?:(?!!=)[^\\s\"<>=≤≥≠~])+");
  private static final Pattern RUNS_AT = Pattern.compile("(?i)(runs?|works?) at|工作[于於在]");
  private static final Map<String, String> OPERATORS = operators();

  private record Token(String text, int start, int end) {
    String unquoted() {
      return text.startsWith("\"") ? text.replace("\"", "") : text.replaceFirst("[,;]$", "");
    }
  }

  private final String query;
  private final List<Token> tokens;

  /** Put off until the end, since the category that gives an amount its meaning may follow it. */
  private final List<Supplier<Stream<Condition>>> terms = new ArrayList<>();

  private @Nullable CategoryName category;

  /** The first token that no condition has taken. */
  private int free;

  private QueryParser(String query) {
    this.query = query;
    tokens =
        TOKEN.matcher(query).results().map(m -> new Token(m.group(), m.start(), m.end())).toList();
  }

  static List<Condition> parse(String query) {
    if (query.length() > MAX_LENGTH) {
      throw new BadInputException(
          Text.of("search:query_parser.query_can_most_characters", MAX_LENGTH));
    }
    String plain = Normalizer.normalize(query.replace('º', '°'), Normalizer.Form.NFKC);
    return new QueryParser(plain.replaceAll("[“”]", "\"").replaceAll("[\\s\\p{Cc}]+", " ")).read();
  }

  private List<Condition> read() {
    for (int at = 0; at < tokens.size(); at = Math.max(at + 1, free)) {
      String operator = OPERATORS.get(tokens.get(at).text().toLowerCase(Locale.ROOT));
      if (RUNS_AT.matcher(tokens.get(at).text()).matches()) {
        words(at);
        free = amountEnd(at + 1, tokens.size());
        add(Conditions.runsAt(typed(at, free), value(at + 1, free)));
      } else if (operator != null) {
        comparison(at, operator);
      }
    }
    words(tokens.size());
    return terms.stream().flatMap(Supplier::get).toList();
  }

  private void comparison(int at, String operator) {
    int start = Math.max(free, at - MAX_NAME_WORDS);
    while (start < at && !isName(value(start, at))) {
      start++;
    }
    String name = value(start, at);
    if (name.isEmpty() || BY_UNIT.matcher(name).matches()) {
      unnamed(start, at, operator);
      return;
    }
    SearchColumn column = ParameterNames.column(name);
    words(start);
    free =
        Keys.info(column.key()).text()
            ? Math.min(at + 2, tokens.size())
            : amountEnd(at + 1, tokens.size());
    Condition condition = Conditions.of(typed(start, free), column, operator, value(at + 1, free));
    if (column.key().equals(Key.CATEGORY.id()) && operator.equals("=")) {
      category = CategoryName.find(value(at + 1, free)).orElse(category);
    }
    add(condition);
  }

  private static boolean isName(String text) {
    return BY_UNIT.matcher(text).matches() || ParameterNames.find(text).isPresent();
  }

  /** As in "regulator >= 500 mA", where the category and the unit tell the parameter. */
  private void unnamed(int start, int at, String operator) {
    // A word that is left over is likelier a mistyped name than a word to search for.
    boolean stray = start == at && at > free && !endsInAmountOrKind(at);
    String name = at > free ? value(at - 1, at) : "";
    words(start);
    free = amountEnd(at + 1, tokens.size());
    String typed = typed(start, free);
    String value = value(at + 1, free);
    terms.add(
        () -> {
          Optional<CategoryView.Filter> filter = stray ? Optional.empty() : filterFor(value);
          if (filter.isEmpty() && name.isEmpty()) {
            throw new BadInputException(
                Text.of("search:query_parser.needs_parameter_before", tokens.get(at).text()));
          }
          return Stream.of(
              filter.isPresent()
                  ? Conditions.filtered(typed, filter.get(), operator, value)
                  : Conditions.of(typed, ParameterNames.column(name), operator, value));
        });
  }

  private boolean endsInAmountOrKind(int end) {
    return IntStream.range(Math.max(free, end - MAX_VALUE_WORDS), end)
        .mapToObj(from -> value(from, end))
        .anyMatch(
            text ->
                Span.looksLike(text)
                    || CategoryName.find(text).isPresent()
                    || text.equalsIgnoreCase("and")
                    || !PackageName.allIn(text).isEmpty());
  }

  private Optional<CategoryView.Filter> filterFor(String amount) {
    return Optional.ofNullable(category)
        .map(named -> CategoryView.of(named.categories().get(0)))
        .flatMap(view -> Span.withUnit(amount).flatMap(view::filterFor));
  }

  private void add(Condition condition) {
    terms.add(() -> Stream.of(condition));
  }

  /** Takes the most tokens that still read as one amount. */
  private int amountEnd(int from, int limit) {
    int end = Math.min(from + MAX_VALUE_WORDS, limit);
    while (end > from + 1 && !Span.looksLike(value(from, end))) {
      end--;
    }
    return end;
  }

  private void words(int end) {
    for (int at = free; at < end; ) {
      int next = categoryEnd(at, end);
      if (next == at) {
        next = Math.max(at + 1, amountEnd(at, end));
        amountOrWords(at, next);
      }
      at = next;
    }
  }

  /** Takes the most tokens that name a category; none if they do not. Quotes make a plain word. */
  private int categoryEnd(int from, int end) {
    for (int to = Math.min(from + MAX_CATEGORY_WORDS, end); to > from; to--) {
      Optional<CategoryName> named = CategoryName.find(value(from, to));
      if (named.isPresent() && !typed(from, to).contains("\"")) {
        // Of "NPN transistor", the narrower name gives the columns.
        if (category == null || named.get().categories().size() < category.categories().size()) {
          category = named.get();
        }
        add(Conditions.category(value(from, to), named.get()));
        return to;
      }
    }
    return from;
  }

  private void amountOrWords(int from, int to) {
    terms.add(
        () ->
            filterFor(value(from, to))
                .map(
                    filter ->
                        Stream.of(
                            Conditions.filtered(typed(from, to), filter, "", value(from, to))))
                .orElseGet(
                    () ->
                        tokens.subList(from, to).stream()
                            .filter(
                                it ->
                                    !it.unquoted().isBlank() && !it.text().equalsIgnoreCase("and"))
                            .map(it -> Conditions.wordOrPackage(it.text(), it.unquoted()))));
  }

  private String typed(int from, int to) {
    return from >= to ? "" : query.substring(tokens.get(from).start(), tokens.get(to - 1).end());
  }

  private String value(int from, int to) {
    return new Token(typed(from, to), 0, 0).unquoted();
  }

  private static Map<String, String> operators() {
    Map<String, String> operators = new HashMap<>();
    for (String line : List.of("< <", "> >", "≤ <= =<", "≥ >= =>", "= ==", "≠ != <>", "~ covers")) {
      Stream.of(line.split(" ")).forEach(spelling -> operators.put(spelling, line.substring(0, 1)));
    }
    return operators;
  }
}
