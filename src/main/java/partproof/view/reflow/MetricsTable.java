package partproof.view.reflow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import partproof.part.Figure;
import partproof.part.Keys;
import partproof.reflow.Alloy;
import partproof.reflow.ReflowRead;
import partproof.reflow.ReflowRead.Metrics;
import partproof.render.draw.Picture;
import partproof.text.Message;
import partproof.text.Text;

/** Each probe's metrics, a row each. */
final class MetricsTable {
  record MetricColumn(String heading, Function<Metrics, @Nullable Double> value) {}

  private MetricsTable() {}

  static Picture of(ReflowRead read, Alloy alloy) {
    List<Message> figures = new ArrayList<>();
    Message caption = Message.of("view.reflow:metrics_table.unknown_means_log_does");
    if (read.pwi() != null && read.pwiRule() != null) {
      figures.add(Message.of("view.reflow:metrics_table.pwi", Figure.format(read.pwi())));
      caption =
          Message.of(
                  "view.reflow:metrics_table.process_window_index_middle",
                  Keys.info(read.pwiRule()).name(),
                  read.pwiProbe())
              .then(caption);
    }
    if (read.spread() != null) {
      figures.add(
          Message.of("view.reflow:metrics_table.peaks_apart", Figure.format(read.spread())));
    }
    return new Picture(
        figures.isEmpty()
            ? Text.of("view.reflow:metrics_table.metrics")
            : Text.of("view.reflow:metrics_table.with_figures", figures),
        table(read.probes(), columns(alloy, Figure.format(read.slopeWindow()))),
        caption.text());
  }

  private static List<MetricColumn> columns(Alloy alloy, String window) {
    String liquidus = Figure.format(alloy.liquidus());
    String to = Figure.format(alloy.soakTo());
    boolean leadFree = alloy == Alloy.LEAD_FREE;
    return List.of(
        new MetricColumn(Text.of("view.reflow:metrics_table.peak"), Metrics::peak),
        new MetricColumn(Text.of("view.reflow:metrics_table.within"), Metrics::timeNearPeak),
        new MetricColumn(
            Text.of("view.reflow:metrics_table.above", liquidus),
            leadFree ? Metrics::leadFreeMolten : Metrics::tinLeadMolten),
        new MetricColumn(
            Text.of("view.reflow:metrics_table.soak", Figure.format(alloy.soakFrom()), to),
            leadFree ? Metrics::leadFreeSoak : Metrics::tinLeadSoak),
        new MetricColumn(Text.of("view.reflow:metrics_table.to_peak"), Metrics::timeToPeak),
        new MetricColumn(Text.of("view.reflow:metrics_table.rise_from", to), Metrics::rampUp),
        new MetricColumn(Text.of("view.reflow:metrics_table.fall", liquidus), Metrics::rampDown),
        new MetricColumn(
            Text.of("view.reflow:metrics_table.steepest_rise", window), Metrics::steepestRise),
        new MetricColumn(
            Text.of("view.reflow:metrics_table.steepest_fall", window), Metrics::steepestFall));
  }

  private static TextTable table(List<Metrics> probes, List<MetricColumn> columns) {
    List<String> headings = new ArrayList<>(List.of(Text.of("view.reflow:metrics_table.probe")));
    columns.forEach(column -> headings.add(column.heading()));
    return new TextTable(
        "metrics", headings, probes.stream().map(probe -> row(probe, columns)).toList());
  }

  private static List<String> row(Metrics probe, List<MetricColumn> columns) {
    List<String> cells = new ArrayList<>(List.of(probe.name()));
    for (MetricColumn column : columns) {
      Double value = column.value().apply(probe);
      cells.add(
          value == null ? Text.of("view.reflow:metrics_table.unknown") : Figure.format(value));
    }
    return cells;
  }
}
