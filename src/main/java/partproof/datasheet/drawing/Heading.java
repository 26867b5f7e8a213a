package partproof.datasheet.drawing;

import partproof.part.Box;

/** A way across the page, so that one piece of geometry serves all four sides of a package. */
enum Heading {
  DOWN,
  RIGHT,
  UP,
  LEFT;

  private static final Heading[] ANTICLOCKWISE = values();

  /** After so many quarter turns anticlockwise, the way that pins count when seen from the top. */
  @SuppressWarnings("EnumOrdinal")
  Heading turned(int quarters) {
    return ANTICLOCKWISE[Math.floorMod(ordinal() + quarters, 4)];
  }

  boolean isLevel() {
    return this == RIGHT || this == LEFT;
  }

  /** Where a traveller on this heading enters the box. */
  double start(Box box) {
    return switch (this) {
      case DOWN -> box.top();
      case RIGHT -> box.left();
      case UP -> -box.bottom();
      case LEFT -> -box.right();
    };
  }

  double end(Box box) {
    return start(box) + (isLevel() ? box.width() : box.height());
  }

  double middle(Box box) {
    return (start(box) + end(box)) / 2;
  }

  /** How far the centre of {@code to} lies beyond that of {@code from}. */
  double step(Box from, Box to) {
    return middle(to) - middle(from);
  }

  /** The clear space between them; negative where they overlap or {@code to} lies behind. */
  double gap(Box from, Box to) {
    return start(to) - end(from);
  }

  /** The clear space between two boxes in any direction. */
  static double distance(Box a, Box b) {
    return Math.hypot(
        Math.max(0, Math.max(RIGHT.gap(a, b), LEFT.gap(a, b))),
        Math.max(0, Math.max(DOWN.gap(a, b), UP.gap(a, b))));
  }

  static Box grown(Box box, double x, double y) {
    return new Box(box.left() - x, box.top() - y, box.right() + x, box.bottom() + y);
  }
}
