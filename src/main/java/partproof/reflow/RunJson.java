package partproof.reflow;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;
import partproof.part.DatasheetJson;
import partproof.part.Figure;

/**
 * The {@code read} part of a reflow report. A metric that the log does not wholly cover is absent.
 */
final class RunJson {
  private RunJson() {}

  static ObjectNode write(ReflowCheck check) {
    ObjectNode read = JsonNodeFactory.instance.objectNode();
    ArrayNode probes = read.putArray("probes");
    check.curves().forEach(curve -> write(curve, check.options(), probes.addObject()));
    DoubleSummaryStatistics peaks =
        check.curves().stream().mapToDouble(curve -> curve.peak().value()).summaryStatistics();
    put(read, "spread", new Measure(peaks.getMax() - peaks.getMin(), peaks.getCount() > 1), "°C");
    read.set("slope_window", DatasheetJson.number(check.options().window()));
    check
        .index()
        .ifPresent(
            index ->
                read.put("pwi_rule", index.rule())
                    .put("pwi_probe", index.probe())
                    .set("pwi", DatasheetJson.number(index.percent())));
    check.log().understood().forEach(read.putArray("log")::add);
    return write(check.window(), read);
  }

  static ObjectNode write(ReflowWindow limits, ObjectNode read) {
    ArrayNode window = read.putArray("window");
    for (ReflowWindow.Range range : limits.ranges()) {
      ObjectNode json = window.addObject().put("key", range.key());
      edge(json, "min", range.min());
      edge(json, "max", range.max());
      if (!range.silent().isEmpty()) {
        ArrayNode silent = json.putArray("not_stated_by");
        range.silent().forEach(part -> silent.add(part.mpn()));
      }
    }
    return read;
  }

  private static void write(Curve curve, ReflowOptions options, ObjectNode json) {
    Alloy alloy = options.alloy();
    json.put("name", curve.probe().name())
        .set("peak", DatasheetJson.number(curve.peak().rounded("°C")));
    for (Alloy each : EnumSet.of(Alloy.LEAD_FREE, alloy)) {
      put(
          json,
          "time_above_" + Figure.format(each.liquidus()),
          curve.timeAbove(each.liquidus()),
          "s");
      put(
          json,
          "time_" + Figure.format(each.soakFrom()) + "_to_" + Figure.format(each.soakTo()),
          curve.soak(each.soakFrom(), each.soakTo()),
          "s");
    }
    put(json, "time_within_5_of_peak", curve.timeNearPeak(), "s");
    put(json, "time_to_peak", curve.timeToPeak(), "s");
    put(json, "ramp_up", curve.rampUpFrom(alloy.soakTo()), "°C/s");
    put(json, "ramp_down", curve.rampDownTo(alloy.liquidus()), "°C/s");
    put(json, "steepest_rise", curve.steepestRise(options.window()), "°C/s");
    put(json, "steepest_fall", curve.steepestFall(options.window()), "°C/s");
  }

  private static void edge(ObjectNode json, String name, ReflowWindow.@Nullable Edge edge) {
    if (edge != null) {
      json.put(name + "_part", edge.part().mpn()).set(name, DatasheetJson.number(edge.value()));
    }
  }

  private static void put(ObjectNode json, String name, Measure measure, String unit) {
    if (measure.whole()) {
      json.set(name, DatasheetJson.number(measure.rounded(unit)));
    }
  }
}
