package partproof.reflow;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import partproof.json.Json;
import partproof.part.Figure;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.text.Text;

/** What a run's plot is drawn from, on the server and in the browser alike. */
public record Plot(List<Line> probes, List<Band> bands, List<Level> levels, List<Mark> marks) {
  /** One probe's thinned curve. */
  public record Line(String name, List<Point> points) {}

  /** A null in place of the temperature breaks the line at a gap. */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  public record Point(double seconds, @Nullable Double celsius) {}

  /** Temperatures that the window allows. */
  public record Band(double low, double high, String text) {}

  /** {@code kind} is "liquidus" or "limit". */
  public record Level(String kind, double celsius, String text) {}

  /**
   * A box around the stretch that failed or warned, in seconds and °C.
   *
   * @param finding its place in the report's {@link Report#open}, from 1
   */
  public record Mark(
      double from,
      double to,
      double low,
      double high,
      double labelAt,
      int finding,
      Verdict verdict,
      String text) {}

  public static ObjectNode write(ReflowCheck check, Report report) {
    Plot plot =
        new Plot(
            check.curves().stream()
                .map(curve -> new Line(curve.probe().name(), ThinnedCurve.of(curve)))
                .toList(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    limits(check, plot.bands, plot.levels);
    List<Finding> open = report.open().stream().map(report.findings()::get).toList();
    for (Violation violation : Violation.of(check)) {
      Finding finding = violation.finding();
      IntStream.range(0, open.size())
          .filter(
              i ->
                  open.get(i).rule().equals(finding.rule())
                      && open.get(i).subject().equals(finding.subject()))
          .findFirst()
          .ifPresent(
              i ->
                  plot.marks.add(
                      violation.mark(check.options().window(), i + 1, open.get(i).verdict())));
    }
    return Json.tree(plot);
  }

  private static void limits(ReflowCheck check, List<Band> bands, List<Level> levels) {
    Alloy alloy = check.options().alloy();
    List<MetricDefinitions> sheets = check.sheets();
    // The paste comes last, and it is the paste that melts.
    double liquidus =
        check.paste() == null ? alloy.liquidus() : sheets.get(sheets.size() - 1).liquidus();
    levels.add(
        new Level(
            "liquidus", liquidus, Text.of("reflow:plot_json.liquidus", Figure.format(liquidus))));
    for (ReflowWindow.Range range : check.window().ranges()) {
      ReflowWindow.Edge min = range.min();
      ReflowWindow.Edge max = range.max();
      boolean peak = range.key().equals(Metric.PEAK.key(alloy).id());
      if (peak && max != null) {
        levels.add(
            new Level(
                "limit",
                max.value(),
                Text.of("reflow:plot_json.most", Figure.format(max.value()), max.part().mpn())));
      }
      if ((peak || range.key().endsWith("soak_temp"))
          && min != null
          && max != null
          && min.value() < max.value()) {
        String degrees = range.bounds().describe("°C");
        bands.add(
            new Band(
                min.value(),
                max.value(),
                peak
                    ? Text.of("reflow:plot_json.peak", degrees)
                    : Text.of("reflow:plot_json.soak", degrees)));
      } else if (peak && min != null) {
        levels.add(
            new Level(
                "limit",
                min.value(),
                Text.of("reflow:plot_json.least", Figure.format(min.value()), min.part().mpn())));
      }
    }
  }
}
