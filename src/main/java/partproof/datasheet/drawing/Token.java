package partproof.datasheet.drawing;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.layout.Word.Direction;
import partproof.part.Box;

/**
 * A word with its subscripts, or several in a line.
 *
 * @param size the height of its main letters, which is the unit of every distance in a drawing
 */
record Token(String text, Box box, Direction direction, double size, boolean barred) {
  private static final int MAX_DIGITS = 3;
  private static final double SIZE_RATIO = 1.45;

  /** The words of a line, in reading order, as one. */
  static Token of(List<Token> words) {
    Token first = words.get(0);
    return new Token(
        words.stream().map(Token::text).collect(Collectors.joining(" ")),
        bounds(words),
        first.direction,
        first.size,
        first.barred);
  }

  static Box bounds(Collection<Token> tokens) {
    return tokens.stream().map(Token::box).reduce(Box::union).orElseThrow();
  }

  /** Its value as a pin number; 0 if it is none. */
  int number() {
    char first = text.charAt(0);
    if (text.length() == 1 && first >= '①' && first <= '⑳') {
      return first - '①' + 1;
    }
    return first > '0' && first <= '9' && text.length() <= MAX_DIGITS && isDigits(text)
        ? Integer.parseInt(text)
        : 0;
  }

  static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  String folded() {
    return FoldedText.of(text);
  }

  Heading reading() {
    return switch (direction) {
      case RIGHT -> Heading.RIGHT;
      case UP -> Heading.UP;
      case DOWN -> Heading.DOWN;
    };
  }

  boolean isSizedLike(Token other) {
    return size < other.size * SIZE_RATIO && other.size < size * SIZE_RATIO;
  }

  /** Whether the two share a centre line or an edge that runs on this heading. */
  boolean isInLineWith(Token other, Heading heading) {
    Heading across = heading.turned(1);
    return Math.abs(across.step(box, other.box)) < size * 0.5
        || Math.abs(across.start(box) - across.start(other.box)) < size * 0.3
        || Math.abs(across.end(box) - across.end(other.box)) < size * 0.3;
  }

  double distanceTo(Token other) {
    return Heading.distance(box, other.box);
  }

  Token withText(String other) {
    return new Token(other, box, direction, size, barred);
  }
}
