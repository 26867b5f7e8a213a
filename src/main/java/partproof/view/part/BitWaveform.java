package partproof.view.part;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.render.draw.Picture;
import partproof.text.Text;

/** A part's 0 and 1 bits with their tolerance bands. */
public final class BitWaveform {
  private BitWaveform() {}

  public static Optional<Picture> of(Part part) {
    List<BitChart.Bit> bits =
        Stream.of("0", "1")
            .map(
                b ->
                    new BitChart.Bit(
                        Text.of("view.part:bit_waveform.bit", b),
                        pulse(part, "t" + b + "h"),
                        pulse(part, "t" + b + "l")))
            .filter(bit -> !bit.high().windows().isEmpty())
            .toList();
    if (bits.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Picture(
            Text.of("view.part:bit_waveform.bit_waveform"),
            BitChart.of(bits),
            Text.of("view.part:bit_waveform.bands_show_where_each")));
  }

  private static Pulse pulse(Part part, String time) {
    List<Reading> windows = Pulse.windows(part, "timing." + time);
    return new Pulse(
        time.toUpperCase(Locale.ROOT),
        windows.isEmpty() ? null : nominal(windows.get(0).bounds()),
        windows);
  }

  /** The middle of a window as wide as 0.8 to 20 µs is nothing that anyone sends. */
  private static double nominal(Bounds bounds) {
    Figure typical = bounds.typ();
    if (typical != null) {
      return typical.constant();
    }
    List<Figure> limits = bounds.figures();
    double least = limits.get(0).constant();
    return Math.min(2 * least, (least + limits.get(limits.size() - 1).constant()) / 2);
  }
}
