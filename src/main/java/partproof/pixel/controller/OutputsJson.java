package partproof.pixel.controller;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import partproof.part.json.DatasheetJson;
import partproof.pixel.controller.build.Platforms;

/** The {@code read} part of a controller report. What the file leaves open is absent. */
final class OutputsJson {
  private OutputsJson() {}

  static ObjectNode write(String firmware, List<Output> outputs, FittedParts parts) {
    ObjectNode read = JsonNodeFactory.instance.objectNode();
    if (!firmware.isEmpty()) {
      read.put("firmware", firmware);
    }
    ArrayNode list = read.putArray("outputs");
    for (Output output : outputs) {
      ObjectNode json = list.addObject();
      write(output, json);
      parts.on(list.size()).ifPresent(part -> json.put("part", part.chosen().reference()));
    }
    return read;
  }

  private static void write(Output output, ObjectNode json) {
    if (output.pixels() != null) {
      json.put("pixels", output.pixels());
    }
    List<PixelRun> runs = output.runs();
    String order = runs.get(0).order();
    if (order != null && runs.stream().allMatch(run -> order.equals(run.order()))) {
      json.put("color_order", order);
    }
    if (runs.get(0).bits() != null && runs.stream().map(PixelRun::bits).distinct().count() == 1) {
      json.put("bits_per_pixel", runs.get(0).bits());
    }
    for (Pulse pulse : Pulse.values()) {
      output.agreed(pulse).ifPresent(nanos -> json.set(pulse.field(), DatasheetJson.number(nanos)));
    }
    String chip = Platforms.common(output.advice().chips(output.candidates()));
    if (!chip.isEmpty()) {
      json.put("chip", chip);
    }
    List<String> versions =
        output.candidates().stream().map(Candidate::version).distinct().toList();
    if (versions.size() == 1 && !versions.get(0).isEmpty() && output.advice().choosesVersion()) {
      json.put("version", versions.get(0));
    }
    List<Timing> timings =
        output.candidates().stream().map(each -> each.timing().pausing(0)).distinct().toList();
    if (timings.size() == 1) {
      json.put("driver", timings.get(0).driver());
      return;
    }
    ArrayNode candidates = json.putArray("candidates");
    for (Timing timing : timings) {
      ObjectNode candidate = candidates.addObject().put("driver", timing.driver());
      for (Pulse pulse : Pulse.values()) {
        timing
            .time(pulse)
            .ifPresent(time -> candidate.set(pulse.field(), DatasheetJson.number(time.nanos())));
      }
    }
  }
}
