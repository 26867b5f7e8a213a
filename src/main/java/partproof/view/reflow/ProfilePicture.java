package partproof.view.reflow;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import partproof.part.Figure;
import partproof.reflow.Plot;
import partproof.render.draw.Picture;
import partproof.render.draw.ScaledSvg;
import partproof.render.draw.ScaledSvg.Path;
import partproof.text.Message;
import partproof.text.Text;

/** A run's plot as it prints. In a browser, profile.js puts one that zooms in its place. */
final class ProfilePicture {
  private static final double WIDTH = 960;
  private static final double LEFT = 54;
  private static final double RIGHT = WIDTH - 28;
  private static final double TOP = 12;
  private static final double BOTTOM = 372;
  private static final double LINE = 18;

  /** As in drawings.css. Further probes repeat the colours, dashed. */
  private static final int COLOURS = 6;

  private static final int KEYS_IN_A_ROW = 4;
  private static final double SMALLEST_MARK = 10;

  private final Plot plot;
  private final ScaledSvg svg =
      new ScaledSvg(
          "profile",
          Text.of("view.reflow:profile_picture.each_probe_temperature_over"),
          WIDTH,
          BOTTOM);
  private final Axis x;
  private final Axis y;

  private ProfilePicture(Plot plot) {
    this.plot = plot;
    DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
    DoubleSummaryStatistics celsius = new DoubleSummaryStatistics();
    for (Plot.Line probe : plot.probes()) {
      for (Plot.Point point : probe.points()) {
        if (point.celsius() != null) {
          seconds.accept(point.seconds());
          celsius.accept(point.celsius());
        }
      }
    }
    plot.levels().forEach(level -> celsius.accept(level.celsius()));
    celsius.accept(celsius.getMax() + 12);
    x = Axis.around(seconds, 14, LEFT, RIGHT);
    y = Axis.around(celsius, 14, BOTTOM, TOP);
  }

  static Picture of(Plot plot, List<String> howItWasRead) {
    ProfilePicture picture = new ProfilePicture(plot);
    picture.grid();
    picture.limits();
    picture.marks(picture.probes());
    return new Picture(
        Text.of("view.reflow:profile_picture.run"),
        picture.svg,
        Message.sentences(howItWasRead)
            .then(Message.of("view.reflow:profile_picture.numbered_box_where_finding"))
            .text());
  }

  private void grid() {
    Path lines = new Path();
    for (double tick : x.ticks()) {
      lines.move(x.at(tick), TOP).line(x.at(tick), BOTTOM);
      svg.text("faint middle", x.at(tick), BOTTOM + 16, Figure.format(tick) + " s");
    }
    for (double tick : y.ticks()) {
      lines.move(LEFT, y.at(tick)).line(RIGHT, y.at(tick));
      svg.text("faint end", LEFT - 6, y.at(tick) + 4, Figure.format(tick) + " °C");
    }
    svg.path("grid", lines);
  }

  private void limits() {
    for (Plot.Band band : plot.bands()) {
      double top = Math.max(TOP, y.at(band.high()));
      double bottom = Math.min(BOTTOM, y.at(band.low()));
      svg.path(
          "allowed",
          new Path().box((LEFT + RIGHT) / 2, (top + bottom) / 2, RIGHT - LEFT, bottom - top));
      svg.text("faint end", RIGHT - 6, top + 12, band.text());
    }
    for (Plot.Level level : plot.levels()) {
      double at = y.at(level.celsius());
      String kind = level.kind();
      svg.path(kind, new Path().move(LEFT, at).line(RIGHT, at));
      svg.text("faint", LEFT + 6, at + (kind.equals("liquidus") ? 12 : -4), level.text());
    }
  }

  /** Returns the baseline of the legend's last row. */
  private double probes() {
    double row = BOTTOM + 22;
    for (int i = 0; i < plot.probes().size(); i++) {
      Plot.Line probe = plot.probes().get(i);
      Path curve = new Path();
      boolean joined = false;
      for (Plot.Point point : probe.points()) {
        if (point.celsius() != null) {
          double across = x.at(point.seconds());
          double up = y.at(point.celsius());
          (joined ? curve : curve.move(across, up)).line(across, up);
        }
        joined = point.celsius() != null;
      }
      row += i % KEYS_IN_A_ROW == 0 ? LINE : 0;
      double left = LEFT + (RIGHT - LEFT) * (i % KEYS_IN_A_ROW) / KEYS_IN_A_ROW;
      svg.path(
          "probe probe" + i % COLOURS + (i / COLOURS % 2 == 1 ? " dashed" : ""),
          curve.move(left, row - 4).line(left + 22, row - 4));
      svg.text("key", left + 28, row, probe.name());
    }
    return row;
  }

  private void marks(double below) {
    double row = below;
    for (Plot.Mark mark : plot.marks()) {
      double left = x.at(mark.from());
      double right = x.at(mark.to());
      double top = y.at(mark.high());
      double bottom = y.at(mark.low());
      String number = String.valueOf(mark.finding());
      String verdict = mark.verdict().label();
      String text = Text.of("view.reflow:profile_picture.mark", number, verdict, mark.text());
      row += LINE;
      double baseline = row;
      svg.link(
          verdict,
          "finding-" + number,
          text,
          () -> {
            svg.path(
                "violation",
                new Path()
                    .box(
                        (left + right) / 2,
                        (top + bottom) / 2,
                        Math.max(SMALLEST_MARK, right - left),
                        Math.max(SMALLEST_MARK, bottom - top)));
            svg.text("sign strong", right + 7, y.at(mark.labelAt()) + 4, number);
            svg.text("sign", LEFT, baseline, text);
          });
    }
  }
}
