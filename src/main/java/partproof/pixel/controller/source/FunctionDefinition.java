package partproof.pixel.controller.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A function or constructor that C or C++ defines. A template's parameters count as its first.
 *
 * @param open the index of its parameters' bracket
 */
record FunctionDefinition(Program program, int open) {
  List<List<Token>> parameters() {
    List<Token> tokens = program.tokens();
    int start = open;
    while (start > 0 && !tokens.get(start - 1).text().matches("[;{}]")) {
      start--;
    }
    return tokens.get(start).is("template") ? operands(start) : program.arguments(open);
  }

  /** Its calls; empty unless its name alone identifies every one of them. */
  List<Construction> calls() {
    List<Token> tokens = program.tokens();
    String name = Tokens.textAt(tokens, open - 1);
    long definitions =
        program.uses(name, "(").stream()
            .filter(at -> Tokens.textAt(tokens, Tokens.closing(tokens, at + 1) + 1).matches("[{:]"))
            .count();
    if (definitions > 1) {
      return List.of();
    }
    if (!program.uses("class", name).isEmpty() || !program.uses("struct", name).isEmpty()) {
      // A bare declaration may be a member, which is given its arguments elsewhere.
      return Construction.of(program, name).stream()
          .filter(made -> !made.arguments().isEmpty())
          .toList();
    }
    List<Construction> calls = new ArrayList<>();
    for (int i = 1; i < tokens.size(); i++) {
      Token before = tokens.get(i - 1);
      if (!tokens.get(i).is(name) || i == open - 1) {
        continue;
      }
      if (before.text().matches("\\.|->|::") || !Tokens.textAt(tokens, i + 1).matches("[(<]")) {
        return List.of();
      }
      boolean prototype =
          before.text().matches("[*&]")
              ? Tokens.textAt(tokens, i - 2).equals(Tokens.textAt(tokens, open - 3))
              : before.isName() && !before.text().matches("return|else|do");
      if (!prototype) {
        calls.add(new Construction(tokens.get(i), "", operands(i)));
      }
    }
    return calls;
  }

  /** The template arguments after {@code at}, if any, then those in the next round brackets. */
  private List<List<Token>> operands(int at) {
    List<Token> tokens = program.tokens();
    List<Token> template =
        Tokens.textAt(tokens, at + 1).equals("<") ? Tokens.template(tokens, at + 1) : List.of();
    int round = at + 1 + template.size();
    while (round < tokens.size() && !tokens.get(round).is("(")) {
      round++;
    }
    return Stream.concat(Tokens.split(template).stream(), program.arguments(round).stream())
        .toList();
  }

  static Optional<Token> nameOf(List<Token> parameter) {
    List<Token> declared = Tokens.upTo(parameter, 0, Set.of("="));
    return declared.stream()
        .skip(Math.max(1, declared.size() - 1))
        .findFirst()
        .filter(Token::isName);
  }

  /** The parameter's type, without spaces. */
  static String typeOf(List<Token> parameter) {
    List<Token> declared = Tokens.upTo(parameter, 0, Set.of("="));
    return Tokens.text(declared.subList(0, declared.size() - 1));
  }

  static List<Token> defaultOf(List<Token> parameter) {
    return Tokens.upTo(parameter, Tokens.upTo(parameter, 0, Set.of("=")).size() + 1, Set.of());
  }
}
