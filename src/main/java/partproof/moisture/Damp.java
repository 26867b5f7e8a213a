package partproof.moisture;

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
public record Damp(int since, Finding cause) {
  Finding judge(Timeline timeline) {
    List<Timeline.Step> uses = timeline.usesAfter(since);
    if (!uses.isEmpty()) {
      return say(
              Verdict.FAIL,
              "It was used at "
                  + uses.stream().map(timeline::when).collect(Collectors.joining(", "))
                  + " without a bake that counts.")
          .withFix("Hold the boards for review. For the rest of the reel: " + timeline.advice());
    }
    if (timeline.bakeAfter(since).isPresent()) {
      return say(Verdict.PASS, "It was baked before use.");
    }
    return timeline.now().place() == Whereabouts.FINISHED
        ? say(Verdict.PASS, "It was not used after that.")
        : say(cause.verdict(), "It must be baked before use.").withFix(timeline.advice());
  }

  private Finding say(Verdict verdict, String outcome) {
    return cause.withVerdict(verdict, cause.message().text() + " " + outcome);
  }
}
