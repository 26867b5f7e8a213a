package partproof.datasheet.layout.pdf;

import java.util.List;
import java.util.Map;
import partproof.datasheet.layout.Word.Direction;
import partproof.part.Box;

/**
 * What a reader sees on one page.
 *
 * @param turned the glyphs that read up or down, each placed as if the page were turned to read it
 * @param shades the boxes that are filled with a colour
 */
record PageInk(
    int number,
    double height,
    List<Glyph> glyphs,
    Map<Direction, List<Glyph>> turned,
    List<Ruling> rulings,
    List<Box> shades,
    Art art) {
  /**
   * @param pictured the share of the page that its images cover
   * @param strokes the boxes of its curved and slanted paths
   */
  record Art(double pictured, List<Box> images, List<Box> strokes) {
    static final Art NONE = new Art(0, List.of(), List.of());
  }

  private static final int FEW_GLYPHS = 150;
  private static final int CAPTION_GLYPHS = 40;
  private static final int MANY_IMAGES = 20;
  private static final int MANY_STROKES = 300;

  /** A picture of a page. A distributor's stamp or a page number may stand on it. */
  boolean isScan() {
    return art.pictured > 0.6 && glyphs.size() < FEW_GLYPHS;
  }

  /** Its letters, if it has any, are in an image, or are each an image or an outline. */
  boolean isWordless() {
    boolean drawn =
        art.pictured > 0.35 || art.images.size() > MANY_IMAGES || art.strokes.size() > MANY_STROKES;
    // A reseller may set its own header and footer round a scan.
    return isScan()
        || (drawn
            && glyphs.stream()
                    .filter(glyph -> !RunningText.isInMargin(glyph, this))
                    .limit(CAPTION_GLYPHS)
                    .count()
                < CAPTION_GLYPHS);
  }

  boolean isIllustrated() {
    return art.pictured > 0.03;
  }

  boolean isScrambled() {
    long unknown = 0;
    for (Glyph glyph : glyphs) {
      unknown += glyph.text().equals(Glyph.UNKNOWN) ? 1 : 0;
    }
    return unknown >= 10 && unknown * 10 > glyphs.size();
  }

  List<Glyph> reading(Direction direction) {
    return direction == Direction.RIGHT ? glyphs : turned.getOrDefault(direction, List.of());
  }

  /** The way that most of the text reads. */
  Direction mainDirection() {
    return turned.keySet().stream()
        .filter(way -> reading(way).size() > Math.max(FEW_GLYPHS, glyphs.size()))
        .findFirst()
        .orElse(Direction.RIGHT);
  }

  /** The page turned a quarter, with only the text that is then upright. */
  PageInk turnedToRead(Direction direction) {
    List<Ruling> lines =
        rulings.stream().map(line -> Ruling.along(direction.upright(line.box()))).toList();
    return new PageInk(
        number,
        height,
        reading(direction),
        Map.of(),
        lines,
        shades.stream().map(direction::upright).toList(),
        art);
  }

  PageInk with(List<Glyph> others) {
    return new PageInk(number, height, others, turned, rulings, shades, art);
  }
}
