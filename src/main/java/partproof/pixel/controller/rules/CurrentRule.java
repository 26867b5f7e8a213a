package partproof.pixel.controller.rules;

import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Part;
import partproof.pixel.PixelDraw;
import partproof.pixel.controller.output.Limiter;
import partproof.pixel.controller.output.Output;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Readings;
import partproof.report.Verdict;
import partproof.text.Message;

/** The firmware's current limit against what the part really draws. */
public final class CurrentRule {
  private static final String RULE = "controller.current";

  /** An estimate this near the sheet's figure is as good as the sheet. */
  private static final double TOLERANCE = 1.05;

  private CurrentRule() {}

  public static Finding check(String subject, Output output, Part part) {
    return PixelDraw.of(part)
        .map(draw -> judge(subject, output, draw).citing(draw.evidence()))
        .orElseGet(() -> Readings.missing(RULE, subject, Key.ELECTRICAL_CHANNEL_CURRENT));
  }

  private static Finding judge(String subject, Output output, PixelDraw draw) {
    Limiter limiter = output.limiter();
    Integer pixels = output.pixels();
    Message fix = output.advice().current(draw.milliamps(), draw.additive());
    if (limiter == null) {
      return pixels == null
          ? Finding.of(
                  RULE,
                  subject,
                  Verdict.UNKNOWN,
                  Message.of(
                      "controller.rules:current_rule.file_leaves_number_pixels",
                      amps(draw.milliamps())))
              .lacking(Missing.Kind.OPTION, "pixels")
          : Finding.of(
                  RULE,
                  subject,
                  Verdict.WARN,
                  Message.of(
                      "controller.rules:current_rule.nothing_limits_current_pixels",
                      pixels,
                      amps(pixels * draw.milliamps())))
              .measured(pixels * draw.milliamps(), Bounds.NONE, null, "mA")
              .withFix(
                  Message.of("controller.rules:current_rule.use_supply_wiring_rated").then(fix));
    }
    if (limiter.limitMilliamps() <= limiter.standbyMilliamps()) {
      return Finding.of(
              RULE,
              subject,
              Verdict.WARN,
              Message.of(
                  "controller.rules:current_rule.limit_used_up_set",
                  amps(limiter.limitMilliamps()),
                  amps(limiter.standbyMilliamps()),
                  limiter.pixels()))
          .withFix(Message.of("controller.rules:current_rule.raise_limit_what_supply"));
    }
    double limit = limiter.limitMilliamps();
    double worst = worst(output, draw);
    boolean over = worst > limit * TOLERANCE;
    String counted = amps(limiter.pixelMilliamps());
    Message says =
        draw.additive()
            ? Message.of(
                "controller.rules:current_rule.limited",
                counted,
                amps(draw.milliamps()),
                amps(worst),
                amps(limit))
            : Message.of(
                "controller.rules:current_rule.limited_in_series",
                counted,
                amps(draw.milliamps()),
                amps(worst),
                amps(limit));
    return Finding.of(RULE, subject, over ? Verdict.WARN : Verdict.PASS, says)
        .measured(worst, Bounds.atMost(limit), limit - worst, "mA")
        .withFix(over ? fix : Message.NONE);
  }

  /** The most that the output draws, or all that share its limiter; NaN if its length is open. */
  static double worst(Output output, PixelDraw draw) {
    Limiter limiter = output.limiter();
    Integer pixels = output.pixels();
    if (limiter == null) {
      return pixels == null ? Double.NaN : pixels * draw.milliamps();
    }
    // Where the dice are in series, one colour draws as much as white, but the limiter counts a
    // third.
    double estimate = limiter.pixelMilliamps() / (limiter.additive() && !draw.additive() ? 3 : 1);
    return Math.rint(
        Math.min(
            limiter.pixels() * draw.milliamps(),
            limiter.limitMilliamps() * draw.milliamps() / estimate));
  }

  static String amps(double milliamps) {
    return milliamps < 1000
        ? Figure.format(milliamps) + " mA"
        : Figure.format(Math.rint(milliamps / 10) / 100) + " A";
  }
}
