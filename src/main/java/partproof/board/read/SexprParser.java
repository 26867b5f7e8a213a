package partproof.board.read;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import partproof.text.Text;

/**
 * Reads KiCad's S-expressions from UTF-8. Most of a board is tracks, zones and lettering, so lists
 * that are not asked for are stepped over and never built.
 */
final class SexprParser {
  private final String file;
  private final byte[] bytes;
  private final Set<String> wanted;
  private int at;
  private int line = 1;
  private int held;

  private SexprParser(String file, byte[] bytes, Set<String> wanted) {
    this.file = file;
    this.bytes = bytes;
    this.wanted = wanted;
  }

  /**
   * Hands over the lists in the outermost one, one at a time.
   *
   * @param wanted the heads to keep, at any depth; a list headed by a number or a quotation is
   *     always kept
   */
  static void read(String file, byte[] utf8, Set<String> wanted, Consumer<Sexpr> each) {
    SexprParser parser = new SexprParser(file, utf8, wanted);
    parser.peek();
    parser.at++;
    parser.items(1, new ArrayList<>(), each);
    parser.skipSpace();
    if (parser.at < utf8.length) {
      throw parser.place().bad(Text.of("board.read:sexpr_parser.text_follows_last_bracket"));
    }
  }

  private void items(int depth, List<String> words, Consumer<Sexpr> lists) {
    if (depth > Place.MAX_DEPTH) {
      throw place().tooDeep();
    }
    for (byte next = peek(); next != ')'; next = peek()) {
      held = depth == 1 ? words.size() : held + 1;
      if (held > Place.MAX_ITEMS) {
        throw place().tooMany(Text.of("board.read:sexpr_parser.words_one_item"));
      }
      if (next == '(') {
        list(depth + 1, lists);
      } else {
        words.add(word());
      }
    }
    at++;
  }

  private void list(int depth, Consumer<Sexpr> into) {
    at++;
    peek();
    int start = line;
    boolean quoted = bytes[at] == '"';
    String head = word();
    if (wanted.contains(head) || quoted || (!head.isEmpty() && Character.isDigit(head.charAt(0)))) {
      Sexpr list = new Sexpr(head, new ArrayList<>(), new ArrayList<>(), new Place(file, start));
      items(depth, list.words(), list.lists()::add);
      into.accept(list);
    } else {
      skipList(depth);
    }
  }

  private void skipList(int depth) {
    for (int open = depth; open >= depth; ) {
      byte next = peek();
      if (next == '(' || next == ')') {
        at++;
        open += next == '(' ? 1 : -1;
        if (open > Place.MAX_DEPTH) {
          throw place().tooDeep();
        }
      } else {
        skipWord();
      }
    }
  }

  private String word() {
    int start = at;
    skipWord();
    if (bytes[start] != '"') {
      return new String(bytes, start, at - start, StandardCharsets.UTF_8);
    }
    String text = new String(bytes, start + 1, at - start - 2, StandardCharsets.UTF_8);
    return text.indexOf('\\') < 0 ? text : text.replaceAll("\\\\([\"\\\\])", "$1");
  }

  private void skipWord() {
    if (bytes[at] == '<' && bytes[at - 1] == '\n') {
      throw place().bad(Text.of("board.read:sexpr_parser.file_holds_unresolved_merge"));
    }
    if (bytes[at] != '"') {
      while (at < bytes.length && !isSpace(bytes[at]) && bytes[at] != '(' && bytes[at] != ')') {
        at++;
      }
      return;
    }
    for (at++; at < bytes.length; at++) {
      if (bytes[at] == '"') {
        at++;
        return;
      }
      line += bytes[at] == '\n' ? 1 : 0;
      at += bytes[at] == '\\' ? 1 : 0;
    }
    throw place().cutOff();
  }

  private byte peek() {
    skipSpace();
    if (at >= bytes.length) {
      throw place().cutOff();
    }
    return bytes[at];
  }

  private void skipSpace() {
    boolean lineStart = at == 0;
    boolean comment = false;
    for (; at < bytes.length; at++) {
      if (bytes[at] == '\n') {
        line++;
        lineStart = true;
        comment = false;
      } else if (lineStart && bytes[at] == '#') {
        comment = true;
      } else if (!comment && !isSpace(bytes[at])) {
        return;
      }
    }
  }

  private static boolean isSpace(byte b) {
    return b >= 0 && b <= ' ';
  }

  private Place place() {
    return new Place(file, line);
  }
}
