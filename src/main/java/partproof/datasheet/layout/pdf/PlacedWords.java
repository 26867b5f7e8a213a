package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import partproof.datasheet.layout.Word;
import partproof.datasheet.layout.Word.Direction;
import partproof.datasheet.layout.WordPage;
import partproof.part.Box;

/** Keeps the words of the pages that may hold a drawing with numbered pins. */
final class PlacedWords {
  private static final int MAX_WORDS = 300_000;
  private static final int MAX_BARS = 5000;
  private static final double WORD_GAP_EM = 0.16;
  private static final double SQUEEZED_GAP_EM = 0.04;
  private static final double SHORTEST_BAR = 2;
  private static final double LONGEST_BAR = 70;

  private record Point(int x, int y) {}

  private final List<WordPage> pages = new ArrayList<>();
  private int kept;

  List<WordPage> pages() {
    return pages;
  }

  void add(PageInk page, UnaryOperator<Word> onPage) {
    if (kept > MAX_WORDS || !printsAlone(page, "1①") || !printsAlone(page, "2②")) {
      return;
    }
    List<Word> words = of(page);
    kept += words.size();
    pages.add(new WordPage(page.number(), words.stream().map(onPage).toList()));
  }

  static List<Word> of(PageInk page) {
    List<Word> words = new ArrayList<>();
    for (Direction direction : Direction.values()) {
      List<Glyph> glyphs = page.reading(direction);
      if (glyphs.isEmpty()) {
        continue;
      }
      NavigableMap<Double, List<Box>> bars = bars(page, direction);
      int from = 0;
      for (int i = 1; i <= glyphs.size(); i++) {
        if (i == glyphs.size() || !continues(glyphs.get(i - 1), glyphs.get(i))) {
          spell(glyphs.subList(from, i), direction, bars, words);
          from = i;
        }
      }
    }
    return words;
  }

  /**
   * Whether a digit, in any of its forms, is printed other than as a part of a longer number or of
   * a name.
   */
  private static boolean printsAlone(PageInk page, String forms) {
    for (Direction direction : Direction.values()) {
      List<Glyph> glyphs = page.reading(direction);
      for (int i = 0; i < glyphs.size(); i++) {
        if (forms.indexOf(glyphs.get(i).text().charAt(0)) >= 0
            && "( ".indexOf(neighbour(glyphs, i, -1)) >= 0
            && !Character.isLetterOrDigit(neighbour(glyphs, i, 1))
            && !Character.isDigit(neighbour(glyphs, i, 2))) {
          return true;
        }
      }
    }
    return false;
  }

  /** The character so many places on in the same word, or a space. */
  private static char neighbour(List<Glyph> glyphs, int from, int places) {
    int to = from + places;
    for (int i = Math.min(from, to); i < Math.max(from, to); i++) {
      if (i < 0 || i + 1 == glyphs.size() || !continues(glyphs.get(i), glyphs.get(i + 1))) {
        return ' ';
      }
    }
    return glyphs.get(to).text().charAt(0);
  }

  private static boolean continues(Glyph last, Glyph next) {
    double size = last.size();
    return Math.abs(next.baseline() - last.baseline()) < size * 0.1
        && Math.abs(next.size() - size) < size * 0.1
        && next.left() > last.left() - size * 0.1
        && next.left() - last.right() < size * (next.afterSpace() ? SQUEEZED_GAP_EM : WORD_GAP_EM);
  }

  private static void spell(
      List<Glyph> glyphs,
      Direction direction,
      NavigableMap<Double, List<Box>> bars,
      List<Word> words) {
    List<Box> over = barsOver(glyphs, bars);
    StringBuilder text = new StringBuilder();
    Glyph first = glyphs.get(0);
    for (int i = 0; i < glyphs.size(); i++) {
      Glyph glyph = glyphs.get(i);
      if (i == 0 || !overprints(glyphs.get(i - 1), glyph)) {
        text.append(glyph.text());
      }
      boolean barred = isUnder(over, glyph);
      if (i + 1 == glyphs.size() || barred != isUnder(over, glyphs.get(i + 1))) {
        Box box = direction.onPage(first.box().union(glyph.box()));
        words.add(new Word(text.toString(), box, direction, barred, glyph.confidence()));
        text.setLength(0);
        first = glyphs.get(Math.min(i + 1, glyphs.size() - 1));
      }
    }
  }

  /** Bold is often made by printing a glyph twice, a hair apart. */
  private static boolean overprints(Glyph last, Glyph next) {
    return next.left() - last.left() < (last.right() - last.left()) * 0.4
        && last.text().equals(next.text());
  }

  private static boolean isUnder(List<Box> bars, Glyph glyph) {
    for (Box bar : bars) {
      if (bar.left() < glyph.centreX() && bar.right() > glyph.centreX()) {
        return true;
      }
    }
    return false;
  }

  /** A line that reaches well past the word is a lead or a border. */
  private static List<Box> barsOver(List<Glyph> word, NavigableMap<Double, List<Box>> bars) {
    Glyph first = word.get(0);
    double size = first.size();
    double left = first.left() - size * 0.3;
    double right = word.get(word.size() - 1).right() + size * 0.3;
    List<Box> over = new ArrayList<>();
    for (List<Box> level :
        bars.subMap(first.baseline() - size * 1.1, first.baseline() - size * 0.7).values()) {
      for (Box bar : level) {
        if (bar.left() > left && bar.right() < right && bar.width() > size * 0.45) {
          over.add(bar);
        }
      }
    }
    return over;
  }

  /**
   * The short lines that run along the text, by their height. One with a corner is a box's edge.
   */
  private static NavigableMap<Double, List<Box>> bars(PageInk page, Direction direction) {
    Set<Point> corners = new HashSet<>();
    List<Box> lines = new ArrayList<>();
    for (Ruling line : page.rulings()) {
      double length = line.end() - line.start();
      if (length > SHORTEST_BAR
          && length < LONGEST_BAR
          && lines.size() + corners.size() < MAX_BARS) {
        Box box =
            direction.upright(
                line.horizontal()
                    ? new Box(line.start(), line.position(), line.end(), line.position())
                    : new Box(line.position(), line.start(), line.position(), line.end()));
        if (box.height() == 0) {
          lines.add(box);
        } else {
          corners.add(point(box.left(), box.top()));
          corners.add(point(box.left(), box.bottom()));
        }
      }
    }
    NavigableMap<Double, List<Box>> bars = new TreeMap<>();
    for (Box line : lines) {
      if (!corners.contains(point(line.left(), line.top()))
          && !corners.contains(point(line.right(), line.top()))) {
        bars.computeIfAbsent(line.top(), y -> new ArrayList<>()).add(line);
      }
    }
    return bars;
  }

  private static Point point(double x, double y) {
    return new Point((int) Math.round(x), (int) Math.round(y));
  }
}
