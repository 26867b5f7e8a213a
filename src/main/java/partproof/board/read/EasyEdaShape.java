package partproof.board.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import partproof.board.model.Point;

/** One of EasyEDA's shapes: fields joined by tildes, with lengths in units of 10 mil. */
record EasyEdaShape(List<String> fields, Place place) {
  private static final double MM = 0.254;
  private static final String OUTLINE_LAYER = "10";
  private static final Pattern STEP = Pattern.compile("([MLACZz]?)([^MLACZz]*)");
  private static final Pattern GAP = Pattern.compile("[\\s,]+");

  static EasyEdaShape of(String text, Place place) {
    return new EasyEdaShape(List.of(text.split("~", -1)), place);
  }

  /** Empty if there is no such field. */
  String text(int index) {
    return index < fields.size() ? fields.get(index) : "";
  }

  double length(int index) {
    return place.number(text(index)) * MM;
  }

  Point point(int index) {
    return new Point(length(index), length(index + 1));
  }

  /** The lines along which it cuts the board; none for most shapes. */
  List<List<Point>> cuts() {
    return switch (text(0)) {
      case "TRACK", "ARC" -> text(2).equals(OUTLINE_LAYER) ? path(4) : List.of();
      case "SOLIDREGION" ->
          text(4).equals("npth") || text(1).equals(OUTLINE_LAYER)
              ? path(3).stream().map(Curves::closed).toList()
              : List.of();
      case "CIRCLE" ->
          text(5).equals(OUTLINE_LAYER) ? List.of(Curves.circle(point(1), length(3))) : List.of();
      case "RECT" -> text(5).equals(OUTLINE_LAYER) ? List.of(rectangle()) : List.of();
      default -> List.of();
    };
  }

  private List<Point> rectangle() {
    return new Box(length(1), length(2), length(1) + length(3), length(2) + length(4)).corners();
  }

  /** A list of coordinates, or an SVG path. */
  List<List<Point>> path(int index) {
    List<List<Point>> lines = new ArrayList<>();
    List<Point> line = new ArrayList<>();
    Matcher step = STEP.matcher(text(index));
    while (step.find()) {
      String command = step.group(1);
      EasyEdaShape values =
          new EasyEdaShape(
              GAP.splitAsStream(step.group(2)).filter(word -> !word.isEmpty()).toList(), place);
      if (command.equals("M") || lines.isEmpty()) {
        line = new ArrayList<>();
        lines.add(line);
      }
      for (Point point : values.draw(line.isEmpty() ? "M" : command, line)) {
        // A curve starts with the point that the step before it ended on.
        if (line.isEmpty() || point.distance(line.get(line.size() - 1)) > 1e-9) {
          line.add(point);
        }
      }
    }
    return lines;
  }

  private List<Point> draw(String command, List<Point> drawn) {
    return switch (command) {
      case "A" -> arc(drawn.get(drawn.size() - 1));
      case "C" -> Curves.bezier(drawn.get(drawn.size() - 1), point(0), point(2), point(4));
      case "Z", "z" -> List.of(drawn.get(0));
      default -> IntStream.range(0, fields.size() / 2).mapToObj(i -> point(2 * i)).toList();
    };
  }

  /** The values are two radii, a tilt, whether it is large, whether clockwise, and its end. */
  private List<Point> arc(Point start) {
    Point end = point(5);
    double sine = length(0) > 0 ? Math.min(1, start.distance(end) / 2 / length(0)) : 0;
    double small = 2 * Math.toDegrees(Math.asin(sine));
    double sweep = text(3).equals("1") ? 360 - small : small;
    return Curves.between(start, end, text(4).equals("1") ? -sweep : sweep);
  }
}
