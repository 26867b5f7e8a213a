package partproof.controller;

import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Verdict;

/** The gap between frames against the time that the part needs to latch one. */
final class ResetRule {
  private static final Pulse RESET = Pulse.RESET;

  private ResetRule() {}

  static Finding check(String subject, Output output, Part part) {
    return part.parameter(RESET.key())
        .map(
            limit ->
                Candidates.judge(
                    output,
                    timing ->
                        Candidates.judgeTime(
                            subject,
                            timing,
                            RESET,
                            time ->
                                Readings.judge(
                                    limit,
                                    reading ->
                                        judge(subject, output, timing, time, reading.bounds())))))
        .orElseGet(() -> Readings.missing(RESET.key(), subject, RESET.key()));
  }

  private static Finding judge(
      String subject, Output output, Timing timing, Time enforced, Bounds limit) {
    Figure least = limit.min();
    if (least == null) {
      return Readings.missing(RESET.key(), subject, RESET.key());
    }
    double needed = least.constant();
    Bounds atLeast = Bounds.atLeast(needed);
    String says =
        "The driver ("
            + timing.driver()
            + ") waits "
            + enforced
            + " between frames, and the part needs "
            + atLeast.describe("ns");
    Finding finding =
        Finding.of(RESET.key(), subject, Verdict.PASS, says + ".")
            .measured(enforced.nanos(), atLeast, enforced.nanos() - needed, "ns");
    if (enforced.nanos() >= needed) {
      return finding;
    }
    Double rate = output.frameRate();
    double idle =
        rate == null ? 0 : 1e9 / rate - output.dataNanos(timing).orElse(Double.POSITIVE_INFINITY);
    return (rate != null && idle >= needed
            ? finding.withVerdict(
                Verdict.WARN,
                says
                    + ". Only the limit of "
                    + Figure.format(rate)
                    + " frames a second leaves enough.")
            : finding.withVerdict(
                Verdict.FAIL, says + ", so frames sent back to back may run together."))
        .withFix(output.advice().reset(needed));
  }
}
