package partproof.moisture.rules;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import partproof.moisture.BoardFinding;
import partproof.moisture.Deadline;
import partproof.moisture.EventKind;
import partproof.moisture.Hours;
import partproof.moisture.Limit;
import partproof.moisture.RuleResults;
import partproof.moisture.Timeline;
import partproof.moisture.Whereabouts;
import partproof.part.Key;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

/** Time on paste, and time between two passes of the same boards. */
public final class PlacementRule {
  private static final String RULE = "msl.placement";

  private PlacementRule() {}

  public static void check(Timeline timeline, RuleResults results) {
    Optional<Limit> onPaste = timeline.rules().most(Key.MSL_TIME_ON_PASTE);
    Optional<Limit> betweenPasses = timeline.rules().most(Key.MSL_BETWEEN_PASSES);
    List<BoardFinding> placements = new ArrayList<>();
    List<BoardFinding> waits = new ArrayList<>();
    for (Timeline.Pass pass : timeline.passes()) {
      Timeline.Step before = pass.before();
      if (before != null && before.is(EventKind.REFLOWED)) {
        betweenPasses.ifPresent(
            limit ->
                waits.add(new BoardFinding(between(timeline, before, pass, limit), pass.uses())));
      } else {
        onPaste.ifPresent(
            limit ->
                placements.add(
                    new BoardFinding(
                        before == null
                            ? unrecorded(timeline, pass, limit)
                            : onPaste(timeline, before, pass.step().time(), limit),
                        pass.uses())));
      }
    }
    if (onPaste.isPresent()) {
      for (Timeline.Step placed : timeline.onPaste()) {
        placements.add(
            new BoardFinding(
                onPaste(timeline, placed, timeline.now().time(), onPaste.get()), List.of(placed)));
        results.deadline(placed.time(), onPaste.get().value(), Deadline.Task.REFLOW_BOARDS);
      }
    }
    results.addEach(placements);
    results.addEach(waits);
  }

  private static Finding onPaste(
      Timeline timeline, Timeline.Step placed, Instant until, Limit limit) {
    double hours = Hours.between(placed.time(), until);
    return judge(
        timeline,
        hours,
        limit,
        Message.of(
            "moisture.rules:placement_rule.parts_placed_lay_paste",
            timeline.when(placed),
            Hours.describe(hours),
            limit.allows()));
  }

  private static Finding unrecorded(Timeline timeline, Timeline.Pass pass, Limit limit) {
    Instant out =
        timeline.steps().stream()
            .limit(pass.step().index())
            .filter(step -> step.place() != Whereabouts.FLOOR)
            .reduce((first, second) -> second)
            .map(Timeline.Step::time)
            .orElse(Instant.EPOCH);
    double hours = Hours.between(out, pass.step().time());
    return hours <= limit.value()
        ? judge(
            timeline,
            hours,
            limit,
            Message.of(
                "moisture.rules:placement_rule.parts_lay_paste_most",
                Hours.describe(hours),
                limit.allows()))
        : limit
            .cite(
                timeline.finding(
                    RULE,
                    Verdict.UNKNOWN,
                    Message.of(
                        "moisture.rules:placement_rule.no_placement_recorded_before",
                        timeline.when(pass.step()),
                        limit.allows())))
            .lacking(Missing.Kind.INPUT, "placed")
            .withFix(Message.of("moisture.rules:placement_rule.record_when_parts_were"));
  }

  private static Finding between(
      Timeline timeline, Timeline.Step first, Timeline.Pass second, Limit limit) {
    double waited = Hours.between(first.time(), second.step().time());
    Finding finding =
        judge(
            timeline,
            waited,
            limit,
            Message.of(
                "moisture.rules:placement_rule.pass_came_after_one",
                timeline.when(second),
                Hours.describe(waited),
                limit.allows()));
    if (waited <= limit.value() || second.step().place() != Whereabouts.FLOOR) {
      return finding;
    }
    Instant since =
        timeline.bakes().stream()
            .filter(
                bake ->
                    bake.counts()
                        && bake.end() > first.index()
                        && bake.end() < second.step().index())
            .map(bake -> timeline.steps().get(bake.end()).time())
            .reduce(first.time(), (earlier, later) -> later);
    double out =
        timeline.spells().stream()
            .filter(
                spell -> !spell.from().isBefore(since) && !spell.to().isAfter(second.step().time()))
            .mapToDouble(spell -> spell.toHours() - spell.fromHours())
            .sum();
    return Hours.rounded(out) > limit.value()
        ? finding
        : finding
            .withVerdict(
                Verdict.WARN,
                finding
                    .message()
                    .then(Message.of("moisture.rules:placement_rule.holds_only_if_boards")))
            .withFix(Message.NONE);
  }

  private static Finding judge(Timeline timeline, double hours, Limit limit, Message message) {
    boolean late = hours > limit.value();
    return limit
        .measure(timeline.finding(RULE, late ? Verdict.FAIL : Verdict.PASS, message), hours)
        .withFix(
            late ? Message.of("moisture.rules:placement_rule.hold_boards_review") : Message.NONE);
  }
}
