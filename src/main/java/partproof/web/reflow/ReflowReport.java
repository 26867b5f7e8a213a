package partproof.web.reflow;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.app.check.BomChecks;
import partproof.app.check.ReflowChecks;
import partproof.app.check.ReflowChoices;
import partproof.reflow.ReflowOptions;
import partproof.report.SavedReport;
import partproof.web.draw.Picture;
import partproof.web.http.Links;
import partproof.web.reports.ReportKind;

/** Draws the run, its metrics and the board's window. */
public final class ReflowReport implements ReportKind {
  @Override
  public String id() {
    return ReflowChecks.KIND;
  }

  @Override
  public String title() {
    return "Reflow check";
  }

  @Override
  public List<Picture> pictures(SavedReport saved) {
    JsonNode read = saved.report().read();
    String alloy = read.at("/paste/alloy").asText(saved.options().getOrDefault("alloy", ""));
    return Stream.concat(
            Stream.of(
                ProfilePicture.of(read),
                MetricsTable.of(read, ReflowOptions.parse(Map.of("alloy", alloy)).alloy())),
            WindowPicture.of(read).stream())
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
            "Runs like this",
            Stream.of(ReflowChoices.OVEN, BomChecks.DESIGN)
                .map(name -> name + "=" + Links.encode(saved.options().getOrDefault(name, "")))
                .collect(Collectors.joining("&", "/reflow/runs?", ""))));
  }
}
