package partproof.pixel.controller.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.input.BadInputException;
import partproof.text.Text;

/** Cuts source into tokens, and drops its comments. A line's end is a token too. */
final class Lexer {
  static final String END_OF_LINE = "\n";
  static final int MAX_TOKENS = 1_000_000;

  private static final Pattern WORD_OR_SIGN =
      Pattern.compile(
          "[A-Za-z_$][\\w$]*+|\\.?\\d(?:[eE][+-]\\d|[\\w.]|'(?=\\w))*+|::|->|\\+\\+|--|&&|\\|\\||##|(?://|<<)=?|(?:>>|\\*\\*|[-+*/%^|&!=<>:])=|\\S");

  private final String text;
  private final String file;
  private final boolean python;
  private final List<Token> tokens = new ArrayList<>();
  private int at;
  private int line = 1;

  private Lexer(String text, String file, boolean python) {
    this.text = text;
    this.file = file;
    this.python = python;
  }

  static List<Token> ofC(String text, String file) {
    return new Lexer(text, file, false).all();
  }

  static List<Token> ofPython(String text, String file) {
    return new Lexer(text, file, true).all();
  }

  private List<Token> all() {
    Matcher word = WORD_OR_SIGN.matcher(text);
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '\n') {
        take(at + 1, END_OF_LINE);
      } else if (text.startsWith("\\\n", at)) {
        skipTo(at + 2);
      } else if (python ? c == '#' : text.startsWith("//", at)) {
        skipTo(endOfComment());
      } else if (!python && text.startsWith("/*", at)) {
        skipTo(indexOr("*/", at + 2) + 2);
      } else if (!python
          && text.startsWith("R\"", at)
          && text.substring(at, Math.min(text.length(), at + 20)).contains("(")) {
        String close = ")" + text.substring(at + 2, text.indexOf('(', at)) + "\"";
        take(indexOr(close, at) + close.length(), "\"\"");
      } else if (python && (text.startsWith("\"\"\"", at) || text.startsWith("'''", at))) {
        take(indexOr(text.substring(at, at + 3), at + 3) + 3, "\"\"");
      } else if (c == '"' || c == '\'') {
        int end = endOfString(c);
        take(end, "\"" + text.substring(at + 1, Math.max(at + 1, end - 1)) + "\"");
      } else if (!Character.isWhitespace(c) && word.region(at, text.length()).lookingAt()) {
        // A macro takes arguments only if its bracket follows with no space.
        boolean attached =
            c == '(' && at > 0 && Character.isJavaIdentifierPart(text.charAt(at - 1)) && isDefine();
        take(word.end(), attached ? Macros.ARGUMENTS : word.group());
      } else {
        at++;
      }
    }
    tokens.add(new Token(END_OF_LINE, file, line));
    return tokens;
  }

  private boolean isDefine() {
    int n = tokens.size();
    return n >= 3 && tokens.get(n - 2).is("define") && tokens.get(n - 3).is("#");
  }

  /** In C, a backslash at the end of the line continues it. */
  private int endOfComment() {
    int end = indexOr("\n", at);
    while (!python && end < text.length() && text.charAt(end - 1) == '\\') {
      end = indexOr("\n", end + 1);
    }
    return end;
  }

  private int endOfString(char quote) {
    int end = at + 1;
    while (end < text.length() && text.charAt(end) != quote && text.charAt(end) != '\n') {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    return end < text.length() && text.charAt(end) == quote
        ? end + 1
        : Math.min(end, text.length());
  }

  private int indexOr(String sought, int from) {
    int found = text.indexOf(sought, from);
    return found < 0 ? text.length() : found;
  }

  private void take(int end, String token) {
    if (tokens.size() == MAX_TOKENS) {
      throw BadInputException.overLimit(
          file, MAX_TOKENS, Text.of("controller.source:lexer.words_signs"));
    }
    tokens.add(new Token(token, file, line));
    skipTo(end);
  }

  private void skipTo(int end) {
    for (; at < Math.min(end, text.length()); at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
  }
}
