package partproof.moisture.rules;

import partproof.text.Message;
import partproof.report.Missing;
import java.util.List;
import partproof.moisture.BoardFinding;
import partproof.moisture.Limit;
import partproof.moisture.MoistureRules;
import partproof.moisture.RuleResults;
import partproof.moisture.Timeline;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.report.Finding;
import partproof.report.Verdict;

/** How often the same boards went through the oven. */
public final class PassesRule {
  public static final String RULE = "reflow.passes";

  private PassesRule() {}

  public static void check(Timeline timeline, RuleResults results) {
    Limit limit = timeline.rules().passes();
    results.addEach(
        timeline.passes().stream()
            .filter(
                pass -> pass.number() > 1 || !limit.source().equals(MoistureRules.QUALIFICATION))
            .map(pass -> new BoardFinding(judge(timeline, pass, limit), List.of(pass.step())))
            .toList());
  }

  /** Whether the records show that every board of this pass has had all that it may. */
  public static boolean isLast(Timeline.Pass pass, Limit limit) {
    return !pass.placements().isEmpty()
        && pass.number() >= limit.value() * pass.placements().size();
  }

  private static Finding judge(Timeline timeline, Timeline.Pass pass, Limit limit) {
    int number = pass.number();
    Finding within =
        limit
            .cite(
                timeline.finding(
                    RULE,
                    Verdict.PASS,
                    Message.of("«The reflow of {0} was pass {1} of its boards; {2} allows {3}.»", timeline.when(pass), number, limit.source(), Figure.format(limit.value()))))
            .measured(number, Bounds.atMost(limit.value()), limit.value() - number, "");
    if (number <= limit.value()) {
      return within;
    }
    // Several placements in a row may be several batches, each with a reflow of its own.
    int batches = pass.placements().size();
    return batches > 0 && number > limit.value() * batches
        ? within
            .withVerdict(Verdict.FAIL, within.message())
            .withFix(
                Message.of("«Hold the boards for review. If they were other boards, record their placement.»"))
        : within
            .withVerdict(
                Verdict.UNKNOWN,
                within.message().then(Message.of("«But the records do not show whether they were the same boards.»"))).lacking(Missing.Kind.INPUT, "placed")
            .withFix(Message.of("«Record one placement before the first reflow of each batch.»"));
  }
}
