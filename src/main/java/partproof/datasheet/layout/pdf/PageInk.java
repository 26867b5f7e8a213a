package partproof.datasheet.layout.pdf;

import java.util.List;
import java.util.Map;
import partproof.datasheet.layout.Word.Direction;

/**
 * What a reader sees on one page.
 *
 * @param turned the glyphs that read up or down, each placed as if the page were turned to read it
 * @param pictured the share of the page that pictures cover
 */
record PageInk(
    int number,
    double height,
    List<Glyph> glyphs,
    Map<Direction, List<Glyph>> turned,
    List<Ruling> rulings,
    double pictured) {
  private static final int FEW_GLYPHS = 150;

  /** A picture of a page. A distributor's stamp or a page number may stand on it. */
  boolean isScan() {
    return pictured > 0.6 && glyphs.size() < FEW_GLYPHS;
  }

  boolean isScrambled() {
    long unknown = glyphs.stream().filter(glyph -> glyph.text().equals(Glyph.UNKNOWN)).count();
    return unknown >= 10 && unknown * 10 > glyphs.size();
  }

  List<Glyph> reading(Direction direction) {
    return direction == Direction.RIGHT ? glyphs : turned.getOrDefault(direction, List.of());
  }

  PageInk with(List<Glyph> others) {
    return new PageInk(number, height, others, turned, rulings, pictured);
  }
}
