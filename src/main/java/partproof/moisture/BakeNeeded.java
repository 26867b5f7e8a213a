package partproof.moisture;

import java.util.List;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/**
 * A reason why a reel must be baked before it is used again.
 *
 * @param since the index of the event that showed it
 * @param cause says what was found, with the verdict that holds while the reel waits for its bake
 */
public record BakeNeeded(int since, Finding cause) {
  Finding judge(Timeline timeline) {
    List<Timeline.Step> uses = timeline.usesAfter(since);
    if (!uses.isEmpty()) {
      return say(
              Verdict.FAIL,
              Message.of(
                  "moisture:bake_needed.used_without_bake_counts",
                  uses.stream().map(timeline::when).toList()))
          .withFix(Message.of("moisture:bake_needed.hold_boards_review_rest", timeline.advice()));
    }
    if (timeline.bakeAfter(since).isPresent()) {
      return say(Verdict.PASS, Message.of("moisture:bake_needed.baked_before_use"));
    }
    return timeline.now().place() == Whereabouts.FINISHED
        ? say(Verdict.PASS, Message.of("moisture:bake_needed.not_used_after"))
        : say(cause.verdict(), Message.of("moisture:bake_needed.must_baked_before_use"))
            .withFix(timeline.advice());
  }

  private Finding say(Verdict verdict, Message outcome) {
    return cause.withVerdict(verdict, cause.message().then(outcome));
  }
}
