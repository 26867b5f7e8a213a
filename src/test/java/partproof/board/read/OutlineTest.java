package partproof.board.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import partproof.board.model.Point;

class OutlineTest {
  /** Three quarters of a circle about the origin, clockwise from the right to the top. */
  static List<String> arcs() {
    return List.of(
        Samples.kicad("", "", "(gr_arc (start 0 0) (end 2.54 0) (angle 270) (layer Edge.Cuts))"),
        Samples.kicad(
            "", "", "(gr_arc (start 2.54 0) (mid 0 2.54) (end 0 -2.54) (layer Edge.Cuts))"),
        Samples.EAGLE.replace(
            "<plain/>",
            "<plain><wire x1='2.54' y1='0' x2='0' y2='2.54' curve='-270' layer='20'/></plain>"),
        Samples.EASYEDA.replace("[\n", "[\"ARC~1~10~~M10,0 A10,10 0 1 1 0,-10~~g\","));
  }

  @ParameterizedTest
  @MethodSource("arcs")
  void anArcBecomesShortSegments(String text) {
    List<Point> arc = Samples.read(text).outline().get(0);
    assertThat(arc)
        .hasSizeGreaterThan(20)
        .allMatch(point -> Math.abs(point.distance(new Point(0, 0)) - 2.54) < 1e-6);
    assertThat(arc.get(1).y()).isPositive();
    assertThat(arc.get(arc.size() - 1).distance(new Point(0, -2.54))).isLessThan(1e-6);
  }
}
