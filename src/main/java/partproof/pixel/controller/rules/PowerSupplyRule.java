package partproof.pixel.controller.rules;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import partproof.part.Bounds;
import partproof.pixel.PixelDraw;
import partproof.pixel.controller.ControllerCheck;
import partproof.pixel.controller.FittedParts;
import partproof.pixel.controller.Limiter;
import partproof.pixel.controller.Output;
import partproof.pixel.controller.Presence;
import partproof.report.Finding;
import partproof.report.Verdict;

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
    String rating = "the supply's " + CurrentRule.amps(ratedMilliamps);
    String fix =
        "Keep the draw under "
            + CurrentRule.amps(ratedMilliamps * SAFE_SHARE)
            + " with a current limit, or use a larger supply.";
    if (Double.isNaN(draw)) {
      return limits > ratedMilliamps * SAFE_SHARE
          ? finding(
                  Verdict.WARN,
                  "The limit of "
                      + CurrentRule.amps(Math.rint(limits))
                      + " leaves no headroom under "
                      + rating
                      + ", and how the parts draw current is not known.")
              .withFix(fix)
          : finding(
                  Verdict.UNKNOWN,
                  "The draw is not known: a part, its channel current or the number of pixels is missing.")
              .withFix("Name each output's part, and give --pixels if the file leaves it open.");
    }
    Verdict verdict = verdict(draw, ratedMilliamps);
    String message =
        "The pixels can draw "
            + CurrentRule.amps(Math.rint(draw))
            + ", "
            + Math.round(100 * draw / ratedMilliamps)
            + " % of "
            + rating
            + ".";
    // Strips that are set up under conditions may exclude each other.
    double least = draw - conditional.getSum() + conditional.getMax();
    boolean mayBeMore =
        outputs.stream()
            .anyMatch(
                output -> output.presence() == Presence.ONE_OR_MORE && output.limiter() == null);
    if (verdict(least, ratedMilliamps) != verdict || (mayBeMore && verdict != Verdict.FAIL)) {
      return finding(
              Verdict.UNKNOWN,
              message + " But how many strips are set up is known only at run time.")
          .withFix("Leave the file out, and give the number of all pixels with --pixels.");
    }
    return finding(verdict, message)
        .measured(
            Math.rint(draw), Bounds.atMost(ratedMilliamps), ratedMilliamps - Math.rint(draw), "mA")
        .withFix(verdict == Verdict.PASS ? "" : fix);
  }

  private static Verdict verdict(double draw, double rated) {
    return draw > rated ? Verdict.FAIL : draw > rated * SAFE_SHARE ? Verdict.WARN : Verdict.PASS;
  }

  private static Finding finding(Verdict verdict, String message) {
    return Finding.of(RULE, ControllerCheck.ALL, verdict, message);
  }
}
