package partproof.view.board;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import partproof.board.drawing.BoardDrawing;
import partproof.board.drawing.BoardDrawing.Mark;
import partproof.board.drawing.BoardDrawing.Spot;
import partproof.board.model.Point;
import partproof.render.draw.Picture;
import partproof.render.draw.ScaledSvg;
import partproof.render.draw.ScaledSvg.Path;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.text.Text;

/** The place of a failure on the board, small enough to stand beside its evidence. */
final class CloseUp {
  private static final double WIDTH = 208;
  private static final double HEIGHT = 130;
  private static final int MOST = 20;

  /** Enough of the board to find the place by. */
  private static final double LEAST_SHOWN_MM = 24;

  private CloseUp() {}

  /** By the finding's index. A schematic has no places to show. */
  static Map<Integer, Picture> of(BoardDrawing drawing, Report report) {
    Map<Integer, Picture> pictures = new HashMap<>();
    drawing.marks(report).stream()
        .filter(mark -> !drawing.schematic() && !mark.spots().isEmpty())
        .filter(mark -> report.findings().get(mark.finding()).verdict() == Verdict.FAIL)
        .limit(MOST)
        .forEach(mark -> pictures.put(mark.finding(), picture(drawing, mark)));
    return pictures;
  }

  private static Picture picture(BoardDrawing drawing, Mark mark) {
    List<Spot> faulty = mark.spots().stream().map(drawing.spots()::get).toList();
    Spot first = faulty.get(0);
    double scale =
        HEIGHT / Math.max(LEAST_SHOWN_MM, 1.6 * Math.hypot(first.width(), first.height()));
    Viewport view =
        new Viewport(scale, WIDTH / 2 - first.x() * scale, HEIGHT / 2 - first.y() * scale, HEIGHT);
    String title = Text.of("view.board:close_up.board_around", first.name());
    ScaledSvg svg = new ScaledSvg("board fail", title, WIDTH, HEIGHT);
    svg.path("other", view.boxes(inSight(drawing.spots(), view)));
    svg.path("edge", view.lines(drawing.outline()));
    Path rings = new Path();
    inSight(faulty, view)
        .forEach(spot -> rings.circle(view.at(spot).x(), view.at(spot).y(), view.radius(spot)));
    svg.path("faulty", view.boxes(inSight(faulty, view)));
    svg.path("ring", rings);
    svg.text("name strong middle", WIDTH / 2, HEIGHT / 2 - view.radius(first) - 4, first.name());
    return new Picture(title, svg, "");
  }

  private static List<Spot> inSight(List<Spot> spots, Viewport view) {
    Point middle = new Point(WIDTH / 2, HEIGHT / 2);
    return spots.stream()
        .filter(spot -> view.at(spot).distance(middle) < WIDTH + view.radius(spot))
        .toList();
  }
}
