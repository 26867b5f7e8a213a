package partproof.datasheet.layout;

import partproof.part.Box;

/**
 * Characters printed together, wherever they stand. A subscript is a word of its own, and so is the
 * part of a name that has a bar over it.
 *
 * @param confidence that of its most doubtful digit, or else character: below 1 if it was
 *     recognised in a picture
 */
public record Word(String text, Box box, Direction direction, boolean barred, double confidence) {
  /** A word that can be selected. */
  public Word(String text, Box box, Direction direction, boolean barred) {
    this(text, box, direction, barred, 1);
  }

  public boolean recognised() {
    return confidence < 1;
  }

  /** Which way the text reads on the page as it is shown. */
  public enum Direction {
    RIGHT,
    UP,
    DOWN;

    /** Where a box of the page stands once the page is turned so that this text is upright. */
    public Box upright(Box box) {
      return switch (this) {
        case RIGHT -> box;
        case UP -> new Box(-box.bottom(), box.left(), -box.top(), box.right());
        case DOWN -> new Box(box.top(), -box.right(), box.bottom(), -box.left());
      };
    }

    /** Undoes {@link #upright}. */
    public Box onPage(Box box) {
      return (this == UP ? DOWN : this == DOWN ? UP : RIGHT).upright(box);
    }
  }
}
