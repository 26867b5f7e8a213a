package partproof.pixel.controller;

import java.util.List;
import java.util.Optional;
import partproof.pixel.controller.rules.Candidates;
import partproof.report.Finding;
import partproof.report.Verdict;

/** Why a firmware does not build or start with a setting, and the change that it would take. */
public record Refusal(String why, String fix) {
  private static final String RULE = "controller.outputs";

  public static Optional<Refusal> when(boolean refused, String why, String fix) {
    return refused ? Optional.of(new Refusal(why, fix)) : Optional.empty();
  }

  public List<Candidate> on(List<Candidate> candidates) {
    return Candidate.map(candidates, timing -> timing.refused(this));
  }

  /** Empty if every chip and version takes the output. */
  static Optional<Finding> check(String subject, Output output) {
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
              ? Finding.of(RULE, subject, Verdict.PASS, "The firmware takes these settings.")
              : Finding.of(RULE, subject, Verdict.FAIL, refusal.why + " So nothing is sent.")
                  .withFix(refusal.fix)
                  .breaks();
        });
  }
}
