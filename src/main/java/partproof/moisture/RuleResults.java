package partproof.moisture;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import partproof.moisture.rules.BakeRule;
import partproof.moisture.rules.CardRule;
import partproof.moisture.rules.EnvironmentRule;
import partproof.moisture.rules.FloorLifeRule;
import partproof.moisture.rules.PassesRule;
import partproof.moisture.rules.PlacementRule;
import partproof.moisture.rules.ShelfLifeRule;
import partproof.part.Key;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Verdict;
import partproof.text.Message;

/**
 * What the rules say of a reel. A reel's past and its fitness for the next board are apart: a bake
 * mends the reel, but not the boards that were built before it.
 */
public final class RuleResults {
  private final Timeline timeline;
  private final List<BoardFinding> reported = new ArrayList<>();
  private final List<BoardFinding> all = new ArrayList<>();
  private final List<BoardFinding> obstacles = new ArrayList<>();
  private final List<Deadline> deadlines = new ArrayList<>();

  RuleResults(Timeline timeline) {
    this.timeline = timeline;
    FloorLifeRule.check(timeline, this);
    ShelfLifeRule.check(timeline, this);
    CardRule.check(timeline, this);
    BakeRule.check(timeline, this);
    PlacementRule.check(timeline, this);
    PassesRule.check(timeline, this);
    EnvironmentRule.check(timeline, this);
  }

  public void add(Finding finding) {
    add(finding, List.of());
  }

  public void add(Finding finding, List<Timeline.Step> uses) {
    addEach(List.of(new BoardFinding(finding, uses)));
  }

  public void add(BakeNeeded needed) {
    add(needed.judge(timeline), timeline.builtAfter(needed.since()));
    if (timeline.bakeAfter(needed.since()).isEmpty()) {
      obstacle(
          needed
              .cause()
              .withVerdict(Verdict.FAIL, needed.cause().message())
              .withFix(timeline.advice()));
    }
  }

  /** Reports every failure, so that none hides another, and of the rest only the worst. */
  public void addEach(List<BoardFinding> each) {
    all.addAll(each);
    List<BoardFinding> failed =
        each.stream().filter(judged -> judged.finding().verdict() == Verdict.FAIL).toList();
    reported.addAll(failed);
    List<Finding> rest =
        each.stream()
            .map(BoardFinding::finding)
            .filter(finding -> finding.verdict() != Verdict.FAIL)
            .filter(finding -> failed.isEmpty() || finding.verdict() != Verdict.PASS)
            .toList();
    if (!rest.isEmpty()) {
      reported.add(new BoardFinding(Readings.worst(rest), List.of()));
    }
  }

  /** A gap in the bag's history. A bake before any use makes it irrelevant. */
  public void addGap(Finding unknown) {
    add(
        timeline.bakedBeforeUse(-1)
            ? unknown
                .withVerdict(
                    Verdict.PASS,
                    unknown.message().then(Message.of("moisture:rule_results.baked_before_use")))
                .withFix(Message.NONE)
            : unknown,
        timeline.builtAfter(-1));
  }

  /** What stands between the reel and the line now: a failure, or something unknown. */
  public void obstacle(Finding finding) {
    obstacles.add(new BoardFinding(finding, List.of()));
  }

  public void deadline(Instant from, double hours, Deadline.Task task) {
    if (Double.isFinite(hours)) {
      deadlines.add(new Deadline(from.plus(Hours.duration(hours)), task));
    }
  }

  /** The deadlines, the next reset, and the use-within limit, which is no deadline in the oven. */
  Stream<Instant> turningPoints() {
    Instant opened = timeline.now().exposure().openSince();
    Stream<Instant> usedUp =
        timeline.rules().most(Key.MSL_USE_WITHIN).stream()
            .filter(limit -> Double.isFinite(limit.value()))
            .flatMap(
                limit ->
                    Stream.ofNullable(opened)
                        .map(time -> time.plus(Hours.duration(limit.value()))));
    return Stream.of(
            deadlines.stream().map(Deadline::time),
            Stream.ofNullable(timeline.now().dryAt()),
            usedUp)
        .flatMap(times -> times);
  }

  Timeline timeline() {
    return timeline;
  }

  List<BoardFinding> reported() {
    return reported;
  }

  /** With the findings that the report leaves out in favour of a worse one. */
  List<BoardFinding> all() {
    return all;
  }

  List<BoardFinding> obstacles() {
    return obstacles;
  }

  List<Deadline> deadlines() {
    return deadlines;
  }
}
