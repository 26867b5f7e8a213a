package partproof.pixel.controller.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import partproof.input.archive.SourceTree;
import partproof.input.archive.SourceTree.Source;

/** A Python file's tokens, and the constants of it and of the local modules that it imports. */
final class PythonModules {
  private static final Set<String> BLOCKS =
      Set.of("if", "elif", "else", "try", "except", "finally", "while", "with");

  /** Library modules, which are known not to define a program's own settings. */
  private static final Pattern LIBRARY =
      Pattern.compile(
          "neopixel(?:_spi)?|_?rpi_ws281x|adafruit_\\w+|machine|board|microbit|micropython|digitalio|u?time|u?random|math|os|sys|colorsys|threading|[tT]kinter");

  final Constants constants = new Constants();
  final List<Token> tokens;

  /** The names, such as {@code self}, whose attributes are looked up as constants. */
  private final Set<String> owners = new HashSet<>(Set.of("self", "cls"));

  /** Names that an import or an attribute gives a value which is not followed. */
  private final Set<String> rebound = new HashSet<>();

  /** The local modules of which every name is known. */
  private final Set<String> complete = new HashSet<>();

  /** What the current file has assigned since its last {@code import *} of an unread module. */
  private final Set<String> assigned = new HashSet<>();

  private boolean starred;

  PythonModules(SourceTree tree, Source source) {
    List<Token> all = Lexer.ofPython(source.text(), source.file().name());
    Set<String> modules = new LinkedHashSet<>();
    for (List<Token> statement : statements(all)) {
      if (statement.size() > 1 && statement.get(0).is("from")) {
        modules.add(statement.get(1).text());
      } else if (statement.get(0).is("import")) {
        statement.stream().skip(1).filter(Token::isName).map(Token::text).forEach(modules::add);
      }
    }
    modules.removeAll(Set.of("neopixel", "rpi_ws281x"));
    // A module is not marked as included, since it may drive LEDs of its own.
    for (String file : tree.beside(source)) {
      String name = file.replaceFirst("\\.py$", "");
      if (file.endsWith(".py") && modules.contains(name)) {
        owners.add(name);
        String text = tree.open(source.folder() + file).text();
        readModule(name, statements(Lexer.ofPython(text, file)), text.lines().toList());
      }
    }
    tokens = read(source, all).stream().filter(token -> !token.is(Lexer.END_OF_LINE)).toList();
    rebound.stream().filter(name -> constants.value(name).isPresent()).forEach(constants::vary);
  }

  /** Takes the module's top-level assignments, and not those in its functions and classes. */
  private void readModule(String name, List<List<Token>> statements, List<String> lines) {
    boolean inBlock = false;
    for (List<Token> statement : statements) {
      boolean outermost = indent(statement, lines) == 0;
      inBlock = outermost ? BLOCKS.contains(statement.get(0).text()) : inBlock;
      if (outermost || inBlock) {
        note(statement);
        noteStar(statement, inBlock);
      }
    }
    if (!starred) {
      complete.add(name);
    }
    starred = false;
    assigned.clear();
  }

  /**
   * {@code from unread import *} may bind any name. Only a later assignment outranks it, and not
   * one in a block, such as the default under {@code except ImportError}.
   */
  private void noteStar(List<Token> statement, boolean inBlock) {
    String module = Tokens.textAt(statement, Tokens.upTo(statement, 0, Set.of("from")).size() + 1);
    boolean star =
        Tokens.textAt(statement, statement.size() - 1).equals("*")
            && !complete.contains(module)
            && (owners.contains(module) || !LIBRARY.matcher(module).matches());
    starred |= star;
    if (star || (starred && inBlock)) {
      rebound.addAll(assigned);
    }
    if (starred) {
      assigned.clear();
    }
  }

