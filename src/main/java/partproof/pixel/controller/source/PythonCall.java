package partproof.pixel.controller.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import partproof.pixel.controller.read.ConfigReaders;

/** A place where Python makes an object, with its arguments by position or by keyword. */
public record PythonCall(Program program, String type, Token place, List<List<Token>> arguments) {
  /** The objects of these classes, also under an import's alias, in the order of the source. */
  public static List<PythonCall> of(Program program, List<String> types) {
    List<Token> tokens = program.tokens();
    Map<String, String> names = new HashMap<>();
    types.forEach(type -> names.put(type, type));
    List<PythonCall> calls = new ArrayList<>();
    String base = null;
    for (int i = 0; i < tokens.size(); i++) {
      String type = names.get(tokens.get(i).text());
      String after = Tokens.textAt(tokens, i + 1);
      if (tokens.get(i).is("class")) {
        List<Token> bases = Tokens.inside(tokens, i + 2);
        base = names.get(Tokens.textAt(bases, bases.size() - 1));
        if (base != null && !hasConstructor(tokens, i)) {
          names.put(Tokens.textAt(tokens, i + 1), base);
        }
      } else if (type != null && after.equals("as")) {
        names.put(Tokens.textAt(tokens, i + 2), type);
      } else if (type != null
          && after.equals("(")
          && !Tokens.textAt(tokens, i - 1).matches("class|def")) {
        calls.add(new PythonCall(program, type, tokens.get(i), program.arguments(i + 1)));
      } else if (base != null
          && tokens.get(i).is("__init__")
          && Tokens.textAt(tokens, i - 1).equals(".")) {
        // A subclass passes its settings to the library's constructor.
        List<List<Token>> handed =
            program.arguments(i + 1).stream()
                .dropWhile(first -> Tokens.text(first).equals("self"))
                .toList();
        calls.add(new PythonCall(program, base, tokens.get(i), handed));
      }
      ConfigReaders.requireFew(calls);
    }
    return calls;
  }

  private static boolean hasConstructor(List<Token> tokens, int classAt) {
    return tokens.subList(classAt + 1, tokens.size()).stream()
        .takeWhile(token -> !token.is("class"))
        .anyMatch(token -> token.is("__init__"));
  }

  /** The list is empty if {@code *args} or {@code **settings} may hold it. */
  public Optional<List<Token>> argument(int position, String keyword) {
    List<List<Token>> plain =
        arguments.stream().takeWhile(a -> !isKeyword(a) && !isUnpacked(a)).toList();
    return arguments.stream()
        .filter(a -> isKeyword(a) && a.get(0).is(keyword))
        .map(a -> a.subList(2, a.size()))
        .findFirst()
        .or(() -> plain.stream().skip(position).findFirst())
        .or(
            () ->
                arguments.stream().filter(PythonCall::isUnpacked).findFirst().map(a -> List.of()));
  }

  public Optional<List<Token>> keyword(String keyword) {
    return argument(Integer.MAX_VALUE, keyword);
  }

  /** Empty if the argument is there and cannot be worked out. */
  public Optional<Double> number(int position, String keyword, double ifAbsent) {
    return argument(position, keyword).map(program::number).orElse(Optional.of(ifAbsent));
  }

  public Optional<Integer> count(int position, String keyword) {
    return argument(position, keyword).flatMap(program::count);
  }

  private static boolean isKeyword(List<Token> argument) {
    return argument.size() > 2 && argument.get(1).is("=");
  }

  private static boolean isUnpacked(List<Token> argument) {
    return Tokens.textAt(argument, 0).equals("*");
  }
}
