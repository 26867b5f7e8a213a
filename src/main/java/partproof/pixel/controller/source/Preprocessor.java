package partproof.pixel.controller.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import partproof.input.BadInputException;
import partproof.input.archive.SourceTree;
import partproof.input.archive.SourceTree.Source;
import partproof.text.Text;

/** The C preprocessor, as far as configuration needs it: macros, conditions and local includes. */
final class Preprocessor {
  private static final int MAX_INCLUDES = 300;
  private static final int MAX_DEPTH = 24;

  /** Where builds look for a local header, after the includer's own folder. */
  private static final List<String> SEARCHED =
      List.of("", "../", "include/", "../include/", "src/");

  final Macros macros = new Macros();
  final List<Token> tokens = new ArrayList<>();
  final Set<String> headers = new LinkedHashSet<>();
  final Set<String> missing = new LinkedHashSet<>();
  final Set<String> askedFor = new LinkedHashSet<>();
  boolean refused;

  /** One {@code #if}: whether its current branch is read, and whether any has been. */
  private record Branch(boolean live, boolean taken) {}

  private final SourceTree tree;
  private final Set<String> once = new HashSet<>();
  private final Deque<String> reading = new ArrayDeque<>();
  private int includes;
  private int lexed;

  Preprocessor(SourceTree tree) {
    this.tree = tree;
  }

  void read(Source source) {
    if (once.contains(source.path()) || reading.contains(source.path())) {
      return;
    }
    if (++includes > MAX_INCLUDES || reading.size() > MAX_DEPTH) {
      throw new BadInputException(
          Text.of("controller.source:preprocessor.included_too_often_too", source.file().name()));
    }
    reading.push(source.path());
    Deque<Branch> branches = new ArrayDeque<>();
    List<Token> code = new ArrayList<>();
    List<Token> line = new ArrayList<>();
    List<Token> all = Lexer.ofC(source.text(), source.file().name());
    lexed += all.size();
    if (lexed > Lexer.MAX_TOKENS) {
      throw BadInputException.overLimit(
          source.file().name(),
          Lexer.MAX_TOKENS,
          Text.of("controller.source:preprocessor.words_signs_files_read"));
    }
    for (Token token : all) {
      if (!token.is(Lexer.END_OF_LINE)) {
        line.add(token);
        continue;
      }
      if (line.size() > 1 && line.get(0).is("#")) {
        tokens.addAll(macros.expand(code));
        code.clear();
        directive(source, line.get(1).text(), List.copyOf(line.subList(2, line.size())), branches);
      } else if (isLive(branches)) {
        code.addAll(line);
      }
      line.clear();
    }
    tokens.addAll(macros.expand(code));
    if (!branches.isEmpty()) {
      throw new BadInputException(
          Text.of("controller.source:preprocessor.cut_off_if_no", source.file().name()));
    }
    reading.pop();
  }

  private void directive(Source source, String name, List<Token> rest, Deque<Branch> branches) {
    switch (name) {
      case "if", "ifdef", "ifndef" -> {
        boolean outer = isLive(branches);
        boolean live = outer && holds(source, name, rest);
        branches.push(new Branch(live, live || !outer));
      }
      case "elif", "else" -> {
        Branch last = branches.poll();
        if (last != null) {
          boolean live = !last.taken && (name.equals("else") || holds(source, "if", rest));
          branches.push(new Branch(live, live || last.taken));
        }
      }
      case "endif" -> branches.poll();
      default -> {
        if (isLive(branches)) {
          command(source, name, rest);
        }
      }
    }
  }

  private void command(Source source, String name, List<Token> rest) {
    switch (name) {
      case "define" -> macros.define(rest);
      case "undef" -> macros.undefine(Tokens.text(rest));
      case "include" -> include(source, Tokens.text(rest));
      case "error" -> refused = true;
      case "pragma" -> {
        if (Tokens.text(rest).equals("once")) {
          once.add(source.path());
        }
      }
      default -> {}
    }
  }

  private void include(Source from, String operand) {
    String name = operand.replaceAll("[\"<>]", "");
    headers.add(name);
    Optional<Source> local = find(from, name);
    // A local copy of the library is skipped, since its own code would read as strips.
    if (local.isPresent() && !Program.LIBRARY_HEADER.matcher(name).matches()) {
      read(local.get());
    } else if (operand.startsWith("\"") && !Program.LIBRARY_HEADER.matcher(name).matches()) {
      missing.add(name);
    }
  }

  private Optional<Source> find(Source from, String name) {
    return SEARCHED.stream()
        .flatMap(folder -> tree.include(from, folder + name).stream())
        .findFirst();
  }

  private boolean holds(Source source, String kind, List<Token> condition) {
    condition.stream()
        .filter(token -> token.isName() && !macros.isDefined(token.text()))
        .forEach(token -> askedFor.add(token.text()));
    if (!kind.equals("if")) {
      return !condition.isEmpty()
          && macros.isDefined(condition.get(0).text()) == kind.equals("ifdef");
    }
    List<Token> plain = new ArrayList<>();
    int i = 0;
    while (i < condition.size()) {
      Token token = condition.get(i++);
      if (token.is("defined") && i < condition.size()) {
        boolean bracketed = condition.get(i).is("(") && i + 1 < condition.size();
        plain.add(
            new Token(
                macros.isDefined(condition.get(bracketed ? i + 1 : i).text()) ? "1" : "0",
                token.file(),
                token.line()));
        i += bracketed ? 3 : 1;
      } else if (token.is("__has_include")) {
        String name = Tokens.text(Tokens.inside(condition, i)).replaceAll("[\"<>]", "");
        boolean found =
            Program.LIBRARY_HEADER.matcher(name).matches() || find(source, name).isPresent();
        plain.add(new Token(found ? "1" : "0", token.file(), token.line()));
        i = Tokens.closing(condition, i) + 1;
      } else {
        plain.add(token);
      }
    }
    // As in C, a name that is no macro counts as 0.
    return Expression.value(macros.expand(plain), false, name -> Value.of(0)).known().orElse(0.0)
        != 0;
  }

  private static boolean isLive(Deque<Branch> branches) {
    return branches.isEmpty() || branches.peek().live;
  }
}
