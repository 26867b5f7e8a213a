package partproof.pixel.controller.rules;

import java.util.Optional;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Part;
import partproof.pixel.controller.Output;
import partproof.pixel.controller.Pulse;
import partproof.pixel.controller.Time;
import partproof.pixel.controller.Timing;
import partproof.report.Finding;
import partproof.report.Verdict;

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
                      RULE, subject, Verdict.UNKNOWN, "The length of a frame is not known."));
    }
    double latch =
        part.parameter("timing.reset")
            .map(p -> p.reading().bounds().min())
            .map(Figure::constant)
            .orElse(0.0);
    return Optional.of(Candidates.judge(output, timing -> judge(subject, output, timing, latch)));
  }

  private static Finding judge(String subject, Output output, Timing timing, double latch) {
    double frame =
        output.dataNanos(timing).orElseThrow()
            + Math.max(latch, timing.time(Pulse.RESET).map(Time::nanos).orElse(0.0));
    int reachable = (int) (1e9 / frame);
    String says =
        "A frame takes "
            + Figure.format(Math.rint(frame / 1e4) / 100)
            + " ms, which allows "
            + reachable
            + " a second";
    Double asked = output.frameRate();
    if (asked == null) {
      return Finding.of(RULE, subject, Verdict.PASS, says + ".");
    }
    boolean tooFast = asked > reachable;
    return Finding.of(
            RULE,
            subject,
            tooFast ? Verdict.WARN : Verdict.PASS,
            says + "; " + Figure.format(asked) + " are asked for.")
        .measured(asked, Bounds.atMost(reachable), reachable - asked, "fps")
        .withFix(tooFast ? output.advice().frameRate(reachable) : "");
  }
}
