package partproof.web.capture;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import partproof.part.Figure;
import partproof.pixel.BitWindows;
import partproof.web.draw.Picture;
import partproof.web.draw.Svg;

/** How often each time occurred, over the sheet's window for it. All rows share one axis. */
final class PulseHistograms {
  private static final double ROW = 66;
  private static final double TALLEST = 38;

  /** Longer times are drawn at the axis's end, so that one stall does not flatten the rest. */
  private static final double LONGEST_NS = 3000;

  private final Svg svg = new Svg("captured-times", "Histograms of the high and low times");
  private final double span;
  private final double sample;

  private PulseHistograms(JsonNode rows, double sample) {
    this.sample = sample;
    double longest =
        rows.valueStream()
            .flatMap(row -> row.path("bars").valueStream())
            .mapToDouble(bar -> bar.path(0).asDouble() + sample)
            .reduce(1250, Math::max);
    span = Math.min(LONGEST_NS, Math.ceil(longest / 250) * 250);
  }

  static Picture of(JsonNode rows, double sample) {
    PulseHistograms chart = new PulseHistograms(rows, sample);
    for (int i = 0; i < rows.size(); i++) {
      chart.row(rows.path(i), (i + 1) * ROW - 6);
    }
    for (int nanos = 0; nanos <= chart.span; nanos += chart.span > 1500 ? 500 : 250) {
      double base = rows.size() * ROW - 6;
      chart.svg.line("axis", chart.x(nanos), base, chart.x(nanos), base + 5);
      chart.svg.text("faint middle", chart.x(nanos), base + 18, nanos + (nanos == 0 ? " ns" : ""));
    }
    return new Picture(
        "Pulse times",
        chart.svg,
        "Bars count pulses, on a logarithmic scale. The whisker is one sample (%s ns) either side of the shortest and longest. A band is what the sheet allows. Red bars fail; amber ones are long lows, which only warn."
            .formatted(Figure.format(sample)));
  }

  private void row(JsonNode row, double base) {
    String name = row.path("name").asText();
    JsonNode bars = row.path("bars");
    double min = row.path("min").asDouble(0);
    double max = row.path("max").asDouble(Double.POSITIVE_INFINITY);
    double failsAbove =
        name.endsWith("l") ? Math.max(max, BitWindows.LONGEST_HARMLESS_LOW_NS) : max;
    if ((row.has("min") || row.has("max")) && min <= max) {
      svg.box(
          name.endsWith("l") ? "band low" : "band high", x(min), base - TALLEST - 6, x(max), base);
    }
    svg.line("axis", x(0), base, x(span), base);
    svg.text("strong", 0, base - 22, name.toUpperCase(Locale.ROOT));
    svg.text("faint", 0, base - 7, "median " + row.path("median").asInt());
    double most = bars.valueStream().mapToDouble(bar -> bar.path(1).asDouble()).max().orElse(1);
    for (JsonNode bar : bars) {
      double nanos = bar.path(0).asDouble();
      double height = TALLEST * Math.log1p(bar.path(1).asDouble()) / Math.log1p(most);
      boolean outside = nanos + sample <= min || nanos - sample >= failsAbove;
      svg.box(
          outside ? "count outside" : nanos - sample >= max ? "count long" : "count",
          x(nanos) - 0.25,
          base - height,
          x(nanos) + 0.25,
          base);
    }
    double longest = bars.path(bars.size() - 1).path(0).asDouble();
    svg.line(
        "whisker",
        x(bars.path(0).path(0).asDouble() - sample),
        base - 5,
        x(longest + sample),
        base - 5);
    if (longest > span) {
      svg.text("faint end", x(span) - 1, base - 26, "up to " + Figure.format(longest) + " ns");
    }
  }

  private double x(double nanos) {
    return 12 + 83 * Math.max(0, Math.min(nanos, span)) / span;
  }
}
