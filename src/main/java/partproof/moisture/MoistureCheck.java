package partproof.moisture;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.json.Json;
import partproof.part.Part;
import partproof.report.Report;

/** The report on the reels of a log. */
public final class MoistureCheck {
  private MoistureCheck() {}

  /**
   * A log that ends with a reflow says nothing of leftovers, so that reel is judged as it was then.
   */
  public static ReelCheck ofLogged(Reel reel, SiteSettings site, Instant now) {
    List<ReelEvent> events = reel.until(now).events();
    ReelEvent last = events.isEmpty() ? null : events.get(events.size() - 1);
    return ReelCheck.at(
        reel, site, last != null && last.kind() == EventKind.REFLOWED ? last.time() : now);
  }

  /** {@code drawing} is null unless the report is to be saved with its timelines. */
  public static Report report(
      List<ReelCheck> checks,
      SiteSettings site,
      List<String> unreadColumns,
      @Nullable List<TimelineJson> drawing) {
    List<MoistureRead.ReelSummary> reels =
        checks.stream().map(MoistureRead.ReelSummary::of).toList();
    return new Report(
        Json.tree(
            new MoistureRead(
                reels,
                site.zone().getId(),
                site.pauseAfterLongExposure(),
                site.trustUnverified(),
                unreadColumns.isEmpty() ? null : unreadColumns,
                drawing)),
        checks.stream()
            .flatMap(check -> Stream.ofNullable(check.reel().part()))
            .map(Part::reference)
            .distinct()
            .toList(),
        checks.stream().flatMap(check -> check.findings().stream()).toList());
  }
}
