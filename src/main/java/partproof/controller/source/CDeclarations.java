package partproof.controller.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the constants of C and C++. */
final class CDeclarations {
  private static final Set<String> ENDS = Set.of(";", ",");
  private static final Set<String> NOT_TYPES =
      Set.of("return", "else", "case", "new", "not", "and", "or", "do");
  private static final Set<String> NOT_FUNCTIONS = Set.of("for", "if", "while", "switch");

  private final List<Token> tokens;
  private final Constants found = new Constants();
  private final Deque<Integer> open = new ArrayDeque<>();

  private final Set<String> assignedMembers = new HashSet<>();
  private final Set<String> readOnly = new HashSet<>();

  private CDeclarations(List<Token> tokens) {
    this.tokens = tokens;
  }

  static Constants constants(List<Token> tokens) {
    CDeclarations declarations = new CDeclarations(tokens);
    for (int i = 0; i < tokens.size(); i++) {
      int step = Tokens.step(tokens.get(i));
      if (step > 0) {
        declarations.open.push(i);
      } else if (step < 0) {
        declarations.open.poll();
      } else if (tokens.get(i).isName()) {
        declarations.note(i);
      }
    }
    declarations.assignedMembers.removeAll(declarations.readOnly);
    declarations.assignedMembers.forEach(declarations.found::vary);
    return declarations.found;
  }

  private void note(int i) {
    String before = text(i - 1);
    String name = text(i);
    String after = text(i + 1);
    boolean changed = after.equals("=") || Constants.CHANGES.contains(after);
    if (before.equals(".") || before.equals("->")) {
      // A member's default gives way to what the code puts there. ".field =" only initialises.
      if (changed && !text(i - 2).matches("[{,]")) {
        assignedMembers.add(name);
      }
      return;
    }
    int start = i;
    while (text(start - 1).equals("::") && start > 1) {
      start -= 2;
    }
    boolean typed =
        start > 0 && tokens.get(start - 1).isName() && !NOT_TYPES.contains(text(start - 1));
    if (name.equals("CRGBArray") || name.equals("array")) {
      noteArray(i);
    } else if (typed && inSignature() && after.matches("[=,)]")) {
      found.parameters.add(tokens.get(i), endOfFunction());
    } else if (after.equals("=")
        && (typed || before.equals(",") || (before.equals("{") && isEnum(i)))) {
      found.set(name, Tokens.upTo(tokens, i + 2, ENDS));
      if (text(start - 2).startsWith("const")) {
        readOnly.add(name);
      }
    } else if (typed && after.equals("{")) {
      found.set(name, Tokens.inside(tokens, i + 1));
    } else if (before.equals("CRGB") && after.equals("[")) {
      if (!text(i + 2).equals("]")) {
        found.setLength(name, Tokens.inside(tokens, i + 1));
      }
    } else if (changed
        || before.equals("++")
        || before.equals("--")
        || (before.equals("&") && text(i - 2).matches("[(,]"))
        || Tokens.isMemberInitialiser(tokens, i)
        || (typed
            && start == i
            && Set.of(";", ",", ")").contains(after)
            && !isDeclaredElsewhere(i))) {
      found.vary(name);
    }
  }

  /** {@code CRGBArray<N> leds} or {@code std::array<CRGB, N> leds}. */
  private void noteArray(int i) {
    if (text(i + 1).equals("<")) {
      List<Token> template = Tokens.template(tokens, i + 1);
      Tokens.split(template).stream()
          .reduce((first, second) -> second)
          .ifPresent(length -> found.setLength(text(i + template.size() + 3), length));
    }
  }

  private boolean isDeclaredElsewhere(int i) {
    Set<String> words = new HashSet<>(List.of(text(i - 2), text(i - 3)));
    return words.contains("extern") || words.containsAll(List.of("static", "const"));
  }

  private boolean inSignature() {
    return !open.isEmpty()
        && text(open.peek()).equals("(")
        && !NOT_FUNCTIONS.contains(text(open.peek() - 1));
  }

  /** The last line of the function whose parameters are being read. */
  private int endOfFunction() {
    int end = Tokens.closing(tokens, open.element());
    while (end < tokens.size() && !text(end).equals(";")) {
      boolean body = text(end).equals("{");
      end = Tokens.step(tokens.get(end)) > 0 ? Tokens.closing(tokens, end) : end;
      if (body && !text(end + 1).matches("[,{]")) {
        break;
      }
      end++;
    }
    return tokens.get(Math.min(end, tokens.size() - 1)).line();
  }

  private boolean isEnum(int i) {
    return tokens.subList(Math.max(0, i - 7), i).stream().anyMatch(token -> token.is("enum"));
  }

  private String text(int i) {
    return Tokens.textAt(tokens, i);
  }
}
