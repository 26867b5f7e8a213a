package partproof.reflow;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.part.DatasheetJson;
import partproof.part.Stamp;
import partproof.report.Verdict;

/**
 * A filed run, as the list of runs shows it.
 *
 * @param report the id of its saved report, which is the run's too
 * @param oven empty if none was named, like {@code design}
 * @param peak of the hottest probe, in °C
 * @param verdict before waivers
 */
public record OvenRun(
    long report,
    String oven,
    String design,
    String file,
    double peak,
    @Nullable Double peakLimit,
    @Nullable Double pwi,
    Verdict verdict,
    Stamp stamp) {
  public static ObjectNode json(List<OvenRun> runs) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.putArray("items").addAll(runs.stream().map(OvenRun::json).toList());
    return json;
  }

  private ObjectNode json() {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("report", report)
            .put("oven", oven)
            .put("design", design)
            .put("file", file);
    json.set("peak", DatasheetJson.number(peak));
    Optional.ofNullable(peakLimit)
        .ifPresent(limit -> json.set("peak_limit", DatasheetJson.number(limit)));
    Optional.ofNullable(pwi).ifPresent(index -> json.set("pwi", DatasheetJson.number(index)));
    return json.put("verdict", verdict.label())
        .put("by", stamp.who())
        .put("at", stamp.when().toString());
  }
}
