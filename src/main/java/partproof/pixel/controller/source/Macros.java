package partproof.pixel.controller.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.text.Text;

/** The macros that are defined so far, and their expansion. */
final class Macros {
  /** The bracket that opens a macro's parameters, as the lexer marks it. */
  static final String ARGUMENTS = "(args";

  private static final int MAX_DEPTH = 40;
  private static final int MAX_EXPANDED = 2_000_000;

  private record Macro(@Nullable List<String> parameters, List<Token> body) {}

  private final Map<String, Macro> defined = new HashMap<>();
  private int expanded;

  /** From the tokens after {@code #define}. */
  void define(List<Token> line) {
    if (line.isEmpty()) {
      return;
    }
    List<Token> rest = line.subList(1, line.size());
    List<String> parameters = null;
    if (!rest.isEmpty() && rest.get(0).is(ARGUMENTS)) {
      List<Token> head = rest.stream().takeWhile(token -> !token.is(")")).toList();
      parameters = head.stream().filter(Token::isName).map(Token::text).toList();
      rest = rest.subList(Math.min(rest.size(), head.size() + 1), rest.size());
    }
    defined.put(line.get(0).text(), new Macro(parameters, rest));
  }

  void undefine(String name) {
    defined.remove(name);
  }

  boolean isDefined(String name) {
    return defined.containsKey(name);
  }

  List<Token> expand(List<Token> tokens) {
    List<Token> out = new ArrayList<>();
    expand(tokens, new HashSet<>(), out);
    return out;
  }

  private void expand(List<Token> tokens, Set<String> active, List<Token> out) {
    int i = 0;
    while (i < tokens.size()) {
      Token token = tokens.get(i++);
      Macro macro = active.contains(token.text()) ? null : defined.get(token.text());
      boolean called = i < tokens.size() && tokens.get(i).is("(");
      if (macro == null || (macro.parameters != null && !called)) {
        out.add(token);
        continue;
      }
      List<List<Token>> arguments = List.of();
      if (macro.parameters != null) {
        int close = Tokens.closing(tokens, i);
        arguments = Tokens.split(tokens.subList(i + 1, close));
        i = Math.min(tokens.size(), close + 1);
      }
      List<Token> body = substituted(macro, arguments, token, active);
      expanded += body.size() + 1;
      if (active.size() > MAX_DEPTH || expanded > MAX_EXPANDED) {
        throw tooFar(token);
      }
      active.add(token.text());
      expand(body, active, out);
      active.remove(token.text());
    }
  }

  private static BadInputException tooFar(Token call) {
    return new BadInputException(
        Text.of(
            "controller.source:macros.line_macro_expands_too",
            call.file(),
            call.line(),
            call.text()));
  }

  private List<Token> substituted(
      Macro macro, List<List<Token>> arguments, Token call, Set<String> active) {
    List<Token> body = new ArrayList<>();
    for (Token token : macro.body) {
      int parameter = macro.parameters == null ? -1 : macro.parameters.indexOf(token.text());
      if (parameter >= 0 && parameter < arguments.size()) {
        // A placeholder among the active macros makes nested arguments count towards the depth.
        String mark = "#" + active.size();
        if (active.size() <= MAX_DEPTH && active.add(mark)) {
          expand(arguments.get(parameter), active, body);
          active.remove(mark);
        }
        if (body.size() > MAX_EXPANDED) {
          throw tooFar(call);
        }
      } else {
        body.add(token.at(call));
      }
    }
    return pasted(body);
  }

  private static List<Token> pasted(List<Token> body) {
    List<Token> joined = new ArrayList<>();
    for (Token token : body) {
      int last = joined.size() - 1;
      if (last > 0 && joined.get(last).is("##") && joined.get(last - 1).isName()) {
        joined.remove(last);
        joined.set(last - 1, token.saying(joined.get(last - 1).text() + token.text()));
      } else {
        joined.add(token);
      }
    }
    return joined;
  }
}
