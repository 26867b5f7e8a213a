package partproof.pixel.controller.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** The loops and the function around a place in C or C++. */
public final class EnclosingBlocks {
  private EnclosingBlocks() {}

  /** Compares by identity, since two equal words on one line are equal tokens. */
  @SuppressWarnings("ReferenceEquality")
  static int indexOf(List<Token> tokens, Token place) {
    return IntStream.range(0, tokens.size())
        .filter(i -> tokens.get(i) == place)
        .findFirst()
        .orElse(0);
  }

  /** The index of the "(" of each enclosing loop or function, the outermost first. */
  public static List<Integer> heads(List<Token> tokens, int at) {
    if (Tokens.isMemberInitialiser(tokens, at)) {
      return List.of(signature(tokens, at + 1));
    }
    Deque<Integer> heads = new ArrayDeque<>();
    // A loop with no braces holds only the statement that follows it.
    boolean sameStatement = true;
    int i = at - 1;
    while (i > 0) {
      String text = tokens.get(i).text();
      if (text.equals("{")) {
        sameStatement = true;
        int close = tokens.get(i - 1).text().matches("const|override|noexcept") ? i - 2 : i - 1;
        int open = Tokens.textAt(tokens, close).equals(")") ? Tokens.opening(tokens, close) : 0;
        if (open > 0 && !tokens.get(open - 1).text().matches("for|if|while|switch|catch")) {
          heads.push(signature(tokens, open));
          break;
        }
      } else if (text.matches("[)}]")) {
        i = Tokens.opening(tokens, i);
        sameStatement &= text.equals(")");
        if (sameStatement && Tokens.textAt(tokens, i - 1).equals("for")) {
          heads.push(i);
        }
      } else if (text.equals(";")) {
        sameStatement = false;
      }
      i--;
    }
    return List.copyOf(heads);
  }

  /** Whether an {@code if}, {@code else} or {@code switch} governs the statement. */
  public static boolean isConditional(List<Token> tokens, int at) {
    boolean sameStatement = true;
    int i = at - 1;
    while (i >= 0) {
      Token token = tokens.get(i);
      if (sameStatement && (token.is("if") || token.is("else") || token.is("switch"))) {
        return true;
      }
      sameStatement = token.is("{") || (sameStatement && !token.is(";") && !token.is("}"));
      i = (token.is(")") || token.is("}") ? Tokens.opening(tokens, i) : i) - 1;
    }
    return false;
  }

  /**
   * Steps back from a member's bracket, as in {@code Lamp(int n) : a(n)}, to the constructor's own.
   */
  private static int signature(List<Token> tokens, int open) {
    int first = open;
    while (Tokens.textAt(tokens, first - 2).matches("[,:]")
        && Tokens.textAt(tokens, first - 3).matches("[)}]")) {
      first = Tokens.opening(tokens, first - 3);
    }
    return first;
  }
}
