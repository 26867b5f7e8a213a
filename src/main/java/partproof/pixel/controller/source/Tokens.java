package partproof.pixel.controller.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Brackets and commas in a list of tokens. */
public final class Tokens {
  private static final Set<String> OPENING = Set.of("(", "[", "{");
  private static final Set<String> CLOSING = Set.of(")", "]", "}");

  private static final int MAX_MEMBERS = 40;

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

  /** Splits the tokens at each comma outside brackets. */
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

  /**
   * The tokens from {@code from} to the first of these signs outside brackets, or to a closing
   * bracket.
   */
  public static List<Token> upTo(List<Token> tokens, int from, Set<String> ends) {
    int depth = 0;
    int i = Math.min(from, tokens.size());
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

  /** Empty before the first token and after the last. */
  public static String textAt(List<Token> tokens, int i) {
    return i >= 0 && i < tokens.size() ? tokens.get(i).text() : "";
  }

  /** The index of the bracket that the one at {@code close} closes, or 0. */
  public static int opening(List<Token> tokens, int close) {
    int depth = 0;
    for (int i = close; i > 0; i--) {
      depth += step(tokens.get(i));
      if (depth == 0) {
        return i;
      }
    }
    return 0;
  }

  /** The index of the last token of the function or loop whose round bracket is at {@code open}. */
  public static int endOfBody(List<Token> tokens, int open) {
    int end = closing(tokens, open);
    while (end < tokens.size() && !tokens.get(end).is(";")) {
      boolean body = tokens.get(end).is("{");
      end = step(tokens.get(end)) > 0 ? closing(tokens, end) : end;
      if (body && !textAt(tokens, end + 1).matches("[,{]|else")) {
        break;
      }
      end++;
    }
    return Math.min(end, tokens.size() - 1);
  }

  /** What stands between the angle bracket at {@code open} and its partner. */
  public static List<Token> template(List<Token> tokens, int open) {
    int depth = 0;
    int i = open;
    for (; i < tokens.size() && !tokens.get(i).is(";"); i++) {
      depth += tokens.get(i).is("<") ? 1 : tokens.get(i).is(">") ? -1 : 0;
      if (depth == 0) {
        break;
      }
      i = step(tokens.get(i)) > 0 ? closing(tokens, i) : i;
    }
    return tokens.subList(open + 1, Math.min(i, tokens.size()));
  }

  /** Whether this is the {@code a} or {@code b} of {@code Lamp() : a(1), b{2}}. */
  public static boolean isMemberInitialiser(List<Token> tokens, int name) {
    if (!OPENING.contains(textAt(tokens, name + 1))) {
      return false;
    }
    int first = name;
    // The limit keeps a long table of calls from being walked once for each.
    for (int n = 0;
        n < MAX_MEMBERS
            && textAt(tokens, first - 1).equals(",")
            && CLOSING.contains(textAt(tokens, first - 2));
        n++) {
      first = opening(tokens, first - 2) - 1;
    }
    if (!textAt(tokens, first - 1).equals(":") || !textAt(tokens, first - 2).equals(")")) {
      return false;
    }
    int last = closing(tokens, name + 1);
    while (textAt(tokens, last + 1).equals(",") && textAt(tokens, last + 3).matches("[({]")) {
      last = closing(tokens, last + 3);
    }
    return textAt(tokens, last + 1).equals("{");
  }
}
