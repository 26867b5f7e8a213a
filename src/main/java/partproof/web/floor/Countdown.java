package partproof.web.floor;

import partproof.text.Text;
import java.time.Duration;
import partproof.moisture.Deadline;
import partproof.moisture.Hours;
import partproof.moisture.ReelStatus;
import partproof.moisture.Whereabouts;
import partproof.report.Verdict;
import partproof.tracking.JudgedReel;

/** A reel's state in the shop floor's words. */
public final class Countdown {
  private Countdown() {}

  /** Never a time for a reel that may not be used. */
  public static String left(JudgedReel reel) {
    ReelStatus status = reel.status();
    if (status.place() == Whereabouts.FINISHED) {
      return Text.of("«Finished»");
    }
    if (status.place() == Whereabouts.OVEN) {
      return Text.of("«Baking»");
    }
    if (reel.blocked()) {
      return status.verdict() == Verdict.FAIL ? Text.of("«Do not use»") : Text.of("«Unknown»");
    }
    Deadline deadline = status.deadline();
    if (deadline == null) {
      return Text.of("«No deadline»");
    }
    Duration left = Duration.between(reel.now(), deadline.time());
    // Rounded down, so that it never promises a minute too many.
    return left.isNegative() ? Text.of("«Overdue»") : Text.of("«{0} left»", Hours.describe(left.toMinutes() / 60.0));
  }

  public static String deadline(JudgedReel reel) {
    Deadline deadline = reel.status().deadline();
    return deadline == null ? "" : reel.site().show(deadline.time());
  }

  

  /** Empty before the first pass, and if nothing limits the next. */
  public static String nextPass(JudgedReel reel) {
    if (reel.check().passesUsedUp()) {
      return Text.of("«not allowed»");
    }
    return reel.check()
        .nextPassBy()
        .map(by -> Text.of(by.isBefore(reel.now()) ? "«too late since {0}»" : "«due=by {0}»", reel.site().show(by)))
        .orElse("");
  }

  /** Empty unless another pass is still allowed, and has a deadline. */
 public static String passDue(JudgedReel reel) { return reel.check().nextPassBy().filter(by -> !by.isBefore(reel.now()) && !reel.check().passesUsedUp()).map(by -> Text.of("«Another pass by {0}»", reel.site().show(by))).orElse(""); }

 public static String place(Whereabouts place) {
    return switch (place) {
      case SEALED -> Text.of("«Vendor's bag»");
      case FLOOR -> Text.of("«On the floor»");
      case CABINET -> Text.of("«Dry cabinet»");
      case RESEALED -> Text.of("«Resealed»");
      case OVEN -> Text.of("«Bake oven»");
      case FINISHED -> Text.of("«Finished»");
    };
  }
}
