package partproof.view.capture;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import partproof.part.Figure;
import partproof.pixel.BitWindows;
import partproof.pixel.bench.capture.CaptureRead;
import partproof.render.draw.Picture;
import partproof.render.draw.Svg;
import partproof.text.Text;

/** How often each time occurred, over the sheet's window for it. All rows share one axis. */
final class PulseHistograms {
  private static final double ROW = 66;
  private static final double TALLEST = 38;

  /** Longer times are drawn at the axis's end, so that one stall does not flatten the rest. */
  private static final double LONGEST_NS = 3000;

  private final Svg svg =
      new Svg("captured-times", Text.of("view.capture:pulse_histograms.histograms_high_low_times"));
  private final double span;
  private final double sample;

  private PulseHistograms(List<CaptureRead.Times> rows, double sample) {
    this.sample = sample;
    double longest =
        rows.stream()
            .flatMap(row -> row.bars().stream())
            .mapToDouble(bar -> bar.nanos() + sample)
            .reduce(1250, Math::max);
    span = Math.min(LONGEST_NS, Math.ceil(longest / 250) * 250);
  }

  static Picture of(List<CaptureRead.Times> rows, double sample) {
    PulseHistograms chart = new PulseHistograms(rows, sample);
    for (int i = 0; i < rows.size(); i++) {
      chart.row(rows.get(i), (i + 1) * ROW - 6);
    }
    for (int nanos = 0; nanos <= chart.span; nanos += chart.span > 1500 ? 500 : 250) {
      double base = rows.size() * ROW - 6;
      chart.svg.line("axis", chart.x(nanos), base, chart.x(nanos), base + 5);
      chart.svg.text("faint middle", chart.x(nanos), base + 18, nanos + (nanos == 0 ? " ns" : ""));
    }
    return new Picture(
        Text.of("view.capture:pulse_histograms.pulse_times"),
        chart.svg,
        Text.of(
            "view.capture:pulse_histograms.bars_count_pulses_logarithmic", Figure.format(sample)));
  }

  private void row(CaptureRead.Times row, double base) {
    String name = row.name();
    List<CaptureRead.Bar> bars = row.bars();
    double min = Objects.requireNonNullElse(row.min(), 0.0);
    double max = Objects.requireNonNullElse(row.max(), Double.POSITIVE_INFINITY);
    double failsAbove =
        name.endsWith("l") ? Math.max(max, BitWindows.LONGEST_HARMLESS_LOW_NS) : max;
    if ((row.min() != null || row.max() != null) && min <= max) {
      svg.box(
          name.endsWith("l") ? "band low" : "band high", x(min), base - TALLEST - 6, x(max), base);
    }
    svg.line("axis", x(0), base, x(span), base);
    svg.text("strong", 0, base - 22, name.toUpperCase(Locale.ROOT));
    svg.text("faint", 0, base - 7, Text.of("view.capture:pulse_histograms.median", row.median()));
    double most = bars.stream().mapToDouble(CaptureRead.Bar::count).max().orElse(1);
    for (CaptureRead.Bar bar : bars) {
      double nanos = bar.nanos();
      double height = TALLEST * Math.log1p((double) bar.count()) / Math.log1p(most);
      boolean outside = nanos + sample <= min || nanos - sample >= failsAbove;
      svg.box(
          outside ? "count outside" : nanos - sample >= max ? "count long" : "count",
          x(nanos) - 0.25,
          base - height,
          x(nanos) + 0.25,
          base);
    }
    double longest = bars.get(bars.size() - 1).nanos();
    svg.line("whisker", x(bars.get(0).nanos() - sample), base - 5, x(longest + sample), base - 5);
    if (longest > span) {
      svg.text(
          "faint end",
          x(span) - 1,
          base - 26,
          Text.of("view.capture:pulse_histograms.up_ns", Figure.format(longest)));
    }
  }

  private double x(double nanos) {
    return 12 + 83 * Math.max(0, Math.min(nanos, span)) / span;
  }
}
