package partproof.datasheet.layout.pdf;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.datasheet.layout.Cell;
import partproof.part.Box;
import partproof.part.Place;

/** A table cell while it is still geometry: a box and the lines in it. Compared by identity. */
final class Patch {
  private static final Pattern FIGURE =
      Pattern.compile("[\\p{Pd}/]+|[<>≤≥±+−＋\\p{Pd}]? ?\\d.{0,17}(?<![-~～±*×,，(（])");

  private static final Pattern WORDS =
      Pattern.compile("(?<![a-zA-Z])(?!(?i:seconds?|minutes?))[a-zA-Z]{4}|\\p{IsHan}{3}|码");

  private static final double BLOCK_GAP_EM = 0.5;

  private final Box box;
  private final List<Span> lines;

  Patch(Box box, List<Span> lines) {
    this.box = box;
    this.lines = lines;
  }

  /** Of two blocks of text side by side, such as a symbol and its name, the left is read first. */
  List<Span> blockByBlock() {
    if (lines.size() < 2) {
      return lines;
    }
    List<Span> parts = lines.stream().flatMap(l -> l.split(Gutters.CELL_GAP_EM).stream()).toList();
    List<Span> byLeft =
        parts.stream().sorted(Comparator.comparingDouble(part -> part.box().left())).toList();
    double reach = byLeft.get(0).box().right();
    for (Span next : byLeft) {
      if (next.box().left() > reach + next.size() * BLOCK_GAP_EM) {
        double gutter = next.box().left();
        List<Span> left = parts.stream().filter(part -> part.box().left() < gutter).toList();
        List<Span> right = parts.stream().filter(part -> part.box().left() >= gutter).toList();
        // Blocks with as many lines are rows, which are read across.
        return left.size() == right.size() && left.size() == lines.size()
            ? lines
            : Stream.concat(left.stream(), right.stream()).toList();
      }
      reach = Math.max(reach, next.box().right());
    }
    return lines;
  }

  Box box() {
    return box;
  }

  List<Span> lines() {
    return lines;
  }

  /** Whether each line is a whole figure, or a dash in place of one. */
  boolean isFigures() {
    return !lines.isEmpty() && lines.stream().allMatch(line -> isFigure(line.text()));
  }

  /** Whether it is a list of figures, of which the last may be a remark or have one. */
  boolean isMostlyFigures() {
    return isFigures()
        || (lines.size() > 3
            && lines.stream().limit(lines.size() - 1L).allMatch(line -> isFigure(line.text())));
  }

  static boolean isFigure(String text) {
    return FIGURE.matcher(text).matches() && !WORDS.matcher(text).find();
  }

  Cell cell(int page) {
    return new Cell(
        Span.join(blockByBlock()),
        Place.page(page, box, lines.stream().anyMatch(Span::isRecognised)));
  }
}
