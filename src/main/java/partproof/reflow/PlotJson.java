package partproof.reflow;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import partproof.part.Figure;
import partproof.part.Keys;
import partproof.report.Finding;
import partproof.report.Report;

/** What a run's plot is drawn from, on the server and in the browser alike. */
public final class PlotJson {
  private PlotJson() {}

  /** A mark's {@code finding} is its place in the report's {@link Report#open}, from 1. */
  public static ObjectNode write(ReflowCheck check, Report report) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    ArrayNode probes = json.putArray("probes");
    check
        .curves()
        .forEach(
            curve ->
                probes
                    .addObject()
                    .put("name", curve.probe().name())
                    .set("points", Trace.of(curve)));
    limits(check, json.putArray("bands"), json.putArray("levels"));
    ArrayNode marks = json.putArray("marks");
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
                  marks.add(
                      violation
                          .box(check.options().window())
                          .put("finding", i + 1)
                          .put("verdict", open.get(i).verdict().label())
                          .put(
                              "text",
                              Keys.info(finding.rule()).name()
                                  + " at "
                                  + violation.curve().probe().name()
                                  + ", for "
                                  + finding.subject())));
    }
    return json;
  }

  private static void limits(ReflowCheck check, ArrayNode bands, ArrayNode levels) {
    Alloy alloy = check.options().alloy();
    List<Definitions> sheets = check.sheets();
    // The paste comes last, and it is the paste that melts.
    double liquidus =
        check.paste() == null ? alloy.liquidus() : sheets.get(sheets.size() - 1).liquidus();
    levels
        .addObject()
        .put("kind", "liquidus")
        .put("celsius", liquidus)
        .put("text", "liquidus " + Figure.format(liquidus) + " °C");
    for (ReflowWindow.Range range : check.window().ranges()) {
      ReflowWindow.Edge min = range.min();
      ReflowWindow.Edge max = range.max();
      boolean peak = range.key().equals(Metric.PEAK.key(alloy));
      if (peak && max != null) {
        levels
            .addObject()
            .put("kind", "limit")
            .put("celsius", max.value())
            .put("text", "at most " + Figure.format(max.value()) + " °C: " + max.part().mpn());
      }
      if ((peak || range.key().endsWith("soak_temp"))
          && min != null
          && max != null
          && min.value() < max.value()) {
        bands
            .addObject()
            .put("low", min.value())
            .put("high", max.value())
            .put("text", (peak ? "peak " : "soak ") + range.bounds().describe("°C"));
      } else if (peak && min != null) {
        levels
            .addObject()
            .put("kind", "limit")
            .put("celsius", min.value())
            .put("text", "at least " + Figure.format(min.value()) + " °C: " + min.part().mpn());
      }
    }
  }
}
