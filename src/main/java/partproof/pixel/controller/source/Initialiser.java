package partproof.pixel.controller.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import partproof.pixel.controller.read.ConfigReaders;

/**
 * The fields of a C struct, as {@code { .max_leds = 8 }} or {@code config.max_leds = 8;} sets them.
 *
 * @param whileDeclared the tokens from the variable's name to the next declaration of that name
 * @param assigned what statements give each field, by its path, such as {@code .channel[0].count}
 */
public record Initialiser(
    Program program,
    Token place,
    List<Token> body,
    List<Token> whileDeclared,
    Map<String, List<List<Token>>> assigned) {

  private static final Set<String> ENDS_OF_PATH =
      Set.of("=", "+=", "-=", "*=", "/=", "++", "--", ";", ",");

  /** Each variable of this type that is given any field. */
  public static List<Initialiser> of(Program program, String type) {
    List<Token> tokens = program.tokens();
    List<Initialiser> all = new ArrayList<>();
    for (int i = 0; i + 3 < tokens.size(); i++) {
      if (tokens.get(i).is(type)
          && tokens.get(i + 1).isName()
          && tokens.get(i + 2).text().matches("[={;]")) {
        int open = tokens.get(i + 2).is("=") ? i + 3 : i + 2;
        List<Token> body = tokens.get(open).is("{") ? Tokens.inside(tokens, open) : List.of();
        List<Token> reach = whileDeclared(tokens, i + 1);
        Map<String, List<List<Token>>> assigned = new TreeMap<>();
        assign(assigned, reach, Set.of(reach.get(0).text()), ".");
        assign(assigned, tokens, pointers(program, type), "->");
        if (tokens.get(i + 2).is("=") || !body.isEmpty() || !assigned.isEmpty()) {
          all.add(new Initialiser(program, tokens.get(i), body, reach, assigned));
          ConfigReaders.requireFew(all);
        }
      }
    }
    return all;
  }

  private static List<Token> whileDeclared(List<Token> tokens, int name) {
    int end = name + 1;
    while (end < tokens.size()
        && !(tokens.get(end).is(tokens.get(name).text())
            && tokens.get(end - 1).is(tokens.get(name - 1).text()))) {
      end++;
    }
    return tokens.subList(name, end);
  }

  /** The pointers to this type. Each is taken to reach any variable of it. */
  private static Set<String> pointers(Program program, String type) {
    return program.uses(type, "*").stream()
        .map(at -> Tokens.textAt(program.tokens(), at + 2))
        .collect(Collectors.toSet());
  }

  private static void assign(
      Map<String, List<List<Token>>> assigned,
      List<Token> tokens,
      Set<String> owners,
      String access) {
    for (int i = 1; i < tokens.size(); i++) {
      if (owners.contains(tokens.get(i).text()) && Tokens.textAt(tokens, i + 1).equals(access)) {
        List<Token> path = Tokens.upTo(tokens, i + 2, ENDS_OF_PATH);
        int sign = i + 2 + path.size();
        if (Tokens.textAt(tokens, sign).matches("[^;,)\\]}]+")) {
          assigned
              .computeIfAbsent("." + Tokens.text(path), field -> new ArrayList<>())
              .add(
                  tokens.get(sign).is("=")
                      ? Tokens.upTo(tokens, sign + 1, Set.of(";"))
                      : List.of());
        }
      }
    }
  }

  /** Whether it starts as what a function or another variable holds, so that no default applies. */
  public boolean isCopy() {
    return Tokens.textAt(whileDeclared, 1).equals("=")
        && !Tokens.textAt(whileDeclared, 2).matches("[({]");
  }

  /** An inner struct, with what statements assign by a path that {@code own} accepts. */
  public Initialiser inner(List<Token> fields, Predicate<String> own) {
    Map<String, List<List<Token>>> kept = new TreeMap<>(assigned);
    kept.keySet().removeIf(own.negate());
    return new Initialiser(program, place, fields, whileDeclared, kept);
  }

  /** A field at any depth. The list is empty if the code gives it several values. */
  public Optional<List<Token>> field(String name) {
    List<List<Token>> values = new ArrayList<>();
    assigned.forEach((path, given) -> values.addAll(path.endsWith("." + name) ? given : List.of()));
    // GCC also takes "max_leds: 8".
    IntStream.range(0, body.size() - 1)
        .filter(
            i ->
                body.get(i).is(name)
                    && (Tokens.textAt(body, i - 1) + body.get(i + 1).text()).matches("\\.=|[,{]?:"))
        .mapToObj(i -> Tokens.upTo(body, i + 2, Set.of(",")))
        .findFirst()
        .ifPresent(values::add);
    return values.stream().map(Tokens::text).distinct().count() > 1
        ? Optional.of(List.of())
        : values.stream().findFirst();
  }

  public Optional<String> spelled(String name) {
    return field(name).map(program::spelled);
  }

  public Optional<Integer> count(String name) {
    return field(name).flatMap(program::count);
  }
}
