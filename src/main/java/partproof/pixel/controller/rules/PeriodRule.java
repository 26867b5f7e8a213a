package partproof.pixel.controller.rules;

import java.util.Optional;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Part;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.Timing;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Verdict;
import partproof.text.Message;

/** The length of a whole bit, for the sheets that limit it. */
public final class PeriodRule {
  private static final Key KEY = Key.TIMING_PERIOD;

  private PeriodRule() {}

  public static Optional<Finding> check(String subject, Output output, Part part) {
    boolean known =
        output.candidates().stream()
            .allMatch(candidate -> candidate.timing().periods().findAny().isPresent());
    return part.parameter(KEY)
        .filter(limit -> known && limit.reading().bounds().min() != null)
        .map(
            limit ->
                Candidates.judge(
                    output,
                    timing ->
                        Readings.judge(
                            timing.speedOf(part).parameter(KEY).orElse(limit),
                            reading -> judge(subject, timing, reading.bounds()))));
  }

  /** It only warns: the rules on each high and low time hold what a pixel really needs. */
  private static Finding judge(String subject, Timing timing, Bounds bounds) {
    double period = Math.rint(timing.periods().min().orElseThrow());
    Bounds least = new Bounds(bounds.min(), null, null);
    Double margin = least.margin(period);
    boolean brief = margin != null && margin < 0;
    return Finding.of(
            KEY.id(),
            subject,
            brief ? Verdict.WARN : Verdict.PASS,
            Message.of(
                "controller.rules:period_rule.bit_lasts_ns_asks",
                Figure.format(period),
                least.describe("ns")))
        .measured(period, least, margin, "ns");
  }
}
