package partproof.board.read;

import java.util.ArrayList;
import java.util.List;
import partproof.board.model.Point;

/** KiCad's drawn shapes, on the board ({@code gr_}) or in a footprint ({@code fp_}). */
final class KicadShapes {
  private KicadShapes() {}

  static boolean isShape(Sexpr list) {
    return !list.head().equals("fp_text")
        && (list.head().startsWith("gr_") || list.head().startsWith("fp_"));
  }

  static List<Point> line(Sexpr shape) {
    return switch (shape.head().substring(3)) {
      case "line" -> List.of(point(shape, "start"), point(shape, "end"));
      case "rect" -> Box.around(List.of(point(shape, "start"), point(shape, "end"))).corners();
      case "circle" -> Curves.around(point(shape, "center"), point(shape, "end"), 360);
      case "arc" -> arc(shape);
      case "poly" -> Curves.closed(points(shape));
      default -> curve(points(shape));
    };
  }

  /** Before KiCad 6, "start" is the centre, "end" is the start, and the angle runs clockwise. */
  private static List<Point> arc(Sexpr arc) {
    return arc.has("mid")
        ? Curves.through(point(arc, "start"), point(arc, "mid"), point(arc, "end"))
        : Curves.around(point(arc, "start"), point(arc, "end"), -arc.get("angle").number(0));
  }

  private static List<Point> curve(List<Point> points) {
    return points.size() == 4
        ? Curves.bezier(points.get(0), points.get(1), points.get(2), points.get(3))
        : points;
  }

  private static List<Point> points(Sexpr shape) {
    List<Point> points = new ArrayList<>();
    for (Sexpr item : shape.get("pts").lists()) {
      points.addAll(item.head().equals("arc") ? arc(item) : List.of(item.point()));
    }
    return points;
  }

  private static Point point(Sexpr shape, String name) {
    return shape.get(name).point();
  }
}
