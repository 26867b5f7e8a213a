package partproof.pixel.controller.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import partproof.pixel.controller.read.ConfigReaders;

/**
 * A place where C++ makes an object.
 *
 * @param variable the name that it gets; empty unless that is a simple name
 * @param arguments empty for the default constructor
 */
public record Construction(Token place, String variable, List<List<Token>> arguments) {
  /** Every object of this class, in the order of the source. */
  public static List<Construction> of(Program program, String type) {
    List<Token> tokens = program.tokens();
    List<Construction> found = new ArrayList<>();
    Map<String, Token> bare = new LinkedHashMap<>();
    Set<String> names = new HashSet<>(Set.of(type));
    for (int i = 0; i < tokens.size(); i++) {
      String before = Tokens.textAt(tokens, i - 1);
      if (tokens.get(i).is(type)
          && before.equals("=")
          && Tokens.textAt(tokens, i - 3).equals("using")) {
        names.add(Tokens.textAt(tokens, i - 2));
      } else if (tokens.get(i).is(type) && before.equals("typedef")) {
        names.add(Tokens.textAt(tokens, i + 1));
      }
      if (!names.contains(tokens.get(i).text())
          || before.matches("public|protected|private|class|struct|extern|typedef|~")
          || Tokens.isMemberInitialiser(tokens, i)) {
        continue;
      }
      int next =
          before.equals("<") && Tokens.textAt(tokens, i - 2).startsWith("make_") ? i + 2 : i + 1;
      if (Tokens.textAt(tokens, next).matches("[({]")) {
        int equals = before.equals("new") ? i - 2 : i - 1;
        String variable =
            Tokens.textAt(tokens, equals).equals("=") ? Tokens.textAt(tokens, equals - 1) : "";
        add(found, tokens.get(i), variable, Tokens.inside(tokens, next));
      } else if (next < tokens.size() && tokens.get(next).isName()) {
        for (List<Token> declarator : Tokens.split(Tokens.upTo(tokens, next, Set.of(";")))) {
          if (!declare(declarator, tokens.get(i).text(), found, bare)) {
            break;
          }
        }
      }
    }
    ConfigReaders.requireFew(found);
    ConfigReaders.requireFew(bare.keySet());
    for (int i = 0; i < tokens.size(); i++) {
      if (bare.containsKey(tokens.get(i).text()) && Tokens.isMemberInitialiser(tokens, i)) {
        add(found, tokens.get(i), tokens.get(i).text(), Tokens.inside(tokens, i + 1));
      }
    }
    bare.forEach(
        (name, place) -> {
          if (found.stream().noneMatch(made -> made.variable.equals(name))) {
            found.add(new Construction(place, name, List.of()));
          }
        });
    return found;
  }

  /**
   * Reads one variable of a declaration. Returns false for a function or parameter, which no
   * variable follows.
   */
  private static boolean declare(
      List<Token> declarator, String type, List<Construction> found, Map<String, Token> bare) {
    int at = 0;
    while (Tokens.textAt(declarator, at + 1).equals("::")) {
      at += 2;
    }
    if (at >= declarator.size() || !declarator.get(at).isName()) {
      return false;
    }
    Token name = declarator.get(at++);
    boolean array = Tokens.textAt(declarator, at).equals("[");
    at = array ? Tokens.closing(declarator, at) + 1 : at;
    boolean assigned = Tokens.textAt(declarator, at).equals("=");
    at += assigned ? 1 : 0;
    if (at >= declarator.size()) {
      bare.put(name.text(), name);
      return true;
    }
    if (!declarator.get(at).is("{") && (assigned || !declarator.get(at).is("("))) {
      return assigned;
    }
    List<Token> inside = Tokens.inside(declarator, at);
    if (array) {
      Tokens.split(inside).stream()
          .filter(item -> Tokens.textAt(item, 0).equals("{"))
          .forEach(item -> add(found, item.get(0), name.text(), Tokens.inside(item, 0)));
    } else if (!Tokens.textAt(inside, 0).equals(type)) {
      add(found, name, name.text(), inside);
    }
    return Tokens.closing(declarator, at) == declarator.size() - 1;
  }

  /** Skips a function's prototype, whose parameters show as two names in a row. */
  private static void add(
      List<Construction> found, Token place, String variable, List<Token> inside) {
    List<List<Token>> arguments = Tokens.split(inside);
    boolean declaration =
        Tokens.text(inside).equals("void")
            || arguments.stream()
                .anyMatch(a -> a.size() > 1 && a.get(0).isName() && a.get(1).isName());
    if (!arguments.isEmpty() && !declaration) {
      found.add(new Construction(place, variable, arguments));
    }
  }
}
