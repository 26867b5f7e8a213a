package partproof.pixel.controller.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the constants of C and C++. */
final class CDeclarations {
  private static final Set<String> ENDS = Set.of(";", ",");
  private static final Set<String> NOT_TYPES =
      Set.of("return", "else", "case", "new", "not", "and", "or", "do");
  private static final Set<String> NOT_FUNCTIONS = Set.of("for", "if", "while", "switch");

  /** The most words that a type may have, with its qualifiers. */
  private static final int MAX_WORDS = 8;

  private final List<Token> tokens;
  private final Changes changes;
  private final Map<Integer, Integer> blockEnds = new HashMap<>();
  private final Constants found = new Constants();
  private final Deque<Integer> open = new ArrayDeque<>();

  private final Set<Integer> enumBraces = new HashSet<>();

  /**
   * Names that may change: assigned members, and names passed by address or reference. {@code
   * const} overrides this.
   */
  private final Set<String> exposed = new HashSet<>();

  /**
   * Constants declared outside any function. A local variable of the same name hides one, but does
   * not change it.
   */
  private final Set<String> global = new HashSet<>();

  private CDeclarations(List<Token> tokens, Changes changes) {
    this.tokens = tokens;
    this.changes = changes;
  }

  static Constants constants(List<Token> tokens, Changes changes) {
    CDeclarations declarations = new CDeclarations(tokens, changes);
    for (int i = 0; i < tokens.size(); i++) {
      int step = Tokens.step(tokens.get(i));
      if (step > 0) {
        declarations.open.push(i);
      } else if (step < 0) {
        declarations.open.poll();
      } else if (tokens.get(i).isName()
          && !declarations.enumBraces.contains(declarations.open.peek())) {
        declarations.note(i);
      }
    }
    declarations.exposed.removeAll(declarations.found.readOnly);
    declarations.exposed.forEach(declarations.found::vary);
    return declarations.found;
  }

  private void note(int i) {
    String before = text(i - 1);
    String name = text(i);
    String after = text(i + 1);
    boolean changed = changes.at(i) && !after.equals("[");
    if (before.equals(".") || before.equals("->")) {
      // Assigning a member overrides its default, but ".field =" in braces is no assignment.
      if (changed && !text(i - 2).matches("[{,]")) {
        exposed.add(name);
      }
      return;
    }
    int start = i;
    while (text(start - 1).equals("::") && start > 1) {
      start -= 2;
    }
    boolean typed =
        start > 0 && tokens.get(start - 1).isName() && !NOT_TYPES.contains(text(start - 1));
    boolean constant = typed && isConstant(start - 1);
    if (name.matches("CRGBArray|array|cLEDMatrix")) {
      noteArray(i);
    } else if (name.equals("enum")) {
      noteEnum(i);
    } else if (typed && inSignature() && after.matches("[=,)]")) {
      found.parameters.add(tokens.get(i), endOfFunction());
    } else if (global.contains(name) && !constant && inFunction()) {
      if (after.equals("=") || (typed && after.matches("[;,:{\\[]"))) {
        found.parameters.add(tokens.get(i), endOfBlock());
      }
    } else if (after.equals("=") && (typed || before.equals(","))) {
      declare(i, typed ? text(start - 1) : "", constant, Tokens.upTo(tokens, i + 2, ENDS));
    } else if (typed && (after.equals("{") || (constant && isDirectlyInitialised(i)))) {
      declare(i, text(start - 1), constant, Tokens.inside(tokens, i + 1));
    } else if (typed && after.equals("[")) {
      noteTable(i, constant);
    } else if (changed && !after.equals("=")) {
      exposed.add(name);
    } else if (changed
        || Tokens.isMemberInitialiser(tokens, i)
        || (typed
            && start == i
            && Set.of(";", ",", ")").contains(after)
            && !isDeclaredElsewhere(i))) {
      found.vary(name);
    }
  }

  private void declare(int i, String type, boolean constant, List<Token> value) {
    String name = text(i);
    found.set(name, value);
    found.members.add(
        (text(i - 1).equals("::") ? text(i - 2) : scopeOf(open.peek())) + "::" + name);
    if (inFunction()) {
      found.locals.add(tokens.get(i), endOfBlock());
    } else {
      found.shared.add(name);
    }
    found.types.put(name, (text(i - 2).equals("unsigned") ? "unsigned" : "") + type);
    if (constant) {
      found.readOnly.add(name);
      if (open.isEmpty()) {
        global.add(name);
      } else if (text(open.peek() - 2).matches("namespace|struct|class")) {
        found.set(text(open.peek() - 1) + "::" + name, value);
      }
    }
  }

