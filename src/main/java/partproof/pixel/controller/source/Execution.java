package partproof.pixel.controller.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.pixel.controller.read.ConfigReaders;

/**
 * One run of a C or C++ statement. A statement in a counted loop, or in a function that takes the
 * strip's settings, sets up one strip for each round or call.
 *
 * @param program with the values that the loop's variable and the parameters then have
 * @param place of the outermost call, or of the statement itself
 * @param conditional whether something at run time can keep it from happening
 */
public record Execution(Program program, Token place, boolean conditional) {
  private static final int MAX_DEPTH = 3;
  private static final int MAX_ROUNDS = 64;

  /** The statement's runs: one, unless its {@code operands} use a loop's counter or a parameter. */
  public static List<Execution> of(Program program, Token place, List<List<Token>> operands) {
    return of(program, place, operands, 0);
  }

  private static List<Execution> of(
      Program program, Token place, List<List<Token>> operands, int depth) {
    List<Token> tokens = program.tokens();
    List<Token> used = operands.stream().flatMap(List::stream).filter(Token::isName).toList();
    int at = EnclosingBlocks.indexOf(tokens, place);
    List<Execution> occasions =
        List.of(new Execution(program, place, EnclosingBlocks.isConditional(tokens, at)));
    if (used.isEmpty() || depth > MAX_DEPTH) {
      return occasions;
    }
    for (int head : EnclosingBlocks.heads(tokens, at)) {
      Scope scope =
          new Scope(
              program, Tokens.closing(tokens, head) + 1, Tokens.endOfBody(tokens, head), used);
      occasions =
          occasions.stream()
              .flatMap(
                  outer ->
                      Tokens.textAt(tokens, head - 1).equals("for")
                          ? outer.rounds(head, scope)
                          : outer.calls(head, scope, depth))
              .toList();
      ConfigReaders.requireFew(occasions);
    }
    return occasions;
  }

  /** The indices of a loop's or function's body, and the names that the statement uses. */
  private record Scope(Program program, int first, int last, List<Token> used) {
    boolean uses(Token name) {
      return used.stream().anyMatch(token -> token.is(name.text()));
    }

    /** Whether the body neither changes this variable nor declares another of its name. */
    boolean keeps(Token name) {
      List<Token> tokens = program.tokens();
      return IntStream.rangeClosed(first, last)
          .filter(i -> tokens.get(i).is(name.text()) && !tokens.get(i - 1).text().matches("\\.|->"))
          .noneMatch(
              i ->
                  program.changesAt(i)
                      || (tokens.get(i - 1).isName() && !tokens.get(i - 1).is("return")));
    }

    boolean mayLeaveEarly() {
      return IntStream.rangeClosed(first, last)
          .anyMatch(i -> program.tokens().get(i).text().matches("break|continue|return|goto"));
    }

    int lastLine() {
      return used.get(used.size() - 1).line();
    }
  }

  /** One run for each round of {@code for (int i = from; i < to; i++)}. */
  private Stream<Execution> rounds(int head, Scope scope) {
    List<Token> clauses = Tokens.inside(program.tokens(), head);
    List<Token> start = Tokens.upTo(clauses, 0, Set.of(";"));
    List<Token> test = Tokens.upTo(clauses, start.size() + 1, Set.of(";"));
    String step = Tokens.text(Tokens.upTo(clauses, start.size() + test.size() + 2, Set.of()));
    int equals = Tokens.upTo(start, 0, Set.of("=")).size();
    if (test.size() < 3 || equals == 0 || equals == start.size()) {
      return Stream.of(this);
    }
    Token name = start.get(equals - 1);
    int from = program.number(start.subList(equals + 1, start.size())).orElse(-1.0).intValue();
    int to =
        program.count(test.subList(2, test.size())).orElse(-1) + (test.get(1).is("<=") ? 1 : 0);
    boolean counted =
        test.get(0).is(name.text())
            && test.get(1).text().matches("<=?")
            && test.stream().noneMatch(sign -> sign.text().matches("&&|\\|\\|"))
            && step.replace(name.text(), "").matches("\\+\\+|\\+=1")
            && from >= 0
            && to > from
            && to - from <= MAX_ROUNDS;
    if (!counted || !scope.uses(name) || !scope.keeps(name)) {
      return Stream.of(this);
    }
    boolean open = conditional || scope.mayLeaveEarly();
    return IntStream.range(from, to)
        .mapToObj(round -> List.of(name.saying(String.valueOf(round))))
        .map(
            round ->
                new Execution(
                    program.with(name, "", scope.lastLine(), round, program), place, open));
  }

  private Stream<Execution> calls(int head, Scope scope, int depth) {
    FunctionDefinition routine = new FunctionDefinition(program, head);
    List<List<Token>> parameters = routine.parameters();
    if (parameters.stream()
        .flatMap(p -> FunctionDefinition.nameOf(p).stream())
        .noneMatch(scope::uses)) {
      return Stream.of(this);
    }
    List<Execution> calls = new ArrayList<>();
    for (Construction call : routine.calls()) {
      for (Execution caller : of(program, call.place(), call.arguments(), depth + 1)) {
        Program called = program;
        for (int i = 0; i < parameters.size(); i++) {
          Optional<Token> name = FunctionDefinition.nameOf(parameters.get(i)).filter(scope::keeps);
          List<Token> value =
              i < call.arguments().size()
                  ? call.arguments().get(i)
                  : FunctionDefinition.defaultOf(parameters.get(i));
          if (name.isPresent() && !value.isEmpty()) {
            called =
                called.with(
                    name.get(),
                    FunctionDefinition.typeOf(parameters.get(i)),
                    scope.lastLine(),
                    value,
                    caller.program);
          }
        }
        calls.add(new Execution(called, caller.place, conditional || caller.conditional));
        ConfigReaders.requireFew(calls);
      }
    }
    return calls.isEmpty() ? Stream.of(this) : calls.stream();
  }
}
