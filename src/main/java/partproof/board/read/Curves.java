package partproof.board.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import partproof.board.model.Point;

/** Curves as short segments. Angles are in degrees, anticlockwise as seen from the front. */
final class Curves {
  private static final double STEP_DEGREES = 10;
  private static final int BEZIER_STEPS = 12;

  private Curves() {}

  static List<Point> circle(Point centre, double radius) {
    return around(centre, new Point(centre.x() + radius, centre.y()), 360);
  }

  static List<Point> around(Point centre, Point start, double sweep) {
    double degrees = Math.max(-360, Math.min(360, sweep));
    int steps = Math.max(1, (int) Math.ceil(Math.abs(degrees) / STEP_DEGREES));
    Point spoke = new Point(start.x() - centre.x(), start.y() - centre.y());
    List<Point> points = new ArrayList<>();
    for (int i = 0; i <= steps; i++) {
      points.add(new Placement(centre, degrees * i / steps, false).apply(spoke));
    }
    return points;
  }

  static List<Point> between(Point start, Point end, double sweep) {
    if (Math.abs(sweep) < 0.01 || Math.abs(sweep) > 359.999) {
      return List.of(start, end);
    }
    double aside = 0.5 / Math.tan(Math.toRadians(sweep / 2));
    Point centre =
        new Point(
            (start.x() + end.x()) / 2 + (end.y() - start.y()) * aside,
            (start.y() + end.y()) / 2 - (end.x() - start.x()) * aside);
    return around(centre, start, sweep);
  }

  static List<Point> through(Point start, Point mid, Point end) {
    if (start.distance(end) < 1e-6) {
      return around(Box.around(List.of(start, mid)).centre(), start, 360);
    }
    // An arc sweeps twice the angle by which its two chords turn.
    double turn =
        Math.atan2(mid.y() - start.y(), mid.x() - start.x())
            - Math.atan2(end.y() - mid.y(), end.x() - mid.x());
    return between(start, end, 2 * Math.IEEEremainder(Math.toDegrees(turn), 360));
  }

  static List<Point> bezier(Point a, Point b, Point c, Point d) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i <= BEZIER_STEPS; i++) {
      double t = (double) i / BEZIER_STEPS;
      double u = 1 - t;
      points.add(
          new Point(
              u * u * (u * a.x() + 3 * t * b.x()) + t * t * (3 * u * c.x() + t * d.x()),
              u * u * (u * a.y() + 3 * t * b.y()) + t * t * (3 * u * c.y() + t * d.y())));
    }
    return points;
  }

  static List<Point> closed(List<Point> corners) {
    return Stream.concat(corners.stream(), corners.stream().limit(1)).toList();
  }
}
