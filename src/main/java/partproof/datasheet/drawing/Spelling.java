package partproof.datasheet.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import partproof.datasheet.layout.Word;
import partproof.datasheet.layout.Word.Direction;
import partproof.part.Box;

/** Joins the pieces that a name is printed in: its subscripts, and its parts under a bar. */
final class Spelling {
  private static final double TOUCHING_EM = 0.13;
  private static final double SUBSCRIPT_GAP_EM = 0.3;
  private static final double OVERLAP_EM = 0.35;
  private static final double LEVEL_EM = 0.1;
  private static final double RAISED_EM = 0.22;
  private static final double LOWEST_EM = 0.65;

  private final Direction direction;
  private final Box first;
  private String text;
  private Box box;
  private boolean barred;

  private Spelling(Word word, Box upright) {
    direction = word.direction();
    first = upright;
    box = upright;
    text = word.text();
    barred = word.barred();
  }

  static List<Token> tokens(List<Word> words) {
    List<Token> tokens = new ArrayList<>();
    for (Direction direction : Direction.values()) {
      List<Spelling> pieces =
          words.stream()
              .filter(word -> word.direction() == direction && !word.text().isEmpty())
              .map(word -> new Spelling(word, direction.upright(word.box())))
              .sorted(Comparator.comparingDouble(piece -> piece.box.left()))
              .toList();
      List<Spelling> all = new ArrayList<>();
      List<Spelling> open = new ArrayList<>();
      for (Spelling piece : pieces) {
        open.removeIf(word -> word.box.right() + word.first.height() < piece.box.left());
        if (!isTaken(piece, open)) {
          open.add(piece);
          all.add(piece);
        }
      }
      all.forEach(word -> word.addTo(tokens));
    }
    return tokens;
  }

  private static boolean isTaken(Spelling piece, List<Spelling> open) {
    for (Spelling word : open) {
      if (word.takes(piece)) {
        return true;
      }
    }
    return false;
  }

  private boolean takes(Spelling next) {
    double size = first.height();
    double drop = (next.box.centreY() - first.centreY()) / size;
    if (Math.abs(drop) > LOWEST_EM) {
      return false;
    }
    double gap = (next.box.left() - box.right()) / size;
    boolean level = Math.abs(drop) < LEVEL_EM;
    if (level && next.box.left() < box.right() - next.box.width() * 0.6) {
      // Bold is often made by printing a word twice.
      return text.endsWith(next.text);
    }
    double scale = next.box.height() / size;
    if (gap < -OVERLAP_EM || scale > 1.15) {
      return false;
    }
    boolean number = Token.isDigits(text);
    if (drop < -RAISED_EM && !next.text.matches("[-+–−]")) {
      // The mark of a footnote is no part of a name.
      return scale < 0.9 && gap < SUBSCRIPT_GAP_EM && !number;
    }
    boolean digits = Token.isDigits(next.text);
    boolean joins =
        (level || number)
            ? level && scale > (number || digits ? 0.9 : 0) && gap < TOUCHING_EM
            : gap < (digits ? TOUCHING_EM : SUBSCRIPT_GAP_EM);
    if (joins) {
      barred |= number && next.barred;
      text += next.text;
      box = box.union(next.box);
    }
    return joins;
  }

  private void addTo(List<Token> tokens) {
    int count = isCrowdedNumbers() ? text.length() / 2 : 1;
    int length = text.length() / count;
    double width = box.width() / count;
    for (int i = 0; i < count; i++) {
      // A subscript does not move a name off the line of its pin.
      Box own =
          new Box(
              box.left() + i * width, first.top(), box.left() + (i + 1) * width, first.bottom());
      tokens.add(
          new Token(
              text.substring(i * length, (i + 1) * length),
              direction.onPage(own),
              direction,
              first.height(),
              barred));
    }
  }

  /** The numbers along the top of a small package can touch, as in {@code 161514}. */
  private boolean isCrowdedNumbers() {
    return text.length() >= 4
        && text.length() % 2 == 0
        && Token.isDigits(text)
        && IntStream.range(1, text.length() / 2)
            .allMatch(i -> Math.abs(pair(i) - pair(i - 1)) == 1);
  }

  private int pair(int index) {
    return Integer.parseInt(text, index * 2, index * 2 + 2, 10);
  }
}
