package partproof.pixel.controller.output;

import java.util.List;
import java.util.Optional;
import partproof.pixel.controller.rules.Candidates;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** Why a firmware does not build or start with a setting, and the change that it would take. */
public record Refusal(Message why, Message fix) {
  private static final String RULE = "controller.outputs";

  public static Optional<Refusal> when(boolean refused, Message why, Message fix) {
    return refused ? Optional.of(new Refusal(why, fix)) : Optional.empty();
  }

  public List<Candidate> on(List<Candidate> candidates) {
    return Candidate.map(candidates, timing -> timing.refused(this));
  }

  /** Empty if every chip and version takes the output. */
  public static Optional<Finding> check(String subject, Output output) {
    return output.candidates().stream().allMatch(each -> each.timing().refusal() == null)
        ? Optional.empty()
        : Optional.of(judge(subject, output));
  }

  private static Finding judge(String subject, Output output) {
    return Candidates.judge(
        output,
        timing -> {
          Refusal refusal = timing.refusal();
          return refusal == null
              ? Finding.of(
                  RULE,
                  subject,
                  Verdict.PASS,
                  Message.of("controller.output:refusal.firmware_takes_these_settings"))
              : Finding.of(
                      RULE,
                      subject,
                      Verdict.FAIL,
                      refusal.why.then(Message.of("controller.output:refusal.so_nothing_sent")))
                  .withFix(refusal.fix)
                  .breaks();
        });
  }
}
