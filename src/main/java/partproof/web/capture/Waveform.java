package partproof.web.capture;

import com.fasterxml.jackson.databind.JsonNode;
import partproof.web.draw.Picture;
import partproof.web.draw.Svg;

/** The first bits of a frame, to scale. */
final class Waveform {
  private static final double TOP = 22;
  private static final double BASE = 62;
  private static final double REST_NS = 800;

  private Waveform() {}

  static Picture of(JsonNode drawing, String frame) {
    JsonNode pulses = drawing.path("pulses");
    String bytes = drawing.path("bytes").asText();
    double span =
        2 * REST_NS
            + pulses
                .valueStream()
                .mapToDouble(p -> p.path(0).asDouble() + p.path(1).asDouble())
                .sum();
    double scale = 100 / span;
    Svg svg = new Svg("captured-wave", "The first " + pulses.size() + " bits of a frame");
    double x = REST_NS * scale;
    double fell = 0;
    for (int bit = 0; bit < pulses.size(); bit++) {
      double high = pulses.path(bit).path(0).asDouble();
      double falls = x + high * scale;
      svg.line("wave", fell, BASE, x, BASE);
      svg.line("wave", x, BASE, x, TOP);
      svg.line("wave", x, TOP, falls, TOP);
      svg.line("wave", falls, TOP, falls, BASE);
      if (drawing.has("threshold")) {
        boolean one = high > drawing.path("threshold").asDouble();
        svg.text(one ? "middle strong" : "middle faint", (x + falls) / 2, TOP - 7, one ? "1" : "0");
      }
      if (bit % 8 == 0) {
        String value =
            bit / 4 + 2 <= bytes.length() ? "0x" + bytes.substring(bit / 4, bit / 4 + 2) + " " : "";
        svg.line("axis", x, BASE + 5, x, BASE + 24);
        svg.text(
            "",
            x + 0.5,
            BASE + 20,
            value + "at " + Math.round((x / scale - REST_NS) / 100) / 10.0 + " µs");
      }
      fell = falls;
      x = falls + pulses.path(bit).path(1).asDouble() * scale;
    }
    svg.line("wave", fell, BASE, 100, BASE);
    return new Picture("Waveform", svg, "The start of " + frame + ", to scale.");
  }
}
