package partproof.web.controller;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.app.ControllerChecks;
import partproof.part.Figure;
import partproof.part.Reading;
import partproof.report.Finding;
import partproof.report.SavedReport;
import partproof.report.Verdict;
import partproof.web.draw.BitChart;
import partproof.web.draw.Picture;
import partproof.web.draw.Pulse;
import partproof.web.http.Words;
import partproof.web.reports.ReportKind;

/** Draws the pulses of each output against the part's windows. */
public final class ControllerReport implements ReportKind {
  private static final List<String> TIMES = List.of("t0h", "t0l", "t1h", "t1l");

  @Override
  public String id() {
    return ControllerChecks.KIND;
  }

  @Override
  public String title() {
    return "Controller check";
  }

  /** Outputs that send the same pulses share a picture. */
  @Override
  public List<Picture> pictures(SavedReport saved) {
    Map<JsonNode, List<String>> outputs = new LinkedHashMap<>();
    int number = 0;
    for (JsonNode output : saved.report().read().path("outputs")) {
      number++;
      // Where the file leaves the driver open, each that it could be is drawn.
      for (JsonNode sent : output.has("candidates") ? output.path("candidates") : List.of(output)) {
        ObjectNode times = sent.<ObjectNode>deepCopy().retain(TIMES);
        String name =
            number + (output.has("candidates") ? " if " + sent.path("driver").asText() : "");
        outputs.computeIfAbsent(times, same -> new ArrayList<>()).add(name);
      }
    }
    return outputs.entrySet().stream().map(e -> picture(saved, e.getKey(), e.getValue())).toList();
  }

  @Override
  public Optional<String> again(SavedReport saved) {
    return Optional.of("/check/controller?report=" + saved.id());
  }

  private static Picture picture(SavedReport saved, JsonNode times, List<String> outputs) {
    List<BitChart.Bit> bits =
        Stream.of("0", "1")
            .map(
                b ->
                    new BitChart.Bit(
                        b + " bit",
                        pulse(saved, times, "t" + b + "h"),
                        pulse(saved, times, "t" + b + "l")))
            .toList();
    return new Picture(
        (outputs.size() == 1 ? "Output " : "Outputs ") + String.join(", ", outputs),
        BitChart.of(bits),
        "The line is what the controller sends. Bands show where the sheet lets each edge lie.");
  }

  private static Pulse pulse(SavedReport saved, JsonNode times, String time) {
    String name = time.toUpperCase(Locale.ROOT);
    String key = "timing." + time;
    List<Reading> windows =
        saved.parts().isEmpty() ? List.of() : Pulse.windows(saved.parts().get(0), key);
    if (!times.path(time).isNumber()) {
      return new Pulse(name + " not known", null, windows);
    }
    double nanos = times.path(time).asDouble();
    String verdict =
        saved.report().findings().stream()
            .filter(
                f -> f.rule().equals(key) && f.found() instanceof Double found && found == nanos)
            .map(Finding::verdict)
            .reduce(Verdict::worse)
            .map(worst -> " " + Words.sign(worst) + " " + worst.label())
            .orElse("");
    return new Pulse(name + " " + Figure.format(nanos) + " ns" + verdict, nanos, windows);
  }
}
