package partproof.datasheet.layout.pdf;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import partproof.datasheet.layout.Word.Direction;
import partproof.input.pdf.PageContent;

/** Follows a page's text operators, and writes each glyph where it falls (ISO 32000-1, 9.4). */
final class Typesetter {
  private static final int MAX_GLYPHS = 100_000;
  private static final double MAX_SLANT = 0.05;

  /** The numbers between strings count in thousandths of the font's size. */
  private static final double SHIFT_EM = -0.001;

  private final Canvas canvas;
  private final AffineTransform line = new AffineTransform();
  private final AffineTransform pen = new AffineTransform();
  private boolean lastWasSpace;

  Typesetter(Canvas canvas) {
    this.canvas = canvas;
  }

  void startLine(AffineTransform at) {
    line.setTransform(at);
    pen.setTransform(at);
  }

  void moveLine(double x, double y) {
    line.translate(x, y);
    pen.setTransform(line);
  }

  /**
   * Writes the strings before the operator; {@code shifted} if numbers between them move the pen.
   */
  void show(PageContent content, boolean shifted, DrawingState state, FontMap font)
      throws IOException {
    for (PageContent.Codes codes : content.strings()) {
      move(shifted ? codes.shift() * SHIFT_EM * state.fontSize : 0, state, font);
      write(codes.bytes(), state, font);
    }
    move(shifted ? content.lastShift() * SHIFT_EM * state.fontSize : 0, state, font);
  }

  private void move(double distance, DrawingState state, FontMap font) {
    pen.translate(
        font.isVertical() ? 0 : distance * state.stretch, font.isVertical() ? distance : 0);
  }

  private void write(byte[] codes, DrawingState state, FontMap font) throws IOException {
    AffineTransform at = new AffineTransform(state.toView);
    at.concatenate(pen);
    at.scale(state.stretch, 1);
    Direction direction = Direction.RIGHT;
    double sign = Math.signum(state.fontSize);
    if (Math.abs(at.getShearY()) > Math.abs(at.getScaleX())) {
      direction = at.getShearY() * sign < 0 ? Direction.UP : Direction.DOWN;
      at.preConcatenate(
          AffineTransform.getQuadrantRotateInstance(direction == Direction.UP ? 1 : -1));
    }
    double emWidth = at.getScaleX() * state.fontSize;
    double size = Math.abs(at.getScaleY() * state.fontSize) * font.em();
    // Invisible text is a scanner's guess at the picture above it.
    boolean shown =
        state.isTextVisible() && Math.abs(at.getShearY() * state.fontSize) < emWidth * MAX_SLANT;
    boolean bold = font.bold() || state.isTextStroked();
    double moved = 0;
    for (FontMap.Letter letter : font.letters(codes, MAX_GLYPHS - canvas.glyphCount())) {
      if (shown && !letter.blank()) {
        double x = (font.isVertical() ? 0 : moved) + letter.x() * state.fontSize;
        double y = (font.isVertical() ? moved : 0) + letter.y() * state.fontSize + state.rise;
        double left = at.getTranslateX() + x * at.getScaleX() + y * at.getShearX();
        double baseline = at.getTranslateY() + x * at.getShearY() + y * at.getScaleY();
        double width = letter.advance() > 0 ? letter.advance() * emWidth : size / 2;
        Glyph glyph =
            new Glyph(letter.text(), left, left + width, baseline, size, bold, lastWasSpace);
        if (direction == Direction.RIGHT) {
          canvas.write(glyph, state.opacity);
        } else {
          canvas.writeTurned(glyph, direction);
        }
      }
      lastWasSpace = letter.blank();
      moved += letter.advance() * state.fontSize + state.letterSpacing;
      moved += letter.endsWord() ? state.wordSpacing : 0;
    }
    move(moved, state, font);
  }
}
