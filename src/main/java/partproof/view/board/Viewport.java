package partproof.view.board;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import partproof.board.drawing.BoardDrawing;
import partproof.board.drawing.BoardDrawing.Spot;
import partproof.board.model.Point;
import partproof.render.draw.ScaledSvg.Path;

/**
 * Fits a board into its picture.
 *
 * @param scale the picture's units in a mm
 */
record Viewport(double scale, double left, double top, double height) {
  static final double WIDTH = 1100;

  private static final double TALLEST = 620;
  private static final double MARGIN = 48;
  private static final double LARGEST_SCALE = 22;
  private static final double SCHEMATIC_SCALE = 8;
  private static final double SMALLEST_SPOT = 2.5;

  static Viewport around(BoardDrawing drawing) {
    DoubleSummaryStatistics x = new DoubleSummaryStatistics();
    DoubleSummaryStatistics y = new DoubleSummaryStatistics();
    Stream.concat(
            drawing.outline().stream().flatMap(List::stream),
            drawing.spots().stream()
                .flatMap(
                    spot ->
                        Stream.of(-0.5, 0.5)
                            .map(
                                half ->
                                    new Point(
                                        spot.x() + half * spot.width(),
                                        spot.y() + half * spot.height()))))
        .forEach(
            point -> {
              x.accept(point.x());
              y.accept(point.y());
            });
    double wide = Math.max(1, x.getMax() - x.getMin());
    double tall = Math.max(1, y.getMax() - y.getMin());
    double scale =
        Math.min(
            drawing.schematic() ? SCHEMATIC_SCALE : LARGEST_SCALE,
            Math.min((WIDTH - 2 * MARGIN) / wide, TALLEST / tall));
    return new Viewport(
        scale,
        (WIDTH - wide * scale) / 2 - x.getMin() * scale,
        MARGIN - y.getMin() * scale,
        tall * scale + 2 * MARGIN);
  }

  Point at(Point point) {
    return new Point(left + point.x() * scale, top + point.y() * scale);
  }

  Point at(Spot spot) {
    return at(new Point(spot.x(), spot.y()));
  }

  /** Of a circle around it. */
  double radius(Spot spot) {
    return Math.hypot(size(spot.width()), size(spot.height())) / 2 + 1;
  }

  Path boxes(List<Spot> spots) {
    Path path = new Path();
    for (Spot spot : spots) {
      Point at = at(spot);
      path.box(at.x(), at.y(), size(spot.width()), size(spot.height()), spot.slant());
    }
    return path;
  }

  Path lines(List<List<Point>> lines) {
    Path path = new Path();
    for (List<Point> line : lines) {
      for (int i = 0; i < line.size(); i++) {
        Point at = at(line.get(i));
        if (i == 0) {
          path.move(at.x(), at.y());
        } else {
          path.line(at.x(), at.y());
        }
      }
    }
    return path;
  }

  double size(double mm) {
    return Math.max(SMALLEST_SPOT, mm * scale);
  }
}
