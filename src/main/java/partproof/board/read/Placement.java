package partproof.board.read;

import java.util.List;
import partproof.board.model.Point;

/**
 * Takes a footprint's own coordinates to the board's: turns anticlockwise as seen from the front,
 * then exchanges left and right if mirrored, then moves to the origin.
 */
record Placement(Point origin, double degrees, boolean mirrored) {
  static final Placement NONE = new Placement(new Point(0, 0), 0, false);

  Point apply(Point local) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    double x = local.x() * cos + local.y() * sin;
    double y = local.y() * cos - local.x() * sin;
    return new Point(origin.x() + (mirrored ? -x : x), origin.y() + y);
  }

  List<Point> apply(List<Point> local) {
    return local.stream().map(this::apply).toList();
  }
}
