package partproof.controller;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import partproof.controller.source.Program;
import partproof.controller.source.Token;
import partproof.controller.source.Tokens;

/** The fields that a C struct's initialiser names, as in {@code { .max_leds = 8 }}. */
record Initialiser(Program program, Token place, List<Token> body) {
  /** Each variable of this type that has one. */
  static List<Initialiser> of(Program program, String type) {
    List<Token> tokens = program.tokens();
    return IntStream.range(0, tokens.size() - 3)
        .filter(
            i -> tokens.get(i).is(type) && tokens.get(i + 2).is("=") && tokens.get(i + 3).is("{"))
        .mapToObj(i -> new Initialiser(program, tokens.get(i), Tokens.inside(tokens, i + 3)))
        .toList();
  }

  /** The first value of a field, at any depth. */
  Optional<List<Token>> field(String name) {
    return IntStream.range(1, body.size() - 1)
        .filter(i -> body.get(i).is(name) && body.get(i - 1).is(".") && body.get(i + 1).is("="))
        .mapToObj(i -> Tokens.upTo(body, i + 2, Set.of(",")))
        .findFirst();
  }

  Optional<String> spelled(String name) {
    return field(name).map(program::spelled);
  }

  Optional<Integer> count(String name) {
    return field(name).flatMap(program::count);
  }

  /** Whether code sets the field too, outside any initialiser. */
  boolean isSetLater(String name) {
    List<Token> tokens = program.tokens();
    return program.uses(name, "=").stream()
        .anyMatch(
            at ->
                at > 1
                    && tokens.get(at - 1).is(".")
                    && (tokens.get(at - 2).isName() || tokens.get(at - 2).is("]")));
  }
}
