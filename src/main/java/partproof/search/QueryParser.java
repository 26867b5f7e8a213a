package partproof.search;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.input.BadInputException;
import partproof.part.Keys;
import partproof.text.Text;

/** Splits a query into words and conditions. */
final class QueryParser {
  private static final int MAX_LENGTH = 1000;
  private static final int MAX_NAME_WORDS = 8;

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
  private final List<Condition> conditions = new ArrayList<>();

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
        free = amountEnd(at + 1);
        conditions.add(Conditions.runsAt(typed(at, free), value(at + 1, free)));
      } else if (operator != null) {
        comparison(at, operator);
      }
    }
    words(tokens.size());
    return List.copyOf(conditions);
  }

  private void comparison(int at, String operator) {
    if (at == free) {
      throw new BadInputException(
          Text.of("search:query_parser.needs_parameter_before", tokens.get(at).text()));
    }
    int start = Math.max(free, at - MAX_NAME_WORDS);
    while (start < at - 1 && ParameterNames.find(value(start, at)).isEmpty()) {
      start++;
    }
    SearchColumn column = ParameterNames.column(value(start, at));
    words(start);
    free = Keys.info(column.key()).text() ? Math.min(at + 2, tokens.size()) : amountEnd(at + 1);
    conditions.add(Conditions.of(typed(start, free), column, operator, value(at + 1, free)));
  }

  /** Takes the most tokens that still read as one amount. */
  private int amountEnd(int from) {
    int end = Math.min(from + MAX_VALUE_WORDS, tokens.size());
    while (end > from + 1 && !Span.looksLike(value(from, end))) {
      end--;
    }
    return end;
  }

  private void words(int end) {
    for (Token token : tokens.subList(free, end)) {
      if (!token.unquoted().isBlank() && !token.text().equalsIgnoreCase("and")) {
        conditions.add(Conditions.word(token.text(), token.unquoted()));
      }
    }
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
