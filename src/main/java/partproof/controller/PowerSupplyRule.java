package partproof.controller;

import java.util.List;
import partproof.part.Bounds;
import partproof.part.PixelDraw;
import partproof.report.Finding;
import partproof.report.Verdict;

/** The worst-case draw of all outputs against the rating of the supply that feeds them. */
final class PowerSupplyRule {
  private static final String RULE = "controller.psu";

  /** The usual derating of a supply that runs for hours. */
  private static final double SAFE_SHARE = 0.8;

  private PowerSupplyRule() {}

  static Finding check(List<Output> outputs, FittedParts parts, double ratedMilliamps) {
    double draw = 0;
    double limits = 0;
    for (int i = 0; i < outputs.size(); i++) {
      Output output = outputs.get(i);
      Limiter limiter = output.limiter();
      Integer pixels = output.pixels();
      // Outputs that share a limit each take their pixels' share of it.
      double share =
          limiter == null || pixels == null ? 1 : Math.min(1, (double) pixels / limiter.pixels());
      draw +=
          parts
              .on(i + 1)
              .flatMap(part -> PixelDraw.of(part.chosen()))
              .map(each -> CurrentRule.worst(output, each) * share)
              .orElse(Double.NaN);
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
    Verdict verdict =
        draw > ratedMilliamps
            ? Verdict.FAIL
            : draw > ratedMilliamps * SAFE_SHARE ? Verdict.WARN : Verdict.PASS;
    return finding(
            verdict,
            "The pixels can draw "
                + CurrentRule.amps(Math.rint(draw))
                + ", "
                + Math.round(100 * draw / ratedMilliamps)
                + " % of "
                + rating
                + ".")
        .measured(
            Math.rint(draw), Bounds.atMost(ratedMilliamps), ratedMilliamps - Math.rint(draw), "mA")
        .withFix(verdict == Verdict.PASS ? "" : fix);
  }

  private static Finding finding(Verdict verdict, String message) {
    return Finding.of(RULE, ControllerCheck.ALL, verdict, message);
  }
}
