package partproof.board.model;

import java.util.List;
import java.util.Optional;

/** In mm, seen from the front of the board, with y pointing down. */
public record Point(double x, double y) {
  public double distance(Point other) {
    return Math.hypot(x - other.x, y - other.y);
  }

  /** Empty if there are no points. */
  public static Optional<Point> centre(List<Point> points) {
    return points.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Point(
                points.stream().mapToDouble(Point::x).sum() / points.size(),
                points.stream().mapToDouble(Point::y).sum() / points.size()));
  }
}
