package partproof.pixel.controller.rules;

import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Part;
import partproof.pixel.PixelDraw;
import partproof.pixel.controller.Limiter;
import partproof.pixel.controller.Output;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Verdict;

/** The firmware's current limit against what the part really draws. */
public final class CurrentRule {
  private static final String RULE = "controller.current";

  /** An estimate this near the sheet's figure is as good as the sheet. */
  private static final double TOLERANCE = 1.05;

  private CurrentRule() {}

  public static Finding check(String subject, Output output, Part part) {
    return PixelDraw.of(part)
        .map(draw -> judge(subject, output, draw).citing(draw.evidence()))
        .orElseGet(() -> Readings.missing(RULE, subject, "electrical.channel_current"));
  }

  private static Finding judge(String subject, Output output, PixelDraw draw) {
    Limiter limiter = output.limiter();
    Integer pixels = output.pixels();
    String fix = output.advice().current(draw.milliamps(), draw.additive());
    if (limiter == null) {
      return pixels == null
          ? Finding.of(
              RULE,
              subject,
              Verdict.UNKNOWN,
              "The file leaves the number of pixels open; each draws up to "
                  + amps(draw.milliamps())
                  + ".")
          : Finding.of(
                  RULE,
                  subject,
                  Verdict.WARN,
                  "Nothing limits the current: "
                      + pixels
                      + " pixels at full white draw up to "
                      + amps(pixels * draw.milliamps())
                      + ".")
              .measured(pixels * draw.milliamps(), Bounds.NONE, null, "mA")
              .withFix("Use a supply and wiring rated for that, or limit it. " + fix);
    }
    if (limiter.limitMilliamps() <= limiter.standbyMilliamps()) {
      return Finding.of(
              RULE,
              subject,
              Verdict.WARN,
              "The limit of "
                  + amps(limiter.limitMilliamps())
                  + " is used up by the "
                  + amps(limiter.standbyMilliamps())
                  + " set aside for the controller and "
                  + limiter.pixels()
                  + " dark pixels, so they stay dark or nearly so.")
          .withFix("Raise the limit to what the supply and wiring can carry, or use fewer pixels.");
    }
    double limit = limiter.limitMilliamps();
    double worst = worst(output, draw);
    boolean over = worst > limit * TOLERANCE;
    String model =
        "The limiter counts "
            + amps(limiter.pixelMilliamps())
            + " a pixel and the part draws up to "
            + amps(draw.milliamps())
            + (draw.additive() ? "" : " for any colour");
    return Finding.of(
            RULE,
            subject,
            over ? Verdict.WARN : Verdict.PASS,
            model
                + ", so the current can reach "
                + amps(worst)
                + " under a limit of "
                + amps(limit)
                + ".")
        .measured(worst, Bounds.atMost(limit), limit - worst, "mA")
        .withFix(over ? fix : "");
  }

  /** The most that the output draws, or all that share its limiter; NaN if its length is open. */
  static double worst(Output output, PixelDraw draw) {
    Limiter limiter = output.limiter();
    Integer pixels = output.pixels();
    if (limiter == null) {
      return pixels == null ? Double.NaN : pixels * draw.milliamps();
    }
    // With dice in series one colour draws as much as white, a third of which the estimate allows.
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
