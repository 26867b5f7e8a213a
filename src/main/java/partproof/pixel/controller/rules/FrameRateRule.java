package partproof.pixel.controller.rules;

import java.util.Optional;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Part;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.Pulse;
import partproof.pixel.controller.output.Time;
import partproof.pixel.controller.output.Timing;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

/** Whether the wire can carry the frame rate that is asked for. */
public final class FrameRateRule {
  private static final String RULE = "controller.frame_rate";

  private FrameRateRule() {}

  /** Empty where the length of a frame is not known and no rate is asked for. */
  public static Optional<Finding> check(String subject, Output output, Part part) {
    if (output.candidates().stream()
        .anyMatch(candidate -> output.dataNanos(candidate.timing()).isEmpty())) {
      return Optional.ofNullable(output.frameRate())
          .map(
              rate ->
                  Finding.of(
                          RULE,
                          subject,
                          Verdict.UNKNOWN,
                          Message.of("controller.rules:frame_rate_rule.length_frame_not_known"))
                      .lacking(Missing.Kind.OPTION, lacking(output)));
    }
    double latch =
        part.parameter(Key.TIMING_RESET)
            .map(p -> p.reading().bounds().min())
            .map(Figure::constant)
            .orElse(0.0);
    return Optional.of(Candidates.judge(output, timing -> judge(subject, output, timing, latch)));
  }

  private static String lacking(Output output) {
    return output.pixels() == null
        ? "pixels"
        : output.runs().stream().anyMatch(run -> run.bits() == null) ? "order" : "t0h";
  }

  private static Finding judge(String subject, Output output, Timing timing, double latch) {
    double frame =
        output.dataNanos(timing).orElseThrow()
            + Math.max(latch, timing.time(Pulse.RESET).map(Time::nanos).orElse(0.0));
    int reachable = (int) (1e9 / frame);
    String millis = Figure.format(Math.rint(frame / 1e4) / 100);
    Double asked = output.frameRate();
    if (asked == null) {
      return Finding.of(
          RULE,
          subject,
          Verdict.PASS,
          Message.of("controller.rules:frame_rate_rule.allows", millis, reachable));
    }
    boolean tooFast = asked > reachable;
    return Finding.of(
            RULE,
            subject,
            tooFast ? Verdict.WARN : Verdict.PASS,
            Message.of(
                "controller.rules:frame_rate_rule.allows_and_asked",
                millis,
                reachable,
                Figure.format(asked)))
        .measured(asked, Bounds.atMost(reachable), reachable - asked, "fps")
        .withFix(tooFast ? output.advice().frameRate(reachable) : Message.NONE);
  }
}