  private List<Token> read(Source source, List<Token> qualified) {
    List<Token> plain = new ArrayList<>();
    for (int i = 0; i < qualified.size(); i++) {
      Token token = qualified.get(i);
      if (Tokens.textAt(qualified, i - 1).equals("class") && !token.is("NeoPixel")) {
        owners.add(token.text());
      }
      if (token.is(".") && !plain.isEmpty() && owners.contains(Tokens.textAt(qualified, i - 1))) {
        plain.remove(plain.size() - 1);
      } else {
        plain.add(token);
      }
    }
    List<String> lines = source.text().lines().toList();
    List<List<Token>> statements = statements(plain);
    boolean inBlock = false;
    for (int i = 0; i < statements.size(); i++) {
      List<Token> statement = statements.get(i);
      inBlock = indent(statement, lines) == 0 ? BLOCKS.contains(statement.get(0).text()) : inBlock;
      if (statement.stream().limit(2).anyMatch(token -> token.is("def"))) {
        int depth = indent(statement, lines);
        int end =
            statements.subList(i + 1, statements.size()).stream()
                .filter(next -> indent(next, lines) <= depth)
                .findFirst()
                .map(next -> next.get(0).line() - 1)
                .orElse(Integer.MAX_VALUE);
        noteParameters(statement, end);
      } else {
        note(statement);
        noteStar(statement, inBlock);
      }
    }
    return plain;
  }

  private void noteParameters(List<Token> signature, int lastLine) {
    int open = Tokens.upTo(signature, 0, Set.of("def")).size() + 2;
    for (List<Token> parameter : Tokens.split(Tokens.inside(signature, open))) {
      parameter.stream()
          .filter(Token::isName)
          .findFirst()
          .ifPresent(name -> constants.parameters.add(name, lastLine));
    }
  }

  private void note(List<Token> whole) {
    List<Token> statement =
        BLOCKS.contains(whole.get(0).text())
            ? whole.subList(
                Math.min(whole.size(), Tokens.upTo(whole, 0, Set.of(":")).size() + 1), whole.size())
            : whole;
    List<List<Token>> sides = new ArrayList<>();
    for (int at = 0; at < statement.size(); at += sides.get(sides.size() - 1).size() + 1) {
      sides.add(Tokens.upTo(statement, at, Set.of("=")));
    }
    for (int i = 0; i < sides.size() - 1; i++) {
      List<Token> target = Tokens.upTo(sides.get(i), 0, Set.of(":"));
      List<List<Token>> names =
          Tokens.split(
              Tokens.textAt(target, 0).matches("[(\\[]") ? Tokens.inside(target, 0) : target);
      List<Token> value = sides.get(sides.size() - 1);
      List<List<Token>> values = names.size() == 1 ? List.of(value) : Tokens.split(value);
      for (int n = 0; n < names.size(); n++) {
        assign(names.get(n), values.size() == names.size() ? values.get(n) : List.of());
      }
    }
    boolean foreign =
        Tokens.textAt(statement, 0).equals("from") && !owners.contains(Tokens.textAt(statement, 1));
    boolean inLoop = false;
    for (int i = 0; i < whole.size(); i++) {
      Token token = whole.get(i);
      inLoop = token.is("for") || (inLoop && !token.is("in"));
      if (inLoop || Changes.OPERATORS.contains(Tokens.textAt(whole, i + 1))) {
        constants.vary(token.text());
      } else if (Tokens.textAt(whole, i - 1).equals("as")
          || (foreign && !Tokens.textAt(whole, i + 1).equals("as"))) {
        rebound.add(token.text());
      }
    }
  }

  /** {@code self.count = count} keeps the constant, unless that count is a parameter. */
  private void assign(List<Token> target, List<Token> value) {
    String name = Tokens.textAt(target, target.size() - 1);
    boolean same = Tokens.text(value).equals(name) && !value.isEmpty();
    if (target.size() == 1 && (!same || constants.parameters.contains(value.get(0)))) {
      constants.set(name, value);
      assigned.add(name);
    } else if (!same && Tokens.textAt(target, target.size() - 2).equals(".")) {
      rebound.add(name);
    }
  }

  private static int indent(List<Token> statement, List<String> lines) {
    String line = lines.get(Math.min(statement.get(0).line(), lines.size()) - 1);
    return line.length() - line.stripLeading().length();
  }

  private static List<List<Token>> statements(List<Token> tokens) {
    List<List<Token>> statements = new ArrayList<>();
    int from = 0;
    while (from < tokens.size()) {
      List<Token> statement = Tokens.upTo(tokens, from, Set.of(Lexer.END_OF_LINE, ";"));
      from += statement.size() + 1;
      if (!statement.isEmpty()) {
        statements.add(statement.stream().filter(token -> !token.is(Lexer.END_OF_LINE)).toList());
      }
    }
    return statements;
  }
}
