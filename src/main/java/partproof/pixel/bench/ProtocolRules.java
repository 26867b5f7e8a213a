package partproof.pixel.bench;

import java.util.List;
import java.util.Optional;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Verdict;

/** Bits per pixel and colour order, against the sheet. */
final class ProtocolRules {
  private static final String BITS = "bench.bits_per_pixel";
  private static final String ORDER = "bench.color_order";

  private ProtocolRules() {}

  static Finding bits(Part part, Measurement seen, int consumed) {
    String took = "The strip took " + consumed + " bits";
    Optional<Integer> each = seen.bitsPerPixel();
    if (each.isPresent()) {
      return against(
          part,
          BITS,
          Profile.BITS,
          each.get().toString(),
          took + ", " + each.get() + " for each pixel");
    }
    List<String> stated = Profile.values(part, Profile.BITS);
    boolean fits =
        stated.stream()
            .anyMatch(bits -> !bits.matches("[1-9]\\d") || consumed % Integer.parseInt(bits) == 0);
    if (!stated.isEmpty() && !fits) {
      return Finding.of(
          BITS,
          part.mpn(),
          Verdict.FAIL,
          took
              + ", which no number of pixels with the part's "
              + String.join(" or ", stated)
              + " bits gives.");
    }
    return Finding.of(
            BITS,
            part.mpn(),
            Verdict.UNKNOWN,
            took
                + (seen.pixels() == null
                    ? ", but its pixels were not counted."
                    : ", which " + seen.pixels() + " pixels cannot share in whole bytes."))
        .withFix("Count the pixels between the rig's two wires, and give them with --pixels.");
  }

  static Finding colorOrder(Part part, Measurement seen) {
    Optional<String> order = seen.wholeColorOrder();
    if (order.isEmpty()) {
      return Finding.of(
              ORDER,
              part.mpn(),
              Verdict.UNKNOWN,
              seen.colorOrder().isEmpty()
                  ? "Nobody said which colours the strip showed."
                  : "The bytes showed " + seen.colorOrder() + ", which is no colour order.")
          .withFix("Run it again, and watch the first pixel.");
    }
    String shown = "The strip's colour order is " + order.get();
    return part.isDriver()
        ? Finding.of(
                ORDER,
                part.mpn(),
                Verdict.WARN,
                shown + ". The strip's wiring decides that, not this driver.")
            .withFound(order.get())
        : against(part, ORDER, Profile.ORDER, order.get(), shown);
  }

  private static Finding against(Part part, String rule, String key, String value, String found) {
    List<String> stated = Profile.values(part, key);
    boolean agrees = stated.contains(value);
    Finding finding =
        Finding.of(
                rule,
                part.mpn(),
                agrees ? Verdict.PASS : stated.isEmpty() ? Verdict.WARN : Verdict.FAIL,
                found
                    + "; the sheet gives "
                    + (stated.isEmpty() ? "none" : String.join(" or ", stated))
                    + ".")
            .withFound(value)
            .withFix(agrees && stated.size() == 1 ? "" : BenchCheck.ACCEPT);
    return BenchCheck.citing(finding, part, key);
  }
}
