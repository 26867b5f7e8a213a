package partproof.controller;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import partproof.controller.source.Program;
import partproof.controller.source.Token;
import partproof.controller.source.Tokens;

/**
 * The fields of a C struct, as {@code { .max_leds = 8 }} or {@code config.max_leds = 8;} sets them.
 *
 * @param assigned what statements give each field, by its last name
 */
record Initialiser(
    Program program, Token place, List<Token> body, Map<String, List<List<Token>>> assigned) {
  /** Each variable of this type that is given any field. */
  static List<Initialiser> of(Program program, String type) {
    List<Token> tokens = program.tokens();
    List<Initialiser> all = new ArrayList<>();
    for (int i = 0; i + 3 < tokens.size(); i++) {
      if (tokens.get(i).is(type)
          && tokens.get(i + 1).isName()
          && tokens.get(i + 2).text().matches("[={;]")) {
        int open = tokens.get(i + 2).is("=") ? i + 3 : i + 2;
        List<Token> body = tokens.get(open).is("{") ? Tokens.inside(tokens, open) : List.of();
        Map<String, List<List<Token>>> assigned = assignments(tokens, i + 1);
        if (tokens.get(i + 2).is("=") || !body.isEmpty() || !assigned.isEmpty()) {
          all.add(new Initialiser(program, tokens.get(i), body, assigned));
        }
      }
    }
    return all;
  }

  /** From the variable's declaration to the next one of its name. */
  private static Map<String, List<List<Token>>> assignments(List<Token> tokens, int declared) {
    Map<String, List<List<Token>>> assigned = new HashMap<>();
    for (int i = declared + 1; i < tokens.size(); i++) {
      if (!tokens.get(i).is(tokens.get(declared).text())) {
        continue;
      }
      if (tokens.get(i - 1).is(tokens.get(declared - 1).text())) {
        break;
      }
      int equals = i + Tokens.upTo(tokens, i, Set.of("=", ";", ",")).size();
      if (Tokens.textAt(tokens, equals).equals("=") && tokens.get(equals - 2).is(".")) {
        assigned
            .computeIfAbsent(tokens.get(equals - 1).text(), field -> new ArrayList<>())
            .add(Tokens.upTo(tokens, equals + 1, Set.of(";")));
      }
    }
    return assigned;
  }

  /** An inner struct. What statements assign may be meant for it. */
  Initialiser inner(List<Token> fields) {
    return new Initialiser(program, place, fields, assigned);
  }

  /** A field at any depth. It has no tokens if it is given several values. */
  Optional<List<Token>> field(String name) {
    List<List<Token>> values = new ArrayList<>(assigned.getOrDefault(name, List.of()));
    IntStream.range(1, body.size() - 1)
        .filter(i -> body.get(i).is(name) && body.get(i - 1).is(".") && body.get(i + 1).is("="))
        .mapToObj(i -> Tokens.upTo(body, i + 2, Set.of(",")))
        .findFirst()
        .ifPresent(values::add);
    return values.stream().map(Tokens::text).distinct().count() > 1
        ? Optional.of(List.of())
        : values.stream().findFirst();
  }

  Optional<String> spelled(String name) {
    return field(name).map(program::spelled);
  }

  Optional<Integer> count(String name) {
    return field(name).flatMap(program::count);
  }
}
