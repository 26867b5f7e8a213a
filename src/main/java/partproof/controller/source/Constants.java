package partproof.controller.source;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The names that a program gives one value and never changes. A name that is set twice, declared
 * without a value, or is a parameter, is known only at run time.
 */
final class Constants {
  private static final Set<String> ENDS = Set.of(";", ",", Lexer.END_OF_LINE);
  private static final Set<String> CHANGES = Set.of("++", "--", "+=", "-=", "*=", "/=", "|=", "&=");
  private static final Set<String> NOT_TYPES =
      Set.of(
          "return", "else", "case", "new", "in", "not", "and", "or", "if", "while", "import",
          "global");

  private final Map<String, List<Token>> values = new HashMap<>();
  private final Map<String, List<Token>> lengths = new HashMap<>();
  private final Set<String> varying = new HashSet<>();

  static Constants ofC(List<Token> tokens) {
    Constants found = new Constants();
    for (int i = 1; i + 1 < tokens.size(); i++) {
      if (tokens.get(i).isName()) {
        found.noteInC(tokens, i);
      }
    }
    return found;
  }

  private void noteInC(List<Token> tokens, int i) {
    Token before = tokens.get(i - 1);
    String name = tokens.get(i).text();
    String after = tokens.get(i + 1).text();
    if (before.is(".") || before.is("->")) {
      return;
    }
    boolean typed = before.isName() && !NOT_TYPES.contains(before.text());
    boolean extern = i > 2 && (tokens.get(i - 2).is("extern") || tokens.get(i - 3).is("extern"));
    if (after.equals("=") && (typed || before.is(",") || (before.is("{") && isEnum(tokens, i)))) {
      set(values, name, Tokens.upTo(tokens, i + 2, ENDS));
    } else if (typed && after.equals("{")) {
      set(values, name, Tokens.inside(tokens, i + 1));
    } else if (before.is("CRGB") && after.equals("[")) {
      set(lengths, name, Tokens.inside(tokens, i + 1));
    } else if (after.equals("=")
        || CHANGES.contains(after)
        || before.is("++")
        || before.is("--")
        || (before.is("&") && i > 1 && Set.of("(", ",").contains(tokens.get(i - 2).text()))
        || (typed && !extern && Set.of(";", ",", ")").contains(after))) {
      varying.add(name);
    }
  }

  private static boolean isEnum(List<Token> tokens, int i) {
    return tokens.subList(Math.max(0, i - 7), i).stream().anyMatch(token -> token.is("enum"));
  }

  static Constants ofPython(List<Token> tokens) {
    Constants found = new Constants();
    int depth = 0;
    boolean inSignature = false;
    for (int i = 0; i + 1 < tokens.size(); i++) {
      Token token = tokens.get(i);
      depth += Tokens.step(token);
      inSignature =
          token.is("def")
              || token.is("for")
              || (inSignature && !token.is("in") && !(depth == 0 && token.is(":")));
      boolean starts = depth == 0 && (i == 0 || tokens.get(i - 1).is(Lexer.END_OF_LINE));
      if (token.isName() && starts && tokens.get(i + 1).is("=")) {
        found.set(
            found.values, token.text(), Tokens.upTo(tokens, i + 2, Set.of(Lexer.END_OF_LINE)));
      } else if (token.isName()
          && (CHANGES.contains(tokens.get(i + 1).text())
              || (inSignature && !tokens.get(Math.max(0, i - 1)).is("=")))) {
        found.varying.add(token.text());
      }
    }
    return found;
  }

  private void set(Map<String, List<Token>> into, String name, List<Token> value) {
    List<Token> earlier = into.putIfAbsent(name, value);
    if (earlier != null && !Tokens.text(earlier).equals(Tokens.text(value))) {
      varying.add(name);
    }
  }

  Optional<List<Token>> value(String name) {
    return varying.contains(name) ? Optional.empty() : Optional.ofNullable(values.get(name));
  }

  /** The declared length of an array of pixels. */
  Optional<List<Token>> length(String name) {
    return Optional.ofNullable(lengths.get(name));
  }

  boolean varies(String name) {
    return varying.contains(name);
  }
}
