package partproof.pixel.controller.source;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The places where a program may give a variable, or an item of a table, another value. */
final class Changes {
  static final Set<String> OPERATORS =
      Set.of(
          "++", "--", "+=", "-=", "*=", "/=", "%=", "|=", "&=", "^=", "<<=", ">>=", "//=", "**=",
          ":=");

  /** Library functions that fill their second argument, as {@code EEPROM.get(0, count)} does. */
  private static final Set<String> FILLING =
      Set.of("get", "readBlock", "readAnything", "EEPROM_readAnything");

  private static final int MAX_STREAMED = 40;

  /** A position in a function's list of parameters. */
  private record Slot(String function, int position) {}

  private final List<Token> tokens;
  private final BitSet places = new BitSet();

  Changes(List<Token> tokens) {
    this.tokens = tokens;
    int[] positions = new int[tokens.size()];
    Set<Slot> references = new HashSet<>();
    FILLING.forEach(function -> references.add(new Slot(function, 1)));
    Map<Integer, Slot> arguments = new HashMap<>();
    int[] ends = endsOfSubscripts();
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      int bracket = open.isEmpty() ? -1 : open.element();
      if (Tokens.step(token) > 0) {
        open.push(i);
      } else if (Tokens.step(token) < 0) {
        open.poll();
      } else if (token.is(",") && bracket >= 0) {
        positions[bracket]++;
      } else if (token.isName()) {
        places.set(i, isWritten(i, text(ends[i + 1])));
        if (text(bracket).equals("(") && isAny(ends[i + 1], ",", ")")) {
          Slot slot = new Slot(text(bracket - 1), positions[bracket]);
          if (isAny(i - 1, "(", ",", "::")) {
            arguments.put(i, slot);
          } else if (isReference(i) && isSignature(bracket)) {
            references.add(slot);
          }
        }
      }
    }
    arguments.forEach((i, slot) -> places.set(i, places.get(i) || references.contains(slot)));
  }

  /** Whether the name at this index is assigned, or passed on by address or reference. */
  boolean at(int index) {
    return places.get(index);
  }

  /** For each index, the index after any {@code [a][b]} that starts there. */
  private int[] endsOfSubscripts() {
    int[] ends = new int[tokens.size() + 1];
    ends[tokens.size()] = tokens.size();
    Deque<Integer> closings = new ArrayDeque<>();
    for (int i = tokens.size() - 1; i >= 0; i--) {
      ends[i] = text(i).equals("[") && !closings.isEmpty() ? ends[closings.pop() + 1] : i;
      if (text(i).equals("]")) {
        closings.push(i);
      }
    }
    return ends;
  }

  private boolean isWritten(int name, String after) {
    return after.equals("=")
        || OPERATORS.contains(after)
        || isAny(name - 1, "++", "--")
        || (text(name - 1).equals("&") && isAddressOf(name - 1))
        || (text(name - 1).equals("=") && after.equals(";") && isReference(name - 2))
        || isStreamedInto(name);
  }

  /** Whether this {@code &} takes an address, as it does where no operand precedes it. */
  private boolean isAddressOf(int sign) {
    return isAny(sign - 1, "(", ",", "=", "{", "?", ":", "return")
        || (text(sign - 1).equals(")") && text(sign - 2).equals("*"));
  }

  /** {@code int &name}, and not {@code const int &name}. */
  private boolean isReference(int name) {
    return name > 1
        && text(name - 1).equals("&")
        && tokens.get(name - 2).isName()
        && !isAny(name - 2, "const")
        && !isAny(name - 3, "const");
  }

  /**
   * Whether the bracket opens a function's parameters. In a call, {@code a & b} is no reference.
   */
  private boolean isSignature(int bracket) {
    return bracket > 1
        && (isAny(bracket - 2, "::")
            || (tokens.get(bracket - 2).isName() && !isAny(bracket - 2, "return", "else")));
  }

  /** A statement such as {@code std::cin >> a >> name}. */
  private boolean isStreamedInto(int name) {
    if (!text(name - 1).equals(">") || !text(name - 2).equals(">")) {
      return false;
    }
    int first = name - 3;
    for (int words = 0; words < MAX_STREAMED && first > 0; words++) {
      if (!tokens.get(first).isName() && !isAny(first, ">", "::")) {
        break;
      }
      first--;
    }
    return isAny(first, ";", "{", "}") && !isAny(first + 1, "return");
  }

  private boolean isAny(int i, String... texts) {
    return Arrays.asList(texts).contains(text(i));
  }

  private String text(int i) {
    return Tokens.textAt(tokens, i);
  }
}
