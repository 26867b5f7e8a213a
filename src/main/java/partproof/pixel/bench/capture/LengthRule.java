package partproof.pixel.bench.capture;

import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Verdict;

/** Whether the frames hold a whole number of a part's pixels. */
final class LengthRule {
  static final int RGBW_BITS = 32;
  private static final int RGB_BITS = 24;
  private static final String RULE = "protocol.bits_per_pixel";

  private LengthRule() {}

  static boolean fitsSomePixel(long bits) {
    return bits % RGB_BITS == 0 || bits % RGBW_BITS == 0;
  }

  static Finding check(Signal signal, Part part) {
    return part.parameter(RULE)
        .map(width -> Readings.judge(width, reading -> judge(signal, reading.describe(""))))
        .orElseGet(() -> Readings.missing(RULE, signal.channel(), RULE));
  }

  private static Finding judge(Signal signal, String stated) {
    if (!stated.matches("[1-9]\\d{0,2}")) {
      return Readings.missing(RULE, signal.channel(), RULE);
    }
    int width = Integer.parseInt(stated);
    Framer.Length usual = signal.tally().commonest().orElseThrow();
    long bits = usual.bits();
    int other = width == RGB_BITS ? RGBW_BITS : RGB_BITS;
    if (bits % width == 0) {
      return fitting(signal, bits, width, other);
    }
    String says =
        "A frame has %d bits, which is no whole number of the part's %d-bit pixels"
            .formatted(bits, width);
    if (usual.whole() == 0 && usual.frames() == 1) {
      return finding(signal, Verdict.UNKNOWN, says + ", but the recording may have cut it.")
          .withFix("Capture from before a frame begins until after it ends.");
    }
    if (bits % other == 0) {
      return finding(
              signal, Verdict.FAIL, says + ", but %d of %d bits.".formatted(bits / other, other))
          .withFix("Set the controller to an LED type with %d bits a pixel.".formatted(width))
          .breaks();
    }
    return finding(signal, Verdict.WARN, says + ": %d bits are left over.".formatted(bits % width))
        .withFix(
            "Padding after the last pixel does no harm. Otherwise check the controller's LED type, and look for a stall or noise.");
  }

  private static Finding fitting(Signal signal, long bits, int width, int other) {
    String says = "A frame of %d bits holds %d × %d bits.".formatted(bits, bits / width, width);
    long odd =
        signal.tally().lengths().stream()
            .filter(length -> length.bits() % width != 0)
            .mapToLong(Framer.Length::whole)
            .sum();
    if (odd > 0) {
      return finding(
              signal,
              Verdict.WARN,
              says
                  + " But %d of the %d frames hold no whole number of pixels."
                      .formatted(odd, signal.tally().frames))
          .withFix("Look for a stall inside those frames, or for noise on the line.");
    }
    return finding(
        signal,
        Verdict.PASS,
        bits % other == 0
            ? says
                + " It would also hold %d × %d, so count the strip's pixels."
                    .formatted(bits / other, other)
            : says);
  }

  private static Finding finding(Signal signal, Verdict verdict, String message) {
    return Finding.of(RULE, signal.channel(), verdict, message);
  }
}
