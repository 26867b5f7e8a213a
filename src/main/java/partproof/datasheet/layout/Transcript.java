package partproof.datasheet.layout;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import partproof.part.Box;

/**
 * What was recognised in a part of a page, placed as if that part had been straightened.
 *
 * @param skew how far the page is turned about the area's centre, in radians clockwise
 * @param drawings the boxes of ink that is neither text nor a rule
 */
public record Transcript(
    Box area, double skew, List<Word> words, List<Box> rules, List<Box> drawings) {
  /** Where one of its boxes stands on the page as it is shown. */
  public Box onPage(Box box) {
    if (skew == 0) {
      return box;
    }
    Rectangle2D turned =
        AffineTransform.getRotateInstance(skew, area.centreX(), area.centreY())
            .createTransformedShape(
                new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height()))
            .getBounds2D();
    return new Box(turned.getMinX(), turned.getMinY(), turned.getMaxX(), turned.getMaxY());
  }

  public Word onPage(Word word) {
    return new Word(
        word.text(), onPage(word.box()), word.direction(), word.barred(), word.confidence());
  }
}
