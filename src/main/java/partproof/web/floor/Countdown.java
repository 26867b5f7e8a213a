package partproof.web.floor;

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
      return "Finished";
    }
    if (status.place() == Whereabouts.OVEN) {
      return "Baking";
    }
    if (reel.blocked()) {
      return status.verdict() == Verdict.FAIL ? "Do not use" : "Unknown";
    }
    Deadline deadline = status.deadline();
    if (deadline == null) {
      return "No deadline";
    }
    Duration left = Duration.between(reel.now(), deadline.time());
    // Rounded down, so that it never promises a minute too many.
    return left.isNegative() ? "Overdue" : Hours.describe(left.toMinutes() / 60.0) + " left";
  }

  public static String deadline(JudgedReel reel) {
    Deadline deadline = reel.status().deadline();
    return deadline == null ? "" : reel.site().show(deadline.time());
  }

  /** Such as {@code 1 h 30 min of 4 h}. */
  public static String clock(JudgedReel reel) {
    Double life = reel.status().floorLife();
    return Hours.describe(reel.status().exposure())
        + (life == null ? "" : " of " + Hours.describe(life));
  }

  /** Empty before the first pass, and if nothing limits the next. */
  public static String nextPass(JudgedReel reel) {
    if (reel.check().passesUsedUp()) {
      return "not allowed";
    }
    return reel.check()
        .nextPassBy()
        .map(by -> (by.isBefore(reel.now()) ? "too late since " : "by ") + reel.site().show(by))
        .orElse("");
  }

  public static String place(Whereabouts place) {
    return switch (place) {
      case SEALED -> "Vendor's bag";
      case FLOOR -> "On the floor";
      case CABINET -> "Dry cabinet";
      case RESEALED -> "Resealed";
      case OVEN -> "Bake oven";
      case FINISHED -> "Finished";
    };
  }
}
