package partproof.view.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import partproof.board.drawing.BoardDrawing;
import partproof.board.drawing.BoardDrawing.Mark;
import partproof.board.drawing.BoardDrawing.Spot;
import partproof.board.model.Point;
import partproof.render.Words;
import partproof.render.draw.ScaledSvg;
import partproof.render.draw.ScaledSvg.Path;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.text.Text;

/** Findings on a board's picture. Each has its verdict's sign, and the number of its row. */
final class FindingMarks {
  private static final int MOST_BADGES = 40;
  private static final int MOST_IN_KEY = 12;

  /** Short of a failure, rings around more would hide what is local. */
  private static final int MOST_RINGS = 12;

  private static final double BADGE_WIDTH = 36;
  private static final double BADGE_HEIGHT = 18;

  private final BoardDrawing drawing;
  private final Viewport view;
  private final ScaledSvg svg;
  private final List<Row> rows = new ArrayList<>();

  private record Row(int number, Finding finding, List<Integer> spots) {}

  FindingMarks(
      BoardDrawing drawing, List<Mark> marks, Report report, Viewport view, ScaledSvg svg) {
    this.drawing = drawing;
    this.view = view;
    this.svg = svg;
    Map<Integer, List<Integer>> spots =
        marks.stream().collect(Collectors.toMap(Mark::finding, Mark::spots));
    List<Integer> open = report.open();
    for (int i = 0; i < open.size(); i++) {
      List<Integer> at = spots.getOrDefault(open.get(i), List.of());
      if (!at.isEmpty()) {
        rows.add(new Row(i + 1, report.findings().get(open.get(i)), at));
      }
    }
  }

  void draw(Labels labels) {
    // The worst get the nearest places, and are drawn last, on top.
    List<Optional<Point>> places =
        rows.stream().limit(MOST_BADGES).map(row -> place(row, labels)).toList();
    for (int i = rows.size() - 1; i >= 0; i--) {
      Row row = rows.get(i);
      Optional<Point> place = i < places.size() ? places.get(i) : Optional.empty();
      link(
          row,
          () -> {
            rings(row);
            place.ifPresent(
                at -> {
                  Point spot = view.at(first(row));
                  svg.path("leader", new Path().move(spot.x(), spot.y()).line(at.x(), at.y()));
                  badge(row, at);
                });
          });
    }
  }

  void drawKey(double top) {
    int shown = Math.min(rows.size(), MOST_IN_KEY);
    int lines = (shown + 1) / 2;
    for (int i = 0; i < shown; i++) {
      Row row = rows.get(i);
      int column = i / lines;
      Point at = new Point(column * Viewport.WIDTH / 2 + 20, top + 18 + i % lines * 23);
      String text =
          Text.of("view.board:finding_marks.key", row.finding().subject(), row.finding().message());
      link(
          row,
          () -> {
            badge(row, at);
            svg.text("", at.x() + 24, at.y() + 4, Labels.shortened(text, 72));
          });
    }
    if (rows.size() > shown) {
      svg.text(
          "faint",
          2,
          top + 22 + lines * 23,
          Text.of("view.board:finding_marks.more_table", rows.size() - shown));
    }
  }

  private Optional<Point> place(Row row, Labels labels) {
    Point spot = view.at(first(row));
    for (int step = 0; step < 40; step++) {
      int turn = step / 8;
      double angle = Math.PI / 4 * (step - 1);
      double reach = view.radius(first(row)) + 24 + 26 * turn;
      Point at = new Point(spot.x() + reach * Math.cos(angle), spot.y() + reach * Math.sin(angle));
      if (labels.claim(at, BADGE_WIDTH + 2, BADGE_HEIGHT + 2)) {
        return Optional.of(at);
      }
    }
    return Optional.empty();
  }

  private void rings(Row row) {
    Path rings = new Path();
    for (int index : row.spots()) {
      Spot spot = drawing.spots().get(index);
      rings.circle(view.at(spot).x(), view.at(spot).y(), view.radius(spot));
    }
    boolean always = row.finding().verdict() == Verdict.FAIL || row.spots().size() <= MOST_RINGS;
    svg.path(always ? "ring" : "ring many", rings);
  }

  private void badge(Row row, Point at) {
    svg.path("badge", new Path().box(at.x(), at.y(), BADGE_WIDTH, BADGE_HEIGHT));
    svg.text(
        "strong middle sign",
        at.x(),
        at.y() + 4,
        Words.sign(row.finding().verdict()) + " " + row.number());
  }

  private void link(Row row, Runnable draw) {
    Finding finding = row.finding();
    String verdict = finding.verdict().label();
    svg.link(
        "mark " + verdict,
        "finding-" + row.number(),
        Text.of("view.board:finding_marks.tip", verdict, finding.subject(), finding.message()),
        draw);
  }

  private Spot first(Row row) {
    return drawing.spots().get(row.spots().get(0));
  }
}
