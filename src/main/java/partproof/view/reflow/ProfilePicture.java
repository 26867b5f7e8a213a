package partproof.view.reflow;

import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import partproof.input.BadInputException;
import partproof.part.Figure;
import partproof.reflow.Plot;
import partproof.render.draw.Picture;
import partproof.render.draw.ScaledSvg;
import partproof.render.draw.ScaledSvg.Path;
import partproof.text.Message;
import partproof.text.Text;

/** A run's plot. To zoom, profile.js asks for a stretch of it to be drawn anew. */
public final class ProfilePicture {
  /** A stretch of the run, whose axis goes from {@code from} to {@code to} seconds. */
  public record Stretch(String svg, double from, double to) {}

  private static final double WIDTH = 960;
  private static final double LEFT = 54;
  private static final double TOP = 12;
  private static final double BOTTOM = 372;
  private static final double LINE = 18;

  /** As in drawings.css. Further probes repeat the colours, dashed. */
  private static final int COLOURS = 6;

  private static final int KEY_WIDTH = 200;

  private static final int TICK_WIDTH = 66;
  private static final double SMALLEST_MARK = 10;

  private final Plot plot;
  private final ScaledSvg svg;
  private final double right;
  private final Axis x;
  private final Axis y;

  private ProfilePicture(Plot plot, double width, double from, double to) {
    this.plot = plot;
    svg =
        new ScaledSvg(
            "profile",
            Text.of("view.reflow:profile_picture.each_probe_temperature_over"),
            width,
            BOTTOM);
    right = width - 28;
    DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
    DoubleSummaryStatistics celsius = new DoubleSummaryStatistics();
    for (Plot.Line probe : plot.probes()) {
      for (Plot.Point point : probe.points()) {
        if (point.celsius() != null && point.seconds() >= from && point.seconds() <= to) {
          seconds.accept(point.seconds());
          celsius.accept(point.celsius());
        }
      }
    }
    if (seconds.getCount() == 0) {
      throw new BadInputException(Text.of("view.reflow:profile_picture.no_reading"));
    }
    plot.levels().forEach(level -> celsius.accept(level.celsius()));
    celsius.accept(celsius.getMax() + 12);
    x = Axis.around(seconds, (int) (width / TICK_WIDTH), LEFT, right);
    y = Axis.around(celsius, 14, BOTTOM, TOP);
    grid();
    limits();
  }

  /** Without the list of findings, which a page keeps beneath it. */
  public static Stretch stretch(Plot plot, double width, double from, double to) {
    ProfilePicture picture = new ProfilePicture(plot, width, from, to);
    picture.probes();
    plot.marks().forEach(mark -> picture.link(mark, () -> picture.box(mark)));
    StringOutput svg = new StringOutput();
    picture.svg.writeTo(new OwaspHtmlTemplateOutput(svg));
    return new Stretch(svg.toString(), picture.x.low(), picture.x.high());
  }

  static Picture of(Plot plot, List<String> howItWasRead) {
    ProfilePicture picture = new ProfilePicture(plot, WIDTH, -Double.MAX_VALUE, Double.MAX_VALUE);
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
      lines.move(LEFT, y.at(tick)).line(right, y.at(tick));
      svg.text("faint end", LEFT - 6, y.at(tick) + 4, Figure.format(tick) + " °C");
    }
    svg.path("grid", lines);
  }

  private void limits() {
    for (Plot.Band band : plot.bands()) {
      double top = y.within(band.high());
      double bottom = y.within(band.low());
      svg.path(
          "allowed",
          new Path().box((LEFT + right) / 2, (top + bottom) / 2, right - LEFT, bottom - top));
      svg.text("faint end", right - 6, top + 12, band.text());
    }
    for (Plot.Level level : plot.levels()) {
      double at = y.at(level.celsius());
      String kind = level.kind();
      svg.path(kind, new Path().move(LEFT, at).line(right, at));
      svg.text("faint", LEFT + 6, at + (kind.equals("liquidus") ? 12 : -4), level.text());
    }
  }

  /** Returns the baseline of the legend's last row. */
  private double probes() {
    double row = BOTTOM + 22;
    int keysInARow = (int) (right - LEFT) / KEY_WIDTH;
    for (int i = 0; i < plot.probes().size(); i++) {
      Plot.Line probe = plot.probes().get(i);
      Path curve = new Path();
      boolean joined = false;
      for (Plot.Point point : probe.points()) {
        boolean shown = point.celsius() != null && x.covers(point.seconds());
        if (point.celsius() != null && shown) {
          double across = x.at(point.seconds());
          double up = y.within(point.celsius());
          (joined ? curve : curve.move(across, up)).line(across, up);
        }
        joined = shown;
      }
      row += i % keysInARow == 0 ? LINE : 0;
      double left = LEFT + (right - LEFT) * (i % keysInARow) / keysInARow;
      svg.path(
          "probe probe" + i % COLOURS + (i / COLOURS % 2 == 1 ? " dashed" : ""),
          curve.move(left, row - 4).line(left + 22, row - 4));
      svg.text("key", left + 28, row, probe.name());
    }
    return row;
  }

  private void marks(double below) {
    for (int i = 0; i < plot.marks().size(); i++) {
      Plot.Mark mark = plot.marks().get(i);
      double baseline = below + LINE * (i + 1);
      link(
          mark,
          () -> {
            box(mark);
            svg.text("sign", LEFT, baseline, describe(mark));
          });
    }
  }

  private void link(Plot.Mark mark, Runnable draw) {
    svg.link(mark.verdict().label(), "finding-" + mark.finding(), describe(mark), draw);
  }

  private static String describe(Plot.Mark mark) {
    return Text.of(
        "view.reflow:profile_picture.mark", mark.finding(), mark.verdict().label(), mark.text());
  }

  private void box(Plot.Mark mark) {
    if (mark.to() < x.low() || mark.from() > x.high()) {
      return;
    }
    double start = x.within(mark.from());
    double end = x.within(mark.to());
    double top = y.within(mark.high());
    double bottom = y.within(mark.low());
    double width = Math.max(SMALLEST_MARK, end - start);
    double height = Math.max(SMALLEST_MARK, bottom - top);
    svg.path("violation", new Path().box((start + end) / 2, (top + bottom) / 2, width, height));
    svg.text("sign strong", end + 7, y.within(mark.labelAt()) + 4, String.valueOf(mark.finding()));
  }
}
