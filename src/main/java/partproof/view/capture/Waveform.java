package partproof.view.capture;

import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.pixel.bench.capture.CaptureRead;
import partproof.render.draw.Picture;
import partproof.render.draw.Svg;
import partproof.text.Text;

/** The first bits of a frame, to scale. */
final class Waveform {
  private static final double TOP = 22;
  private static final double BASE = 62;
  private static final double REST_NS = 800;

  private Waveform() {}

  static Picture of(
      List<CaptureRead.Pulse> pulses, String bytes, @Nullable Integer threshold, String caption) {
    double span =
        2 * REST_NS + pulses.stream().mapToDouble(pulse -> pulse.high() + pulse.low()).sum();
    double scale = 100 / span;
    Svg svg =
        new Svg("captured-wave", Text.of("view.capture:waveform.first_bits_frame", pulses.size()));
    double x = REST_NS * scale;
    double fell = 0;
    for (int bit = 0; bit < pulses.size(); bit++) {
      double high = pulses.get(bit).high();
      double falls = x + high * scale;
      svg.line("wave", fell, BASE, x, BASE);
      svg.line("wave", x, BASE, x, TOP);
      svg.line("wave", x, TOP, falls, TOP);
      svg.line("wave", falls, TOP, falls, BASE);
      if (threshold != null) {
        boolean one = high > threshold;
        svg.text(one ? "middle strong" : "middle faint", (x + falls) / 2, TOP - 7, one ? "1" : "0");
      }
      if (bit % 8 == 0) {
        double micros = Math.round((x / scale - REST_NS) / 100) / 10.0;
        svg.line("axis", x, BASE + 5, x, BASE + 24);
        svg.text(
            "",
            x + 0.5,
            BASE + 20,
            bit / 4 + 2 <= bytes.length()
                ? Text.of(
                    "view.capture:waveform.byte_at", bytes.substring(bit / 4, bit / 4 + 2), micros)
                : Text.of("view.capture:waveform.at", micros));
      }
      fell = falls;
      x = falls + pulses.get(bit).low() * scale;
    }
    svg.line("wave", fell, BASE, 100, BASE);
    return new Picture(Text.of("view.capture:waveform.waveform"), svg, caption);
  }
}
