package partproof.pixel.controller.rules;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import partproof.part.Bounds;
import partproof.pixel.PixelDraw;
import partproof.pixel.controller.ControllerCheck;
import partproof.pixel.controller.FittedParts;
import partproof.pixel.controller.output.Limiter;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.Presence;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

/** The worst-case draw of all outputs against the rating of the supply that feeds them. */
public final class PowerSupplyRule {
  private static final String RULE = "controller.psu";

  /** The usual derating of a supply that runs for hours. */
  private static final double SAFE_SHARE = 0.8;

  private PowerSupplyRule() {}

  public static Finding check(List<Output> outputs, FittedParts parts, double ratedMilliamps) {
    double draw = 0;
    double limits = 0;
    DoubleSummaryStatistics conditional = new DoubleSummaryStatistics();
    for (int i = 0; i < outputs.size(); i++) {
      Output output = outputs.get(i);
      Limiter limiter = output.limiter();
      Integer pixels = output.pixels();
      // Outputs that share a limit each take their pixels' share of it.
      double share =
          limiter == null || pixels == null ? 1 : Math.min(1, (double) pixels / limiter.pixels());
      double own =
          parts
              .on(i + 1)
              .flatMap(part -> PixelDraw.of(part.chosen()))
              .map(each -> CurrentRule.worst(output, each) * share)
              .orElse(Double.NaN);
      draw += own;
      conditional.accept(output.presence() == Presence.ONE_OR_NONE ? own : 0);
      limits += limiter == null ? Double.NaN : limiter.limitMilliamps() * share;
    }
    String rating = CurrentRule.amps(ratedMilliamps);
    Message fix =
        Message.of(
            "controller.rules:power_supply_rule.keep_draw_under_current",
            CurrentRule.amps(ratedMilliamps * SAFE_SHARE));
    if (Double.isNaN(draw)) {
      return limits > ratedMilliamps * SAFE_SHARE
          ? finding(
                  Verdict.WARN,
                  Message.of(
                      "controller.rules:power_supply_rule.limit_leaves_no_headroom",
                      CurrentRule.amps(Math.rint(limits)),
                      rating))
              .withFix(fix)
          : finding(
                  Verdict.UNKNOWN,
                  Message.of("controller.rules:power_supply_rule.draw_not_known_part"))
              .withFix(Message.of("controller.rules:power_supply_rule.name_each_output_part"))
              .lacking(
                  Missing.Kind.OPTION,
                  outputs.stream().anyMatch(each -> each.pixels() == null) ? "pixels" : "part");
    }
    Verdict verdict = verdict(draw, ratedMilliamps);
    Message message =
        Message.of(
            "controller.rules:power_supply_rule.pixels_can_draw_supply",
            CurrentRule.amps(Math.rint(draw)),
            Math.round(100 * draw / ratedMilliamps),
            rating);
    // Strips that are set up under conditions may exclude each other.
    double least = draw - conditional.getSum() + conditional.getMax();
    boolean mayBeMore =
        outputs.stream()
            .anyMatch(
                output -> output.presence() == Presence.ONE_OR_MORE && output.limiter() == null);
    if (verdict(least, ratedMilliamps) != verdict || (mayBeMore && verdict != Verdict.FAIL)) {
      return finding(
              Verdict.UNKNOWN,
              message.then(Message.of("controller.rules:power_supply_rule.but_how_many_strips")))
          .withFix(Message.of("controller.rules:power_supply_rule.leave_file_out_give"))
          .lacking(Missing.Kind.OPTION, "pixels");
    }
    return finding(verdict, message)
        .measured(
            Math.rint(draw), Bounds.atMost(ratedMilliamps), ratedMilliamps - Math.rint(draw), "mA")
        .withFix(verdict == Verdict.PASS ? Message.NONE : fix);
  }

  private static Verdict verdict(double draw, double rated) {
    return draw > rated ? Verdict.FAIL : draw > rated * SAFE_SHARE ? Verdict.WARN : Verdict.PASS;
  }

  private static Finding finding(Verdict verdict, Message message) {
    return Finding.of(RULE, ControllerCheck.ALL, verdict, message);
  }
}
