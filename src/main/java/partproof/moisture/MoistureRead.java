package partproof.moisture;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.part.Part;

/**
 * The {@code read} of a moisture report.
 *
 * @param unreadColumns null if every column was read
 * @param drawing null unless the report is of a log
 */
public record MoistureRead(
    List<ReelSummary> reels,
    String zone,
    boolean pauseAfterLongExposure,
    boolean trustUnverified,
    @Nullable List<String> unreadColumns,
    @Nullable List<TimelineJson> drawing) {

  /** One reel. Times are in ISO 8601, and a reel without events has no place or next step. */
  public record ReelSummary(
      String reel,
      double exposureH,
      @Nullable String part,
      @Nullable String level,
      @Nullable Double floorLifeH,
      String asOf,
      @Nullable Whereabouts place,
      @Nullable String deadline,
      @Nullable String nextPassBy,
      @Nullable Double coolToC,
      @Nullable String nextStep) {

    static ReelSummary of(ReelCheck check) {
      ReelStatus status = check.status();
      List<ReelEvent> events = check.reel().events();
      EventKind last = events.isEmpty() ? null : events.get(events.size() - 1).kind();
      boolean reflowed = last == EventKind.REFLOWED;
      Part part = check.reel().part();
      Deadline deadline = status.deadline();
      return new ReelSummary(
          check.reel().name(),
          reflowed || last == EventKind.FINISHED
              ? check.exposureAtLastReflow().orElse(status.exposure())
              : status.exposure(),
          part == null ? null : part.reference(),
          check.level().isEmpty() ? null : check.level(),
          status.finiteFloorLife(),
          check.time().truncatedTo(ChronoUnit.SECONDS).toString(),
          last == null ? null : status.place(),
          last == null || deadline == null ? null : deadline.time().toString(),
          reflowed ? check.nextPassBy().map(Instant::toString).orElse(null) : null,
          reflowed ? check.coolTo().orElse(null) : null,
          last == null ? null : status.nextStep().text());
    }
  }
}
