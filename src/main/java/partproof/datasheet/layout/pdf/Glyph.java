package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.List;
import partproof.part.Box;

/** One upright character on a page. */
record Glyph(
    String text,
    double left,
    double right,
    double baseline,
    double size,
    boolean bold,
    boolean afterSpace) {
  /**
   * Stands for a character that its font does not name. No number or unit can be read across it.
   */
  static final String UNKNOWN = "\uFFFD";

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
    return baseline - size * 0.85;
  }

  double bottom() {
    return baseline + size * 0.22;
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