  /** The name of the namespace, class or enumeration that this brace opens, or empty. */
  private String scopeOf(@Nullable Integer brace) {
    if (brace == null) {
      return "";
    }
    for (int i = brace - 1; i >= brace - 2 * MAX_WORDS && !text(i).matches("[;{}()]"); i--) {
      if (text(i).matches("namespace|struct|class|enum")) {
        int name = i + 1;
        while (text(name + 1).equals("::")) {
          name += 2;
        }
        return text(name);
      }
    }
    return "";
  }

  private boolean isConstant(int type) {
    for (int i = type;
        i >= Math.max(0, type - MAX_WORDS) && (tokens.get(i).isName() || text(i).equals("::"));
        i--) {
      if (text(i).matches("const|constexpr")) {
        return true;
      }
    }
    return false;
  }

  /** Whether this is a variable such as {@code const int n(9);}, and not a function's prototype. */
  private boolean isDirectlyInitialised(int i) {
    return text(i + 1).equals("(") && text(i + 2).matches("\\d.*");
  }

  /** Records an array such as {@code CRGB leds[N]} or {@code int lengths[][2] = {…}}. */
  private void noteTable(int i, boolean constant) {
    if (!text(i + 2).equals("]")) {
      found.setLength(text(i), Tokens.inside(tokens, i + 1));
    }
    int end = i + 1;
    while (text(end).equals("[")) {
      end = Tokens.closing(tokens, end) + 1;
    }
    if (text(end).equals("=") && !inSignature()) {
      declare(i, text(i - 1), constant, Tokens.upTo(tokens, end + 1, ENDS));
    }
    found.types.put(text(i), end == Tokens.closing(tokens, i + 1) + 1 ? text(i - 1) : "");
  }

  /**
   * Records the length of {@code CRGBArray<N> leds}, {@code std::array<CRGB, N> leds} or a matrix's
   * two sides.
   */
  private void noteArray(int i) {
    if (!text(i + 1).equals("<")) {
      return;
    }
    List<Token> template = Tokens.template(tokens, i + 1);
    List<List<Token>> parameters = Tokens.split(template);
    String variable = text(i + template.size() + 3);
    if (!text(i).equals("cLEDMatrix") && !parameters.isEmpty()) {
      found.setLength(variable, parameters.get(parameters.size() - 1));
    } else if (parameters.size() == 3) {
      // A negative side only mirrors the matrix.
      found.setLength(
          variable,
          written(i, "max ( ( % ) * ( % ) , - ( % ) * ( % ) )", parameters.subList(0, 2)));
    }
  }

  /** An enumerator with no value is one more than the one before it. */
  private void noteEnum(int i) {
    int brace = i;
    while (brace < i + MAX_WORDS && !text(brace).matches("[{;=(),]")) {
      brace++;
    }
    if (!text(brace).equals("{")) {
      return;
    }
    enumBraces.add(brace);
    String scope = text(i + 1).matches("class|struct") ? text(i + 2) + "::" : "";
    List<Token> base = List.of(tokens.get(i).saying("0"));
    int since = 0;
    for (List<Token> item : Tokens.split(Tokens.inside(tokens, brace))) {
      if (item.size() > 2) {
        base = item.subList(2, item.size());
        since = 0;
      }
      // Inside a class it would otherwise hide a library's name, such as RGB, everywhere.
      if (item.size() > 2 || open.isEmpty() || !scope.isEmpty()) {
        found.members.add(scopeOf(brace) + "::" + Tokens.textAt(item, 0));
        found.members.add(scopeOf(open.peek()) + "::" + Tokens.textAt(item, 0));
        found.set(
            scope + Tokens.textAt(item, 0),
            since == 0 ? base : written(i, "( % ) + " + since, List.of(base)));
      }
      since++;
    }
  }

  /** Builds an expression from {@code pattern}, where each "%" stands for the next operand. */
  private List<Token> written(int place, String pattern, List<List<Token>> operands) {
    List<Token> all = new ArrayList<>();
    int next = 0;
    for (String word : pattern.split(" ", -1)) {
      all.addAll(
          word.equals("%")
              ? operands.get(next++ % operands.size())
              : List.of(tokens.get(place).saying(word)));
    }
    return all;
  }

  private boolean inFunction() {
    return open.stream()
        .limit(MAX_WORDS)
        .anyMatch(i -> text(i).equals("{") && text(i - 1).equals(")"));
  }

  /** The last line of the innermost braces. */
  private int endOfBlock() {
    int brace = open.stream().filter(i -> text(i).equals("{")).findFirst().orElse(open.element());
    return blockEnds.computeIfAbsent(
        brace, i -> tokens.get(Math.min(Tokens.closing(tokens, i), tokens.size() - 1)).line());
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
    return tokens.get(Tokens.endOfBody(tokens, open.element())).line();
  }

  private String text(int i) {
    return Tokens.textAt(tokens, i);
  }
}
