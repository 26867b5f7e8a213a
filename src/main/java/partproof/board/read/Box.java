package partproof.board.read;

import java.util.List;
import partproof.board.model.Pad;
import partproof.board.model.Point;
import partproof.board.model.Side;

/** A rectangle along the board's axes. */
record Box(double left, double top, double right, double bottom) {
  static Box around(List<Point> points) {
    double left = Double.POSITIVE_INFINITY;
    double top = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = Double.NEGATIVE_INFINITY;
    for (Point point : points) {
      left = Math.min(left, point.x());
      top = Math.min(top, point.y());
      right = Math.max(right, point.x());
      bottom = Math.max(bottom, point.y());
    }
    return new Box(left, top, right, bottom);
  }

  /** Around a rectangle that is turned about its centre. */
  static Box around(Point centre, double width, double height, double degrees) {
    double cos = Math.abs(Math.cos(Math.toRadians(degrees)));
    double sin = Math.abs(Math.sin(Math.toRadians(degrees)));
    double x = Math.abs(width * cos + height * sin) / 2;
    double y = Math.abs(width * sin + height * cos) / 2;
    return new Box(centre.x() - x, centre.y() - y, centre.x() + x, centre.y() + y);
  }

  Point centre() {
    return new Point((left + right) / 2, (top + bottom) / 2);
  }

  double span() {
    return Math.max(right - left, bottom - top);
  }

  /** As a closed line. */
  List<Point> corners() {
    Point first = new Point(left, top);
    return List.of(
        first, new Point(right, top), new Point(right, bottom), new Point(left, bottom), first);
  }

  Pad pad(String name, String net, String function, Side side) {
    return new Pad(name, net, function, centre(), right - left, bottom - top, side);
  }
}
