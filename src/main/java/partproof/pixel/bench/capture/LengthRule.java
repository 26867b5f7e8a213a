package partproof.pixel.bench.capture;

import partproof.part.Key;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Readings;
import partproof.report.Verdict;
import partproof.text.Message;

/** Whether the frames hold a whole number of a part's pixels. */
final class LengthRule {
  static final int RGBW_BITS = 32;
  private static final int RGB_BITS = 24;
  private static final Key BITS = Key.PROTOCOL_BITS_PER_PIXEL;
  private static final String RULE = BITS.id();

  private LengthRule() {}

  static boolean fitsSomePixel(long bits) {
    return bits % RGB_BITS == 0 || bits % RGBW_BITS == 0;
  }

  static Finding check(Signal signal, Part part) {
    return part.parameter(BITS)
        .map(width -> Readings.judge(width, reading -> judge(signal, reading.describe(""))))
        .orElseGet(() -> Readings.missing(RULE, signal.channel(), BITS));
  }

  private static Finding judge(Signal signal, String stated) {
    if (!stated.matches("[1-9]\\d{0,2}")) {
      return Readings.missing(RULE, signal.channel(), BITS);
    }
    int width = Integer.parseInt(stated);
    Framer.Length usual = signal.tally().commonest().orElseThrow();
    long bits = usual.bits();
    int other = width == RGB_BITS ? RGBW_BITS : RGB_BITS;
    if (bits % width == 0) {
      return fitting(signal, bits, width, other);
    }

    if (usual.whole() == 0 && usual.frames() == 1) {
      return finding(
              signal, Verdict.UNKNOWN, Message.of("bench.capture:length_rule.cut", bits, width))
          .lacking(Missing.Kind.MEASUREMENT, RULE)
          .withFix(Message.of("bench.capture:length_rule.capture_from_before_frame"));
    }
    if (bits % other == 0) {
      return finding(
              signal,
              Verdict.FAIL,
              Message.of("bench.capture:length_rule.other_width", bits, width, bits / other, other))
          .withFix(Message.of("bench.capture:length_rule.set_controller_led_type", width))
          .breaks();
    }
    return finding(
            signal,
            Verdict.WARN,
            Message.of("bench.capture:length_rule.left_over", bits, width, bits % width))
        .withFix(Message.of("bench.capture:length_rule.padding_after_last_pixel"));
  }

  private static Finding fitting(Signal signal, long bits, int width, int other) {
    Message says =
        Message.of("bench.capture:length_rule.frame_bits_holds_bits", bits, bits / width, width);
    long odd =
        signal.tally().lengths().stream()
            .filter(length -> length.bits() % width != 0)
            .mapToLong(Framer.Length::whole)
            .sum();
    if (odd > 0) {
      return finding(
              signal,
              Verdict.WARN,
              says.then(
                  Message.of(
                      "bench.capture:length_rule.but_frames_hold_no", odd, signal.tally().frames)))
          .withFix(Message.of("bench.capture:length_rule.look_stall_inside_those"));
    }
    return finding(
        signal,
        Verdict.PASS,
        bits % other == 0
            ? says.then(
                Message.of("bench.capture:length_rule.would_also_hold_so", bits / other, other))
            : says);
  }

  private static Finding finding(Signal signal, Verdict verdict, Message message) {
    return Finding.of(RULE, signal.channel(), verdict, message);
  }
}
