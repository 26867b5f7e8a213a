package partproof.controller.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Brackets and commas in a list of tokens. */
public final class Tokens {
  private static final Set<String> OPENING = Set.of("(", "[", "{");
  private static final Set<String> CLOSING = Set.of(")", "]", "}");

  private Tokens() {}

  /** The index of the bracket that closes the one at {@code open}, or the list's size. */
  public static int closing(List<Token> tokens, int open) {
    int depth = 0;
    for (int i = open; i < tokens.size(); i++) {
      depth += step(tokens.get(i));
      if (depth == 0) {
        return i;
      }
    }
    return tokens.size();
  }

  /** What stands between the bracket at {@code open} and its partner. */
  public static List<Token> inside(List<Token> tokens, int open) {
    return tokens.subList(
        Math.min(open + 1, tokens.size()),
        Math.max(Math.min(open + 1, tokens.size()), closing(tokens, open)));
  }

  /** Parts the tokens at each comma outside brackets. */
  public static List<List<Token>> split(List<Token> tokens) {
    List<List<Token>> parts = new ArrayList<>();
    int from = 0;
    while (from < tokens.size()) {
      List<Token> part = upTo(tokens, from, Set.of(","));
      parts.add(part);
      from += part.size() + 1;
    }
    return parts;
  }

  /** From {@code from} to the first of these signs outside brackets, or to a closing bracket. */
  public static List<Token> upTo(List<Token> tokens, int from, Set<String> ends) {
    int depth = 0;
    int i = from;
    for (; i < tokens.size(); i++) {
      depth += step(tokens.get(i));
      if (depth < 0 || (depth == 0 && ends.contains(tokens.get(i).text()))) {
        break;
      }
    }
    return tokens.subList(Math.min(from, i), i);
  }

  public static String text(List<Token> tokens) {
    return tokens.stream().map(Token::text).collect(Collectors.joining());
  }

  static int step(Token token) {
    return OPENING.contains(token.text()) ? 1 : CLOSING.contains(token.text()) ? -1 : 0;
  }
}
