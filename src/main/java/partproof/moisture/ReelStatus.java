package partproof.moisture;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.moisture.rules.CardRule;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/**
 * Whether a reel may go on the line now.
 *
 * @param verdict {@code pass} if it may, {@code warn} if a deadline is near, {@code fail} if it may
 *     not, and {@code unknown} if the records cannot tell
 * @param obstacles why it is not a pass or a warning, worst first
 * @param exposure hours on the clock
 * @param floorLife in hours, possibly infinite; null if none is known
 * @param deadline the next limit to run out, or the first that has; null if none is running
 * @param dryAt when the present bake or dry stay resets the clock; null if it will not
 * @param nextStep such as {@code Bake 12 h at 70 °C.}
 */
public record ReelStatus(
    Whereabouts place,
    Verdict verdict,
    List<Finding> obstacles,
    double exposure,
    @Nullable Double floorLife,
    boolean running,
    @Nullable Deadline deadline,
    @Nullable Instant dryAt,
    Message nextStep) {

  /** Null also where it is unlimited, which JSON cannot say. */
  public @Nullable Double finiteFloorLife() {
    return floorLife != null && Double.isFinite(floorLife) ? floorLife : null;
  }

  /** Such as {@code 1 h 30 min of 4 h}. */
  public Message clock() {
    return clock(exposure, floorLife);
  }

  public static Message clock(double exposure, @Nullable Double floorLife) {
    return floorLife == null
        ? Hours.describe(exposure)
        : Message.of(
            "moisture:reel_status.clock", Hours.describe(exposure), Hours.describe(floorLife));
  }

  static ReelStatus of(RuleResults results, List<Finding> unsorted) {
    Timeline timeline = results.timeline();
    Timeline.Now now = timeline.now();
    List<Finding> obstacles =
        now.place() == Whereabouts.FINISHED
            ? List.of()
            : unsorted.stream().sorted(Comparator.comparing(Finding::verdict).reversed()).toList();
    Deadline deadline =
        results.deadlines().stream().min(Comparator.comparing(Deadline::time)).orElse(null);
    boolean near =
        deadline != null && !now.time().plus(timeline.site().warning()).isBefore(deadline.time());
    return new ReelStatus(
        now.place(),
        obstacles.isEmpty() ? (near ? Verdict.WARN : Verdict.PASS) : obstacles.get(0).verdict(),
        obstacles,
        Hours.rounded(now.exposure().hours()),
        timeline.rules().floorLife().map(Limit::value).orElse(null),
        now.pace() > 0,
        deadline,
        now.dryAt(),
        nextStep(timeline, obstacles, deadline));
  }

  private static Message nextStep(
      Timeline timeline, List<Finding> obstacles, @Nullable Deadline deadline) {
    Timeline.Now now = timeline.now();
    Instant dryAt = now.dryAt();
    // A reel that goes back to the vendor need not be baked first.
    if (obstacles.stream().map(Finding::fix).anyMatch(CardRule.RETURN::equals)) {
      return CardRule.RETURN;
    }
    if (now.place() == Whereabouts.OVEN) {
      return dryAt == null
          ? Message.of("moisture:reel_status.bake_will_not_count").then(timeline.advice())
          : dryAt.isAfter(now.time())
              ? Message.of("moisture:reel_status.leave_oven_until", timeline.site().show(dryAt))
              : Message.of("moisture:reel_status.take_out_oven");
    }
    if (!obstacles.isEmpty()) {
      return obstacles.get(0).fix();
    }
    if (deadline != null) {
      return deadline.describe(now.time(), timeline.site());
    }
    return now.place() == Whereabouts.FINISHED
        ? Message.NONE
        : Message.of("moisture:reel_status.ready_use");
  }
}
