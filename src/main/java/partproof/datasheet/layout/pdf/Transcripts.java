package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import partproof.datasheet.layout.Lines;
import partproof.datasheet.layout.Transcript;
import partproof.datasheet.layout.Word;
import partproof.datasheet.layout.Word.Direction;
import partproof.part.Box;

/** Sets recognised words on their pages as glyphs, so that they are laid out as any text is. */
public final class Transcripts {
  /** Sizes that are measured in ink scatter by this much about the font's own. */
  private static final double SAME_SIZE = 0.22;

  private static final double SPACE_EM = 0.1;

  /** Most of their width is blank, which would pass for the gap between a table's columns. */
  private static final String FULL_WIDTH_MARKS = "，。、：；";

  private static final double MARK_BLANK_EM = 0.7;

  private final Map<Integer, List<Transcript>> byPage = new HashMap<>();

  public void add(int page, Transcript transcript) {
    byPage.computeIfAbsent(page, unused -> new ArrayList<>()).add(transcript);
  }

  public boolean isEmpty() {
    return byPage.isEmpty();
  }

  List<Transcript> on(int page) {
    return byPage.getOrDefault(page, List.of());
  }

  /** Only a whole page is straightened, and then it has no other transcript. */
  Box onPage(int page, Box box) {
    return on(page).isEmpty() ? box : on(page).get(0).onPage().apply(box);
  }

  Word onPage(int page, Word word) {
    return on(page).isEmpty()
        ? word
        : new Word(
            word.text(),
            onPage(page, word.box()),
            word.direction(),
            word.barred(),
            word.confidence());
  }

  PageInk addTo(PageInk page) {
    List<Transcript> own = on(page.number());
    if (own.isEmpty()) {
      return page;
    }
    List<Word> words = own.stream().flatMap(transcript -> transcript.words().stream()).toList();
    List<Box> covered = words.stream().map(word -> word.box().grown(1)).toList();
    List<Glyph> glyphs = new ArrayList<>(page.glyphs());
    List<Box> areas = own.stream().map(Transcript::area).toList();
    glyphs.removeIf(
        glyph ->
            (glyph.text().equals(Glyph.UNKNOWN) && glyph.isInsideAny(areas))
                || glyph.isInsideAny(covered));
    Map<Direction, List<Glyph>> turned = new EnumMap<>(Direction.class);
    page.turned().forEach((direction, others) -> turned.put(direction, new ArrayList<>(others)));
    double[] sizes = words.stream().mapToDouble(Transcripts::size).sorted().toArray();
    for (Word word : words) {
      spell(
          word,
          sizes[sizes.length / 2],
          word.direction() == Direction.RIGHT
              ? glyphs
              : turned.computeIfAbsent(word.direction(), unused -> new ArrayList<>()));
    }
    // The strokes of outlined letters would pass for rules.
    List<Ruling> rulings = new ArrayList<>(page.rulings());
    rulings.removeIf(rule -> areas.stream().anyMatch(area -> area.holds(rule.box())));
    own.forEach(transcript -> transcript.rules().forEach(rule -> rulings.add(Ruling.along(rule))));
    return new PageInk(
        page.number(), page.height(), glyphs, turned, rulings, page.shades(), page.art());
  }

  private static double size(Word word) {
    return word.direction().upright(word.box()).height() / (Glyph.ASCENT + Glyph.DESCENT);
  }

  private static void spell(Word word, double usualSize, List<Glyph> glyphs) {
    Box box = word.direction().upright(word.box());
    double baseline = box.top() + size(word) * Glyph.ASCENT;
    // A word with nothing tall in it may measure far too small, and would pass for a superscript.
    boolean small =
        size(word) < usualSize && (word.text().length() < 3 || size(word) > usualSize * 0.6);
    double size =
        small || Math.abs(size(word) / usualSize - 1) < SAME_SIZE ? usualSize : size(word);
    double unit = Math.max(1, box.width() - size * SPACE_EM) / Lines.width(word.text());
    double left = box.left() + size * SPACE_EM / 2;
    for (int i = 0; i < word.text().length(); i++) {
      String letter = word.text().substring(i, i + 1);
      double right = left + unit * Lines.width(letter);
      boolean padded = i == word.text().length() - 1 && FULL_WIDTH_MARKS.contains(letter);
      double end = padded ? right + size * MARK_BLANK_EM : right;
      glyphs.add(new Glyph(letter, left, end, baseline, size, false, i == 0, word.confidence()));
      left = right;
    }
  }
}
