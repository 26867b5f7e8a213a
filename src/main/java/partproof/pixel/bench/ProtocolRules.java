package partproof.pixel.bench;

import java.util.List;
import java.util.Optional;
import partproof.part.Key;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

/** Bits per pixel and colour order, against the sheet. */
final class ProtocolRules {
  private static final String BITS = "bench.bits_per_pixel";
  private static final String ORDER = "bench.color_order";

  private ProtocolRules() {}

  static Finding bits(Part part, Measurement seen, int consumed) {

    Optional<Integer> each = seen.bitsPerPixel();
    if (each.isPresent()) {
      return against(
          part,
          BITS,
          Key.PROTOCOL_BITS_PER_PIXEL,
          each.get().toString(),
          Message.of("bench:protocol_rules.bits", consumed, each.get()));
    }
    List<String> stated = StatedProtocol.values(part, Key.PROTOCOL_BITS_PER_PIXEL);
    boolean fits =
        stated.stream()
            .anyMatch(bits -> !bits.matches("[1-9]\\d") || consumed % Integer.parseInt(bits) == 0);
    if (!stated.isEmpty() && !fits) {
      return Finding.of(
          BITS,
          part.mpn(),
          Verdict.FAIL,
          Message.of("bench:protocol_rules.no_whole_pixels", consumed, Message.either(stated)));
    }
    return Finding.of(
            BITS,
            part.mpn(),
            Verdict.UNKNOWN,
            seen.pixels() == null
                ? Message.of("bench:protocol_rules.uncounted", consumed)
                : Message.of("bench:protocol_rules.no_whole_bytes", consumed, seen.pixels()))
        .withFix(Message.of("bench:protocol_rules.count_pixels_between_rig"))
        .lacking(Missing.Kind.OPTION, "pixels");
  }

  static Finding colorOrder(Part part, Measurement seen) {
    Optional<String> order = seen.wholeColorOrder();
    if (order.isEmpty()) {
      return Finding.of(
              ORDER,
              part.mpn(),
              Verdict.UNKNOWN,
              seen.colorOrder().isEmpty()
                  ? Message.of("bench:protocol_rules.nobody_said_which_colours")
                  : Message.of("bench:protocol_rules.bytes_showed_which_no", seen.colorOrder()))
          .withFix(Message.of("bench:protocol_rules.run_again_watch_first"))
          .lacking(Missing.Kind.MEASUREMENT, Key.PROTOCOL_COLOR_ORDER.id());
    }

    return part.isDriver()
        ? Finding.of(
                ORDER,
                part.mpn(),
                Verdict.WARN,
                Message.of("bench:protocol_rules.wired_order", order.get()))
            .withFound(order.get())
        : against(
            part,
            ORDER,
            Key.PROTOCOL_COLOR_ORDER,
            order.get(),
            Message.of("bench:protocol_rules.order", order.get()));
  }

  private static Finding against(Part part, String rule, Key key, String value, Message found) {
    List<String> stated = StatedProtocol.values(part, key);
    boolean agrees = stated.contains(value);
    Finding finding =
        Finding.of(
                rule,
                part.mpn(),
                agrees ? Verdict.PASS : stated.isEmpty() ? Verdict.WARN : Verdict.FAIL,
                stated.isEmpty()
                    ? Message.of("bench:protocol_rules.gives_none", found)
                    : Message.of("bench:protocol_rules.gives", found, Message.either(stated)))
            .withFound(value)
            .withFix(agrees && stated.size() == 1 ? Message.NONE : BenchCheck.ACCEPT);
    return BenchCheck.citing(finding, part, key);
  }
}
