package partproof.pixel.bench.capture;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import partproof.part.Bounds;
import partproof.part.Part;
import partproof.pixel.BitWindows;
import partproof.pixel.Speeds;
import partproof.report.Report;

/** A report's {@code read}, with what its pictures are made from. */
final class SignalJson {
  private static final int FIRST_BYTES = 12;
  private static final int MOST_BARS = 200;

  private SignalJson() {}

  static ObjectNode write(Signal signal, Optional<Part> part) {
    Framer tally = signal.tally();
    ObjectNode read =
        JsonNodeFactory.instance
            .objectNode()
            .put("channel", signal.channel())
            .put("sample_period", Math.rint(signal.sampleNanos() * 10) / 10)
            .put("sample_period_inferred", signal.inferred())
            .put("frames", signal.hasFrames() ? tally.frames : 0);
    ObjectNode drawing = read.objectNode();
    if (signal.hasFrames()) {
      read.put("inverted", tally.settings.inverted())
          .put("bits", tally.highs.total())
          .put("bits_per_frame", tally.commonest().orElseThrow().bits());
      Frame frame = tally.shown();
      ObjectNode shown =
          read.putObject("frame")
              .put("number", frame.number())
              .put("at", Math.round(frame.startNanos()))
              .put("bits", frame.bits());
      if (signal.kind() == Signal.Kind.DATA) {
        shown.put("lit", frame.lit()).put("bytes", frame.hex());
        drawing.put("bytes", frame.hex());
      }
      ArrayNode pulses = drawing.putArray("pulses");
      frame.pulses().forEach(pulse -> pulses.addArray().add(pulse.high()).add(pulse.low()));
    }
    ArrayNode histograms = drawing.putArray("histograms");
    if (signal.kind() == Signal.Kind.DATA) {
      String hex = tally.typical().hex();
      read.put("first_bytes", hex.substring(0, Math.min(2 * FIRST_BYTES, hex.length())));
      drawing.put("threshold", tally.settings.threshold());
      part.flatMap(one -> one.sheet().value("protocol.color_order"))
          .ifPresent(order -> drawing.put("order", order));
      part.flatMap(one -> signal.bitNanos().flatMap(bit -> Speeds.nearest(one, bit)))
          .ifPresent(speed -> read.put("speed", speed.describe()));
      List<Part> judged = part.map(signal::atItsSpeed).stream().toList();
      List<Histogram> times = signal.times();
      for (int i = 0; i < times.size(); i++) {
        String key = BitWindows.KEYS.get(i);
        String name = key.substring(key.indexOf('.') + 1);
        if (times.get(i).total() > 0) {
          read.put(name, times.get(i).median());
          write(name, times.get(i), BitWindows.common(judged, key), histograms.addObject());
        }
      }
    } else if (tally.highs.total() > 0) {
      write("high", tally.highs, Bounds.NONE, histograms.addObject());
    }
    return read.set(Report.DRAWING, drawing);
  }

  private static void write(String name, Histogram seen, Bounds window, ObjectNode json) {
    json.put("name", name).put("median", seen.median());
    Optional.ofNullable(window.min()).ifPresent(min -> json.put("min", min.constant()));
    Optional.ofNullable(window.max()).ifPresent(max -> json.put("max", max.constant()));
    int[] times = seen.times();
    int width = times.length > MOST_BARS ? 10 : 1;
    TreeMap<Integer, Long> bars = new TreeMap<>();
    for (int time : times) {
      bars.merge(time / width * width, seen.count(time), Long::sum);
    }
    ArrayNode list = json.putArray("bars");
    bars.forEach((time, count) -> list.addArray().add(time).add(count));
  }
}
