package partproof.view.bench;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.pixel.bench.Bracket;
import partproof.pixel.bench.Measurement;
import partproof.render.draw.Picture;
import partproof.render.draw.Svg;
import partproof.text.Text;

/** The lows that reset the strip, above those that each of the sheet's readings allows. */
final class ResetPlot {
  private static final double ROW = 48;

  private ResetPlot() {}

  static Optional<Picture> of(Part part, Measurement seen) {
    Bracket reset = seen.reset();
    if (reset == null) {
      return Optional.empty();
    }
    List<Reading> stated =
        part.parameter(Key.TIMING_RESET).stream()
            .flatMap(parameter -> parameter.readings().stream())
            .filter(reading -> !reading.bounds().isEmpty())
            .toList();
    double end = 1.4 * stated.stream().map(ResetPlot::least).reduce(reset.max(), Math::max);
    Svg svg = new Svg("bench-plot", Text.of("view.bench:reset_plot.measured_reset_time_beside"));
    row(
        svg,
        0,
        "measured",
        99 * reset.max() / end,
        Text.of("view.bench:reset_plot.strip_resets_after", reset.describe()));
    for (int i = 0; i < stated.size(); i++) {
      row(
          svg,
          i + 1,
          "stated",
          99 * least(stated.get(i)) / end,
          Text.of("view.bench:reset_plot.stated", stated.get(i).cite("ns")));
    }
    double edge = 99 * reset.max() / end;
    IntStream.rangeClosed(1, stated.size())
        .forEach(i -> svg.line("edge", edge, i * ROW + 20, edge, i * ROW + 42));
    return Optional.of(
        new Picture(
            Text.of("view.bench:reset_plot.reset_time"),
            svg,
            Text.of("view.bench:reset_plot.low_time_grows_right")));
  }

  private static void row(Svg svg, int row, String css, double from, String label) {
    double top = row * ROW;
    svg.text(row == 0 ? "strong" : "", 0, top + 15, label);
    svg.line("axis", 0, top + 31, from, top + 31);
    svg.box(css, from, top + 23, 99, top + 39);
  }

  private static double least(Reading reading) {
    return reading.bounds().figures().get(0).constant();
  }
}
