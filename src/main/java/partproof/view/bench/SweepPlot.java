package partproof.view.bench;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.pixel.bench.Bracket;
import partproof.pixel.bench.Measurement;
import partproof.render.draw.Picture;
import partproof.render.draw.Svg;
import partproof.text.Text;

/** The width of each pulse on DOUT against the high time that was sent into DIN. */
final class SweepPlot {
  private static final double LEFT = 11;
  private static final double RIGHT = 97;
  private static final double TOP = 40;
  private static final double BOTTOM = 230;

  private final Svg svg =
      new Svg("bench-plot", Text.of("view.bench:sweep_plot.dout_pulse_width_each"));
  private final Scale sent;
  private final Scale forwarded;

  /** From 0 to {@code end} ns, in at most six ticks. */
  private record Scale(double tick, double end) {
    static Scale over(Stream<Double> times) {
      double longest = times.reduce(1.0, Math::max);
      double tick = 250 * Math.ceil(longest / 1500);
      return new Scale(tick, tick * Math.ceil(longest / tick));
    }
  }

  private SweepPlot(List<Measurement.Sample> sweep) {
    sent = Scale.over(sweep.stream().map(Measurement.Sample::high));
    forwarded = Scale.over(sweep.stream().flatMap(sample -> sample.widths().stream()));
  }

  static Optional<Picture> of(Part part, Measurement seen) {
    if (seen.sweep().isEmpty()) {
      return Optional.empty();
    }
    SweepPlot plot = new SweepPlot(seen.sweep());
    plot.axes();
    plot.window(part, Key.TIMING_T0H, "T0H");
    plot.window(part, Key.TIMING_T1H, "T1H");
    Optional.ofNullable(seen.threshold()).ifPresent(plot::threshold);
    seen.sweep().forEach(plot::sample);
    return Optional.of(
        new Picture(
            Text.of("view.bench:sweep_plot.threshold"),
            plot.svg,
            Text.of("view.bench:sweep_plot.each_dot_pulse_last")));
  }

  private void axes() {
    for (int i = 0; i * forwarded.tick() <= forwarded.end(); i++) {
      double at = i * forwarded.tick();
      svg.line("grid", LEFT, y(at), RIGHT, y(at));
      svg.text("faint end", LEFT - 1.5, y(at) + 4, Figure.format(at));
    }
    for (int i = 0; i * sent.tick() <= sent.end(); i++) {
      double at = i * sent.tick();
      svg.text(
          at < sent.end() ? "faint middle" : "faint end", x(at), BOTTOM + 16, Figure.format(at));
    }
    svg.line("axis", LEFT, BOTTOM, RIGHT, BOTTOM);
    svg.text("faint", 0, 12, Text.of("view.bench:sweep_plot.dout_ns"));
    svg.text(
        "faint middle",
        (LEFT + RIGHT) / 2,
        BOTTOM + 32,
        Text.of("view.bench:sweep_plot.high_time_din_ns"));
  }

  private void window(Part part, Key key, String label) {
    part.parameter(key)
        .map(Parameter::strictest)
        .filter(bounds -> !bounds.isEmpty() && bounds.isOrdered())
        .ifPresent(
            bounds -> {
              double left = x(bounds.min() == null ? 0 : bounds.min().constant());
              double right = x(bounds.max() == null ? sent.end() : bounds.max().constant());
              svg.box("stated", left, TOP, right, BOTTOM);
              svg.text("faint middle", (left + right) / 2, TOP - 6, label);
            });
  }

  private void threshold(Bracket bracket) {
    svg.box("measured", x(bracket.min()), TOP - 20, x(bracket.max()), BOTTOM);
    svg.text("strong", Math.min(60, x(bracket.min())), 12, bracket.describe());
  }

  private void sample(Measurement.Sample sample) {
    double x = x(sample.high());
    if (sample.widths().isEmpty()) {
      svg.text("faint middle", x, BOTTOM - 3, "×");
    }
    sample.widths().stream()
        .distinct()
        .forEach(width -> svg.line("dot", x, y(width) - 0.1, x, y(width) + 0.1));
  }

  private double x(double nanos) {
    return LEFT + (RIGHT - LEFT) * Math.min(1, nanos / sent.end());
  }

  private double y(double nanos) {
    return BOTTOM - (BOTTOM - TOP) * nanos / forwarded.end();
  }
}
