package partproof.pixel.controller.rules;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import partproof.part.Bounds;
import partproof.part.FieldReport;
import partproof.part.Figure;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.Pulse;
import partproof.pixel.controller.output.Time;
import partproof.pixel.controller.output.Timing;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Verdict;
import partproof.text.Message;

/** The gap between frames against the time that the part needs to latch one. */
public final class ResetRule {
  private static final Pulse RESET = Pulse.RESET;

  private ResetRule() {}

  public static Finding check(String subject, Output output, Part part) {
    return part.parameter(RESET.key())
        .map(
            limit ->
                Candidates.judge(
                    output,
                    timing ->
                        DocumentedSetups.weigh(
                            judge(subject, output, timing, limit, part), timing, RESET, part)))
        .orElseGet(() -> Readings.missing(RESET.rule(), subject, RESET.key()));
  }

  /** Where the sheet's readings differ, a measurement of the real part decides between them. */
  private static Finding judge(
      String subject, Output output, Timing timing, Parameter limit, Part part) {
    Finding bySheet =
        Readings.judge(limit, reading -> judge(subject, output, timing, reading.bounds()));
    Optional<Reading> measured = FieldReport.of(part, RESET.key(), FieldReport.Claim.TAKES);
    if (bySheet.verdict() != Verdict.UNKNOWN
        || limit.alternatives().isEmpty()
        || measured.isEmpty()) {
      return bySheet;
    }
    Verdict byField = judge(subject, output, timing, measured.get().bounds()).verdict();
    Finding strictest = judge(subject, output, timing, limit.strictest());
    return byField == Verdict.UNKNOWN
        ? bySheet
        : strictest
            .withVerdict(
                byField.worse(Verdict.WARN),
                Message.sentences(List.of(bySheet.message(), FieldReport.cite(measured.get()))))
            .citing(measured.get().mainEvidence());
  }

  private static Finding judge(String subject, Output output, Timing timing, Bounds limit) {
    Figure least = limit.min();
    if (least == null) {
      return Readings.missing(RESET.rule(), subject, RESET.key());
    }
    double needed = least.constant();
    Finding enforced =
        Candidates.judgeTime(
            subject, timing, RESET, time -> enforced(subject, timing, time, needed));
    if (enforced.verdict() == Verdict.PASS) {
      return enforced;
    }
    double sending = stillSending(output, timing);
    double paused = timing.pause() - sending;
    if (paused >= needed) {
      Bounds atLeast = Bounds.atLeast(needed);
      return Finding.of(
              RESET.rule(),
              subject,
              Verdict.PASS,
              Message.of(
                  "controller.rules:reset_rule.program_fixed_delay_leaves",
                  new Time(paused, true),
                  atLeast.describe("ns")))
          .measured(paused, atLeast, paused - needed, "ns");
    }
    double rate =
        Math.min(
            timing.topRate(),
            Objects.requireNonNullElse(output.frameRate(), Double.POSITIVE_INFINITY));
    double idle = 1e9 / rate - output.dataNanos(timing).orElse(Double.POSITIVE_INFINITY);
    Finding finding =
        idle >= needed
            ? enforced.withVerdict(
                Verdict.WARN,
                enforced
                    .message()
                    .then(
                        Message.of(
                            "controller.rules:reset_rule.only_limit_frames_second",
                            Figure.format(rate))))
            : enforced.verdict() == Verdict.FAIL
                ? enforced.adding(Message.of("controller.rules:reset_rule.frames_sent_back_back"))
                : enforced;
    return finding.withFix(
        output.advice().reset(needed, needed + (Double.isFinite(sending) ? sending : 0)));
  }

  /** Most drivers send in the background, so the frame's data uses up the start of the delay. */
  private static double stillSending(Output output, Timing timing) {
    return timing.waitsForData() ? 0 : output.dataNanos(timing).orElse(Double.POSITIVE_INFINITY);
  }

  private static Finding enforced(String subject, Timing timing, Time time, double needed) {
    Bounds atLeast = Bounds.atLeast(needed);
    Message says =
        Message.of(
            "controller.rules:reset_rule.driver_waits_between_frames",
            timing.name(),
            time,
            atLeast.describe("ns"));
    return Finding.of(
            RESET.rule(), subject, time.nanos() >= needed ? Verdict.PASS : Verdict.FAIL, says)
        .measured(time.nanos(), atLeast, time.nanos() - needed, "ns");
  }
}
