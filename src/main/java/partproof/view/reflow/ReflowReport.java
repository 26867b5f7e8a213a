package partproof.view.reflow;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.app.check.BomChecks;
import partproof.app.check.ReflowChecks;
import partproof.app.check.ReflowChoices;
import partproof.json.Json;
import partproof.reflow.Paste;
import partproof.reflow.Plot;
import partproof.reflow.ReflowOptions;
import partproof.reflow.ReflowRead;
import partproof.render.ReportKind;
import partproof.render.draw.Picture;
import partproof.report.SavedReport;
import partproof.text.Text;
import partproof.view.Links;

/** Draws the run, its metrics and the board's window. */
public final class ReflowReport implements ReportKind {
  /** What a filed report's {@code read} has besides its {@link ReflowRead}. */
  private record Added(Paste.@Nullable Summary paste, Plot drawing) {}

  @Override
  public String id() {
    return ReflowChecks.KIND;
  }

  @Override
  public String title() {
    return Text.of("view.reflow:reflow_report.reflow_check");
  }

  @Override
  public List<Picture> pictures(SavedReport saved) {
    ReflowRead read = Json.bind(saved.report().read(), ReflowRead.class);
    Added added = Json.bind(saved.report().read(), Added.class);
    String alloy =
        added.paste() == null ? saved.options().getOrDefault("alloy", "") : added.paste().alloy();
    return Stream.concat(
            Stream.of(
                ProfilePicture.of(added.drawing(), read.log()),
                MetricsTable.of(read, ReflowOptions.parse(Map.of("alloy", alloy)).alloy())),
            Stream.concat(
                WindowPicture.of(saved.report()).stream(),
                AssemblyPictures.of(saved.report()).stream()))
        .toList();
  }

  @Override
  public boolean numbersFindings() {
    return true;
  }

  @Override
  public Optional<String> again(SavedReport saved) {
    return Optional.of("/check/reflow?report=" + saved.id());
  }

  @Override
  public List<Map.Entry<String, String>> links(SavedReport saved) {
    return List.of(
        Map.entry(
            Text.of("view.reflow:reflow_report.runs_like"),
            Stream.of(ReflowChoices.OVEN, BomChecks.DESIGN)
                .map(name -> name + "=" + Links.encode(saved.options().getOrDefault(name, "")))
                .collect(Collectors.joining("&", "/reflow/runs?", ""))));
  }
}
