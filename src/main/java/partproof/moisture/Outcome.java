package partproof.moisture;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import partproof.report.Finding;
import partproof.report.Verdict;

/**
 * What the rules say of a reel. A reel's past and its fitness for the next board are apart: a bake
 * mends the reel, but not the boards that were built before it.
 */
final class Outcome {
  private final Timeline timeline;
  private final List<Finding> findings = new ArrayList<>();
  private final List<Finding> obstacles = new ArrayList<>();
  private final List<Deadline> deadlines = new ArrayList<>();

  Outcome(Timeline timeline) {
    this.timeline = timeline;
    FloorLifeRule.check(timeline, this);
    ShelfLifeRule.check(timeline, this);
    CardRule.check(timeline, this);
    BakeRule.check(timeline, this);
    PlacementRule.check(timeline, this);
    EnvironmentRule.check(timeline, this);
  }

  void add(Finding finding) {
    findings.add(finding);
  }

  void add(Damp damp) {
    add(damp.judge(timeline));
    if (timeline.bakeAfter(damp.since()).isEmpty()) {
      obstacle(
          damp.cause()
              .withVerdict(Verdict.FAIL, damp.cause().message())
              .withFix(timeline.advice()));
    }
  }

  /** What stands between the reel and the line now: a failure, or something unknown. */
  void obstacle(Finding finding) {
    obstacles.add(finding);
  }

  void deadline(Instant from, double hours, String step) {
    if (Double.isFinite(hours)) {
      deadlines.add(new Deadline(from.plus(Hours.duration(hours)), step));
    }
  }

  /** The deadlines, the next reset, and the use-within limit, which is no deadline in the oven. */
  Stream<Instant> turningPoints() {
    Instant opened = timeline.now().exposure().openSince();
    Stream<Instant> usedUp =
        timeline.rules().most("msl.use_within").stream()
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

  List<Finding> findings() {
    return findings;
  }

  List<Finding> obstacles() {
    return obstacles;
  }

  List<Deadline> deadlines() {
    return deadlines;
  }
}
