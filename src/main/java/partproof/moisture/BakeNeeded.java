package partproof.moisture;

import partproof.text.Message;
import java.util.List;
import java.util.stream.Collectors;
import partproof.report.Finding;
import partproof.report.Verdict;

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
              Message.of("«It was used at {0} without a bake that counts.»", uses.stream().map(timeline::when).toList()))
          .withFix(Message.of("«Hold the boards for review. For the rest of the reel: {0}»", timeline.advice()));
    }
    if (timeline.bakeAfter(since).isPresent()) {
      return say(Verdict.PASS, Message.of("«It was baked before use.»"));
    }
    return timeline.now().place() == Whereabouts.FINISHED
        ? say(Verdict.PASS, Message.of("«It was not used after that.»"))
        : say(cause.verdict(), Message.of("«It must be baked before use.»")).withFix(timeline.advice());
  }

  private Finding say(Verdict verdict, Message outcome) {
    return cause.withVerdict(verdict, cause.message().then(outcome));
  }
}
