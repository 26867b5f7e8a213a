package partproof.view.reflow;

import java.util.List;
import java.util.Optional;
import partproof.json.Json;
import partproof.part.Figure;
import partproof.part.KeyInfo;
import partproof.part.Keys;
import partproof.reflow.ReflowRead;
import partproof.render.draw.Picture;
import partproof.render.draw.Svg;
import partproof.report.Report;
import partproof.text.Text;

/** Each limit of the board's window as a bar, with the part that sets each edge. */
public final class WindowPicture {
  private static final double BAR = 12;
  private static final double LINE = 15;

  /** In per cent of the width. Degrees of peak are to scale, so that a narrow window looks it. */
  private static final double PER_DEGREE = 1.5;

  private static final double WIDEST = 60;

  private WindowPicture() {}

  /** Empty if nothing states a limit. */
  public static Optional<Picture> of(Report report) {
    return of(Json.bind(report.read(), ReflowRead.Window.class));
  }

  static Optional<Picture> of(ReflowRead.Window limits) {
    Svg svg = new Svg("oven-window", Text.of("view.reflow:window_picture.limits_all_parts_share"));
    double top = 0;
    for (ReflowRead.Limit range : limits.window()) {
      top = draw(range, top, svg) + 12;
    }
    return top == 0
        ? Optional.empty()
        : Optional.of(
            new Picture(
                Text.of("view.reflow:window_picture.board_window"),
                svg,
                Text.of("view.reflow:window_picture.strictest_reading_each_sheet")));
  }

  private static double draw(ReflowRead.Limit range, double top, Svg svg) {
    KeyInfo key = Keys.info(range.key());
    Double min = range.min();
    Double max = range.max();
    boolean low = min != null;
    boolean high = max != null;
    double room = min != null && max != null ? max - min : 0;
    boolean crossed = room < 0;
    double width =
        low && high && key.key().endsWith(".peak")
            ? Math.min(WIDEST, Math.max(0.5, Math.abs(room) * PER_DEGREE))
            : WIDEST;
    double left = low ? 50 - width / 2 : 0;
    double right = high ? 50 + width / 2 : 100;
    double y = top + 12;
    svg.text(
        "strong",
        0,
        y,
        crossed ? Text.of("view.reflow:window_picture.limits_cross", key.name()) : key.name());
    svg.line("axis", 0, y + 6 + BAR / 2, 100, y + 6 + BAR / 2);
    svg.box(crossed ? "band crossed" : "band high", left, y + 6, right, y + 6 + BAR);
    y += 4 + BAR;
    String unit = key.unit().isEmpty() ? "" : " " + key.unit();
    if (min != null) {
      y += LINE;
      svg.text(
          "edge",
          0,
          y,
          Text.of("view.reflow:window_picture.least", Figure.format(min) + unit, range.minPart()));
    }
    if (max != null) {
      y += LINE;
      svg.text(
          "end",
          100,
          y,
          Text.of("view.reflow:window_picture.most", Figure.format(max) + unit, range.maxPart()));
    }
    List<String> silent = range.notStatedBy();
    if (silent != null) {
      y += LINE;
      svg.text(
          "faint",
          0,
          y,
          silent.size() > 1
              ? Text.of(
                  "view.reflow:window_picture.not_stated_more", silent.get(0), silent.size() - 1)
              : Text.of("view.reflow:window_picture.not_stated", silent.get(0)));
    }
    return y;
  }
}
