package partproof.datasheet.layout.pdf;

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
    return new Box(left, baseline - size * 0.85, right, baseline + size * 0.22);
  }

  boolean isInside(Box area) {
    return area.contains(centreX(), centreY());
  }
}
