package partproof.pixel.controller.source;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the names of a program stand for, in one {@link Execution}. */
final class Names {
  private static final int MAX_STEPS = 500;
  private static final Pattern LENGTH =
      Pattern.compile(
          "sizeof (\\w+) / sizeof (?:(?:\\* )?\\1(?: \\[ 0 ])?|CRGB)|(?:len|size|ARRAY_SIZE) (\\w+)|(\\w+) \\. [sS]ize");

  /** An expression, and the names that were in force where it was written. */
  private record Meaning(List<Token> tokens, Names names) {}

  private record Bound(LineSpan reach, String type, Meaning meaning) {}

  private final List<Token> program;
  private final Constants constants;
  private final Changes changes;
  private final boolean python;
  private final Map<String, Bound> bound;
  private final Map<String, Boolean> untouched;

  Names(List<Token> program, Constants constants, Changes changes, boolean python) {
    this.changes = changes;
    this.program = program;
    this.constants = constants;
    this.python = python;
    bound = Map.of();
    untouched = new HashMap<>();
  }

  private Names(Names outer, Map<String, Bound> bound) {
    program = outer.program;
    constants = outer.constants;
    changes = outer.changes;
    python = outer.python;
    untouched = outer.untouched;
    this.bound = bound;
  }

  Names with(LineSpan name, String type, List<Token> value, Names where) {
    Map<String, Bound> more = new HashMap<>(bound);
    more.put(name.first().text(), new Bound(name, type, new Meaning(value, where)));
    return new Names(this, more);
  }

  /** {@code steps} counts the work done so far, since names can define each other. */
  Value value(List<Token> expression, int[] steps) {
    return ++steps[0] > MAX_STEPS / 5
        ? Value.UNKNOWN
        : Expression.value(expression, python, reference -> valueOf(reference, steps));
  }

  private Value valueOf(List<Token> reference, int[] steps) {
    List<Token> bare = reference.stream().filter(t -> !t.is("(") && !t.is(")")).toList();
    Matcher length = LENGTH.matcher(String.join(" ", bare.stream().map(Token::text).toList()));
    if (length.matches()) {
      if (length.group().endsWith(" CRGB")
          && !"CRGB".equals(constants.types.get(bare.get(1).text()))) {
        return Value.UNKNOWN;
      }
      return length(bare.get(length.group(3) != null ? 0 : 1), steps);
    }
    if (reference.stream().anyMatch(token -> token.is("."))) {
      return Value.UNKNOWN;
    }
    String name = Tokens.textAt(reference, reference.size() - 1);
    return meaning(reference, steps)
        .map(meant -> meant.names.value(meant.tokens, steps))
        .orElse(Value.UNKNOWN)
        .as(
            Optional.ofNullable(bound.get(name))
                .map(Bound::type)
                .orElse(constants.types.getOrDefault(name, "")));
  }

  private Value length(Token array, int[] steps) {
    if (constants.parameters.contains(array)) {
      return Value.UNKNOWN;
    }
    return constants
        .length(array.text())
        .map(declared -> value(declared, steps))
        .or(
            () ->
                definition(List.of(array))
                    .filter(list -> !python || isUntouched(array.text()))
                    .flatMap(list -> items(list.tokens))
                    .map(items -> Value.of(items.size())))
        .orElse(Value.UNKNOWN);
  }

  /** What {@code n}, {@code Ring::n} or {@code table[1]["n"]} stands for. */
  private Optional<Meaning> meaning(List<Token> reference, int[] steps) {
    List<Token> name = reference.stream().takeWhile(t -> t.isName() || t.is("::")).toList();
    if (name.isEmpty()) {
      return Optional.empty();
    }
    Optional<Meaning> meant = definition(name);
    for (int at = name.size(); at < reference.size(); at = Tokens.closing(reference, at) + 1) {
      if (!reference.get(at).is("[") || !isUntouched(name.get(name.size() - 1).text())) {
        return Optional.empty();
      }
      List<Token> index = Tokens.inside(reference, at);
      meant =
          meant.flatMap(
              list ->
                  items(list.tokens)
                      .flatMap(items -> item(items, index, steps))
                      .map(item -> new Meaning(item, list.names)));
    }
    return meant;
  }

