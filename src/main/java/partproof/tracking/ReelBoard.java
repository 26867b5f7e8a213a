package partproof.tracking;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import partproof.moisture.SiteSettings;
import partproof.report.Verdict;

/**
 * A stretch of the live board: reels that fail, then unknown ones, then the rest, each by deadline.
 *
 * @param counts of all the reels that match
 */
public record ReelBoard(
    List<JudgedReel> reels, Map<Verdict, Long> counts, SiteSettings site, Instant now) {
  public long count(Verdict verdict) {
    return counts.getOrDefault(verdict, 0L);
  }

  public long total() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }
}
