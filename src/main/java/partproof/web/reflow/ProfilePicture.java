package partproof.web.reflow;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Collectors;
import partproof.part.Figure;
import partproof.report.Report;
import partproof.web.draw.Picture;
import partproof.web.draw.ScaledSvg;
import partproof.web.draw.ScaledSvg.Path;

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

  private final JsonNode plot;
  private final ScaledSvg svg =
      new ScaledSvg(
          "profile", "Each probe's temperature over time, with the limits", WIDTH, BOTTOM);
  private final Axis x;
  private final Axis y;

  private ProfilePicture(JsonNode plot) {
    this.plot = plot;
    DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
    DoubleSummaryStatistics celsius = new DoubleSummaryStatistics();
    plot.path("probes")
        .valueStream()
        .flatMap(probe -> probe.path("points").valueStream())
        .filter(point -> point.path(1).isNumber())
        .forEach(
            point -> {
              seconds.accept(point.path(0).asDouble());
              celsius.accept(point.path(1).asDouble());
            });
    plot.path("levels").forEach(level -> celsius.accept(level.path("celsius").asDouble()));
    celsius.accept(celsius.getMax() + 12);
    x = Axis.around(seconds, 14, LEFT, RIGHT);
    y = Axis.around(celsius, 14, BOTTOM, TOP);
  }

  static Picture of(JsonNode read) {
    ProfilePicture picture = new ProfilePicture(read.path(Report.DRAWING));
    picture.grid();
    picture.limits();
    picture.marks(picture.probes());
    return new Picture(
        "The run",
        picture.svg,
        read.path("log")
                .valueStream()
                .map(sentence -> sentence.asText() + " ")
                .collect(Collectors.joining())
            + "A numbered box is where that finding failed or warned, on the worst probe. A long log is thinned, keeping its highs and lows.");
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
    for (JsonNode band : plot.path("bands")) {
      double top = Math.max(TOP, y.at(band.path("high").asDouble()));
      double bottom = Math.min(BOTTOM, y.at(band.path("low").asDouble()));
      svg.path(
          "allowed",
          new Path().box((LEFT + RIGHT) / 2, (top + bottom) / 2, RIGHT - LEFT, bottom - top));
      svg.text("faint end", RIGHT - 6, top + 12, band.path("text").asText());
    }
    for (JsonNode level : plot.path("levels")) {
      double at = y.at(level.path("celsius").asDouble());
      String kind = level.path("kind").asText();
      svg.path(kind, new Path().move(LEFT, at).line(RIGHT, at));
      svg.text(
          "faint", LEFT + 6, at + (kind.equals("liquidus") ? 12 : -4), level.path("text").asText());
    }
  }

  /** Returns the baseline of the legend's last row. */
  private double probes() {
    double row = BOTTOM + 22;
    for (int i = 0; i < plot.path("probes").size(); i++) {
      JsonNode probe = plot.path("probes").path(i);
      Path curve = new Path();
      boolean joined = false;
      for (JsonNode point : probe.path("points")) {
        if (point.path(1).isNumber()) {
          double across = x.at(point.path(0).asDouble());
          double up = y.at(point.path(1).asDouble());
          (joined ? curve : curve.move(across, up)).line(across, up);
        }
        joined = point.path(1).isNumber();
      }
      row += i % KEYS_IN_A_ROW == 0 ? LINE : 0;
      double left = LEFT + (RIGHT - LEFT) * (i % KEYS_IN_A_ROW) / KEYS_IN_A_ROW;
      svg.path(
          "probe probe" + i % COLOURS + (i / COLOURS % 2 == 1 ? " dashed" : ""),
          curve.move(left, row - 4).line(left + 22, row - 4));
      svg.text("key", left + 28, row, probe.path("name").asText());
    }
    return row;
  }

  private void marks(double below) {
    double row = below;
    for (JsonNode mark : plot.path("marks")) {
      double left = x.at(mark.path("from").asDouble());
      double right = x.at(mark.path("to").asDouble());
      double top = y.at(mark.path("high").asDouble());
      double bottom = y.at(mark.path("low").asDouble());
      String number = mark.path("finding").asText();
      String verdict = mark.path("verdict").asText();
      String text = number + " " + verdict + ": " + mark.path("text").asText();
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
            svg.text("sign strong", right + 7, y.at(mark.path("label_at").asDouble()) + 4, number);
            svg.text("sign", LEFT, baseline, text);
          });
    }
  }
}
