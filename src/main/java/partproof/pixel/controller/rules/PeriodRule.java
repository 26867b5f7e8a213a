package partproof.pixel.controller.rules;

import java.util.Optional;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Part;
import partproof.pixel.controller.Output;
import partproof.pixel.controller.Timing;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Verdict;

/** The length of a whole bit, for the sheets that limit it. */
public final class PeriodRule {
  private static final String RULE = "timing.period";

  private PeriodRule() {}

  public static Optional<Finding> check(String subject, Output output, Part part) {
    boolean known =
        output.candidates().stream()
            .allMatch(candidate -> candidate.timing().periods().findAny().isPresent());
    return part.parameter(RULE)
        .filter(limit -> known && limit.reading().bounds().min() != null)
        .map(
            limit ->
                Candidates.judge(
                    output,
                    timing ->
                        Readings.judge(
                            timing.speedOf(part).parameter(RULE).orElse(limit),
                            reading -> judge(subject, timing, reading.bounds()))));
  }

  /** It only warns: the rules on each high and low time hold what a pixel really needs. */
  private static Finding judge(String subject, Timing timing, Bounds bounds) {
    double period = Math.rint(timing.periods().min().orElseThrow());
    Bounds least = new Bounds(bounds.min(), null, null);
    Double margin = least.margin(period);
    boolean brief = margin != null && margin < 0;
    return Finding.of(
            RULE,
            subject,
            brief ? Verdict.WARN : Verdict.PASS,
            "A bit lasts "
                + Figure.format(period)
                + " ns; the sheet asks for "
                + least.describe("ns")
                + ".")
        .measured(period, least, margin, "ns");
  }
}
