package partproof.view.moisture;

import java.time.Duration;
import partproof.moisture.Deadline;
import partproof.moisture.Hours;
import partproof.moisture.ReelStatus;
import partproof.moisture.Whereabouts;
import partproof.report.Verdict;
import partproof.text.Text;
import partproof.tracking.JudgedReel;

/** A reel's state in the shop floor's words. */
public final class Countdown {
  private Countdown() {}

  /** Never a time for a reel that may not be used. */
  public static String left(JudgedReel reel) {
    ReelStatus status = reel.status();
    if (status.place() == Whereabouts.FINISHED) {
      return Text.of("view.moisture:countdown.finished");
    }
    if (status.place() == Whereabouts.OVEN) {
      return Text.of("view.moisture:countdown.baking");
    }
    if (reel.blocked()) {
      return status.verdict() == Verdict.FAIL
          ? Text.of("view.moisture:countdown.do_not_use")
          : Text.of("view.moisture:countdown.unknown");
    }
    Deadline deadline = status.deadline();
    if (deadline == null) {
      return Text.of("view.moisture:countdown.no_deadline");
    }
    Duration left = Duration.between(reel.now(), deadline.time());
    // Rounded down, so that it never promises a minute too many.
    return left.isNegative()
        ? Text.of("view.moisture:countdown.overdue")
        : Text.of("view.moisture:countdown.left", Hours.describe(left.toMinutes() / 60.0));
  }

  public static String deadline(JudgedReel reel) {
    Deadline deadline = reel.status().deadline();
    return deadline == null ? "" : reel.site().show(deadline.time());
  }

  /** Empty before the first pass, and if nothing limits the next. */
  public static String nextPass(JudgedReel reel) {
    if (reel.check().passesUsedUp()) {
      return Text.of("view.moisture:countdown.not_allowed");
    }
    return reel.check()
        .nextPassBy()
        .map(
            by ->
                Text.of(
                    by.isBefore(reel.now())
                        ? "view.moisture:countdown.too_late_since"
                        : "view.moisture:countdown.due",
                    reel.site().show(by)))
        .orElse("");
  }

  /** Empty unless another pass is still allowed, and has a deadline. */
  public static String passDue(JudgedReel reel) {
    return reel.check()
        .nextPassBy()
        .filter(by -> !by.isBefore(reel.now()) && !reel.check().passesUsedUp())
        .map(by -> Text.of("view.moisture:countdown.another_pass", reel.site().show(by)))
        .orElse("");
  }

  public static String place(Whereabouts place) {
    return switch (place) {
      case SEALED -> Text.of("view.moisture:countdown.vendor_bag");
      case FLOOR -> Text.of("view.moisture:countdown.floor");
      case CABINET -> Text.of("view.moisture:countdown.dry_cabinet");
      case RESEALED -> Text.of("view.moisture:countdown.resealed");
      case OVEN -> Text.of("view.moisture:countdown.bake_oven");
      case FINISHED -> Text.of("view.moisture:countdown.finished");
    };
  }
}
