package partproof.datasheet.layout.pdf;

import java.util.List;

/**
 * What a reader sees on one page.
 *
 * @param pictured the share of the page that pictures cover
 */
record PageInk(
    int number, double height, List<Glyph> glyphs, List<Ruling> rulings, double pictured) {
  private static final int FEW_GLYPHS = 150;

  /** A picture of a page. A distributor's stamp or a page number may stand on it. */
  boolean isScan() {
    return pictured > 0.6 && glyphs.size() < FEW_GLYPHS;
  }

  boolean isScrambled() {
    long unknown = glyphs.stream().filter(glyph -> glyph.text().equals(Glyph.UNKNOWN)).count();
    return unknown >= 10 && unknown * 10 > glyphs.size();
  }

  PageInk with(List<Glyph> others) {
    return new PageInk(number, height, others, rulings, pictured);
  }
}
