package partproof.moisture.rules;

import java.util.List;
import partproof.moisture.BoardFinding;
import partproof.moisture.Limit;
import partproof.moisture.MoistureRules;
import partproof.moisture.RuleResults;
import partproof.moisture.Timeline;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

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
                    Message.of(
                        "moisture.rules:passes_rule.reflow_pass_boards_allows",
                        timeline.when(pass),
                        number,
                        limit.source(),
                        Figure.format(limit.value()))))
            .measured(number, Bounds.atMost(limit.value()), limit.value() - number, "");
    if (number <= limit.value()) {
      return within;
    }
    // Several placements in a row may be several batches, each with a reflow of its own.
    int batches = pass.placements().size();
    return batches > 0 && number > limit.value() * batches
        ? within
            .withVerdict(Verdict.FAIL, within.message())
            .withFix(Message.of("moisture.rules:passes_rule.hold_boards_review_if"))
        : within
            .withVerdict(
                Verdict.UNKNOWN,
                within.message().then(Message.of("moisture.rules:passes_rule.but_records_do_not")))
            .lacking(Missing.Kind.INPUT, "placed")
            .withFix(Message.of("moisture.rules:passes_rule.record_one_placement_before"));
  }
}
