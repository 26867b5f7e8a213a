package partproof.pixel.substitute;

import java.util.List;
import java.util.Objects;
import partproof.part.Key;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.sourcing.compare.Assessment;
import partproof.sourcing.compare.Assessment.Concern;
import partproof.sourcing.compare.Pair;
import partproof.text.Message;

/** Whether the same bytes give the same colours. */
public final class ColourOrderRule {
  private static final String RULE = "substitute.color_order";

  private ColourOrderRule() {}

  public static Assessment assess(Pair pair) {
    return new Assessment(
        check(pair).breaks(), Concern.FIRMWARE, Message.of("pixel.substitute:topic.colour_order"));
  }

  private static Finding check(Pair pair) {
    if (pair.either(Part::isDriver)) {
      return pair.finding(
              RULE,
              Verdict.UNKNOWN,
              Message.of("pixel.substitute:colour_order_rule.driver_ic_wiring_leds"))
          .withFix(Message.of("pixel.substitute:colour_order_rule.show_red_green_blue"))
          .lacking(Missing.Kind.MEASUREMENT, Key.PROTOCOL_COLOR_ORDER.id());
    }
    Finding order =
        same(
            pair,
            Key.PROTOCOL_COLOR_ORDER,
            Message.of("pixel.substitute:colour_order_rule.colour_order"));
    Finding bits =
        same(
            pair,
            Key.PROTOCOL_BITS_PER_PIXEL,
            Message.of("pixel.substitute:colour_order_rule.bits_per_pixel"));
    Finding both = Pair.combined(List.of(order, bits));
    return order.verdict() == Verdict.FAIL && bits.verdict() == Verdict.FAIL
        ? both.withFix(
            Message.of("pixel.substitute:colour_order_rule.both_fixes", order.fix(), bits.fix()))
        : both;
  }

  private static Finding same(Pair pair, Key key, Message what) {
    return pair.judge(
        RULE,
        key,
        (was, now) ->
            Objects.equals(was.value(), now.value())
                ? pair.finding(
                    RULE,
                    Verdict.PASS,
                    Message.of("pixel.substitute:colour_order_rule.same", what, now.value()))
                : pair.finding(
                        RULE,
                        Verdict.FAIL,
                        Message.of(
                            "pixel.substitute:colour_order_rule.differs",
                            what,
                            now.value(),
                            was.value()))
                    .withFix(
                        Message.of("pixel.substitute:colour_order_rule.set", what, now.value())));
  }
}