  private Optional<Meaning> definition(List<Token> name) {
    Token last = name.get(name.size() - 1);
    Bound argument = bound.get(last.text());
    if (name.size() == 1 && argument != null && argument.reach.covers(last)) {
      return Optional.of(argument.meaning);
    }
    String member = Tokens.textAt(name, name.size() - 3) + "::" + last.text();
    boolean declared = name.size() == 1 || constants.members.contains(member);
    return constants
        .value(member)
        .or(() -> constants.value(last.text()).filter(any -> declared && !constants.varies(last)))
        .map(value -> new Meaning(value, this));
  }

  private Optional<List<List<Token>>> items(List<Token> list) {
    boolean literal =
        Tokens.textAt(list, 0).matches(python ? "[(\\[{]" : "\\{")
            && Tokens.closing(list, 0) == list.size() - 1
            && list.stream().noneMatch(token -> token.is("for"))
            && Tokens.split(Tokens.inside(list, 0)).stream()
                .noneMatch(item -> Tokens.textAt(item, 0).matches(python ? "\\*" : "[\\[.]"));
    return literal ? Optional.of(Tokens.split(Tokens.inside(list, 0))) : Optional.empty();
  }

  private Optional<List<Token>> item(List<List<Token>> items, List<Token> index, int[] steps) {
    if (items.stream().anyMatch(item -> Tokens.textAt(item, 1).equals(":"))) {
      return items.stream()
          .filter(item -> item.size() > 2 && item.get(0).is(Tokens.text(index)))
          .findFirst()
          .map(item -> item.subList(2, item.size()));
    }
    return value(index, steps)
        .known()
        .filter(n -> n >= 0 && n < items.size())
        .map(n -> items.get(n.intValue()));
  }

  /** Whether a table is only ever read: no item is assigned, and it is never passed on. */
  private boolean isUntouched(String table) {
    return constants.readOnly.contains(table)
        || untouched.computeIfAbsent(
            table,
            name ->
                IntStream.range(0, program.size())
                        .filter(i -> program.get(i).is(name) && !isRead(i))
                        .count()
                    <= 1);
  }

  /** Whether this use of a table only reads it. A declaration does not count as reading. */
  private boolean isRead(int use) {
    return Tokens.textAt(program, use + 1).equals("[")
        ? !changes.at(use)
        : Tokens.textAt(program, use - 1).matches("in|sizeof|import")
            || Tokens.textAt(program, use - 2).matches("len|sizeof");
  }

  boolean changesAt(int index) {
    return changes.at(index);
  }

  /** See {@link Program#spelled}. */
  String spelled(List<Token> expression, int[] steps) {
    if (++steps[0] > MAX_STEPS / 5 || expression.size() > MAX_STEPS) {
      return "?";
    }
    List<Token> condition = Tokens.upTo(expression, 0, Set.of("?"));
    if (condition.size() < expression.size()) {
      List<Token> yes = Tokens.upTo(expression, condition.size() + 1, Set.of(":"));
      List<Token> no = Tokens.upTo(expression, condition.size() + yes.size() + 2, Set.of());
      return value(condition, steps)
          .known()
          .map(c -> spelled(c != 0 ? yes : no, steps))
          .orElse("?");
    }
    StringBuilder text = new StringBuilder();
    int at = 0;
    while (at < expression.size()) {
      Token token = expression.get(at);
      int end = token.is("(") ? Tokens.closing(expression, at) + 1 : at + 1;
      if (token.is("(")) {
        List<String> items =
            Tokens.split(Tokens.inside(expression, at)).stream()
                .map(i -> spelled(i, steps))
                .toList();
        boolean grouping = items.size() == 1 && (at == 0 || !expression.get(at - 1).isName());
        text.append(grouping ? items.get(0) : "(" + String.join(",", items) + ")");
      } else if (!token.isName()) {
        text.append(token.text());
      } else if (Tokens.textAt(expression, end).equals(".")) {
        end++;
      } else {
        while (Tokens.textAt(expression, end).matches("::|\\[")) {
          end = expression.get(end).is("::") ? end + 2 : Tokens.closing(expression, end) + 1;
        }
        text.append(spelledName(expression.subList(at, Math.min(end, expression.size())), steps));
      }
      at = end;
    }
    return text.toString();
  }

  private String spelledName(List<Token> reference, int[] steps) {
    Token last = reference.get(reference.size() - 1);
    return meaning(reference, steps)
        .map(meant -> meant.names.spelled(meant.tokens, steps))
        .orElse(last.isName() && !constants.varies(last) ? last.text() : "?");
  }
}
