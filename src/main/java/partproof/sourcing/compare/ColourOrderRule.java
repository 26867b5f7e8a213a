package partproof.sourcing.compare;

import java.util.List;
import java.util.Objects;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Verdict;

/** Whether the same bytes give the same colours. */
final class ColourOrderRule {
  static final String RULE = "substitute.color_order";

  private ColourOrderRule() {}

  static Finding check(Pair pair) {
    if (pair.either(Part::isDriver)) {
      return pair.finding(
              RULE,
              Verdict.UNKNOWN,
              "With a driver IC, the wiring to its LEDs decides the colour order.")
          .withFix("Show red, green and blue in turn on a sample.");
    }
    Finding order = same(pair, "protocol.color_order", "colour order");
    Finding bits = same(pair, "protocol.bits_per_pixel", "bits per pixel");
    Finding both = Pair.combined(List.of(order, bits));
    return order.verdict() == Verdict.FAIL && bits.verdict() == Verdict.FAIL
        ? both.withFix(order.fix().text() + " " + bits.fix().text())
        : both;
  }

  private static Finding same(Pair pair, String key, String what) {
    return pair.judge(
        RULE,
        key,
        (was, now) ->
            Objects.equals(was.value(), now.value())
                ? pair.finding(
                    RULE, Verdict.PASS, "The " + what + " is " + now.value() + " for both.")
                : pair.finding(
                        RULE,
                        Verdict.FAIL,
                        "The " + what + " is " + now.value() + ", not " + was.value() + ".")
                    .withFix("Set the " + what + " to " + now.value() + "."));
  }
}
