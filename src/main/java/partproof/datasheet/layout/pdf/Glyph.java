package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.List;
import partproof.part.Box;

/**
 * One upright character on a page.
 *
 * @param confidence below 1 if it was recognised in a picture
 */
record Glyph(
    String text,
    double left,
    double right,
    double baseline,
    double size,
    boolean bold,
    boolean afterSpace,
    double confidence) {
  /**
   * Stands for a character that its font does not name. No number or unit can be read across it.
   */
  static final String UNKNOWN = "\uFFFD";

  static final double ASCENT = 0.85;
  static final double DESCENT = 0.22;

  Glyph(
      String text,
      double left,
      double right,
      double baseline,
      double size,
      boolean bold,
      boolean afterSpace) {
    this(text, left, right, baseline, size, bold, afterSpace, 1);
  }

  double centreX() {
    return (left + right) / 2;
  }

  double centreY() {
    return baseline - size * 0.33;
  }

  Box box() {
    return new Box(left, top(), right, bottom());
  }

  double top() {
    return baseline - size * ASCENT;
  }

  double bottom() {
    return baseline + size * DESCENT;
  }

  boolean isLetterOrDigit() {
    return Character.isLetterOrDigit(text.charAt(0));
  }

  /** Whether it is the next of a run of type. */
  boolean follows(Glyph last) {
    return baseline == last.baseline && size == last.size && Math.abs(left - last.right) < size / 2;
  }

  static List<Glyph> inside(List<Glyph> glyphs, Box area) {
    List<Glyph> inside = new ArrayList<>();
    for (Glyph glyph : glyphs) {
      if (glyph.isInside(area)) {
        inside.add(glyph);
      }
    }
    return inside;
  }

  boolean isInsideAny(List<Box> areas) {
    for (int i = 0; i < areas.size(); i++) {
      if (isInside(areas.get(i))) {
        return true;
      }
    }
    return false;
  }

  boolean isInside(Box area) {
    return area.contains(centreX(), centreY());
  }
}
