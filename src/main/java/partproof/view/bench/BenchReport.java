package partproof.view.bench;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.app.bench.BenchRuns;
import partproof.part.Part;
import partproof.pixel.bench.Measurement;
import partproof.pixel.bench.MeasurementJson;
import partproof.render.ReportKind;
import partproof.render.draw.Picture;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.text.Text;
import partproof.view.Links;

/** Draws a bench run's sweep and reset time. */
public record BenchReport(boolean simulated) implements ReportKind {
  @Override
  public String id() {
    return simulated ? BenchRuns.SIMULATED_KIND : BenchRuns.KIND;
  }

  @Override
  public String title() {
    return simulated
        ? Text.of("view.bench:bench_report.simulated_bench_run")
        : Text.of("view.bench:bench_report.bench_run");
  }

  @Override
  public List<Picture> pictures(SavedReport saved) {
    Measurement seen = MeasurementJson.read(saved.report().read().path(Report.DRAWING));
    Part part = saved.parts().get(0);
    return Stream.of(SweepPlot.of(part, seen), ResetPlot.of(part, seen))
        .flatMap(Optional::stream)
        .map(
            picture ->
                simulated
                    ? new Picture(
                        Text.of("view.bench:bench_report.simulated", picture.title()),
                        picture.body(),
                        picture.caption())
                    : picture)
        .toList();
  }

  @Override
  public Optional<String> again(SavedReport saved) {
    return Optional.of(Links.bench(saved.parts().get(0).reference(), saved.options()));
  }

  @Override
  public List<Map.Entry<String, String>> links(SavedReport saved) {
    return List.of(
        Map.entry(
            simulated
                ? Text.of("view.bench:bench_report.beside_sheet")
                : Text.of("view.bench:bench_report.accept_results"),
            Links.benchRun(saved.id())));
  }
}
