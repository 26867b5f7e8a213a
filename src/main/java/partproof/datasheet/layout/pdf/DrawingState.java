package partproof.datasheet.layout.pdf;

import java.awt.geom.AffineTransform;
import org.jspecify.annotations.Nullable;

/** The part of a PDF's graphics state that places things. {@link Canvas} keeps colour and clip. */
final class DrawingState {
  final AffineTransform toView;
  @Nullable FontMap font;
  double fontSize = 1;
  double letterSpacing;
  double wordSpacing;
  double stretch = 1;
  double leading;
  double rise;
  double opacity = 1;

  /** Fill, stroke, both or neither; 4 to 7 are the same, and clip as well. */
  int textMode;

  DrawingState(AffineTransform toView) {
    this.toView = new AffineTransform(toView);
  }

  DrawingState copy() {
    DrawingState copy = new DrawingState(toView);
    copy.font = font;
    copy.fontSize = fontSize;
    copy.letterSpacing = letterSpacing;
    copy.wordSpacing = wordSpacing;
    copy.stretch = stretch;
    copy.leading = leading;
    copy.rise = rise;
    copy.opacity = opacity;
    copy.textMode = textMode;
    return copy;
  }

  boolean isTextVisible() {
    return textMode % 4 != 3;
  }

  boolean isTextStroked() {
    return textMode % 4 == 1 || textMode % 4 == 2;
  }
}
