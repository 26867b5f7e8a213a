package partproof.tracking;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.moisture.SiteSettings;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.report.Waiver;

/**
 * A reel's share in one build. It is judged as at its last use there, so what became of the
 * leftovers does not count.
 */
public record UsedReel(JudgedReel judged, List<ReelEntry> uses) {
  /** The batches are of one reel. */
  public static UsedReel of(List<ReelBatch> batches, @Nullable Part part, SiteSettings site) {
    Instant last = batches.get(batches.size() - 1).end();
    return new UsedReel(
        JudgedReel.of(batches.get(0).reel(), part, site, last),
        batches.stream().flatMap(batch -> batch.uses().stream()).toList());
  }

  public TrackedReel reel() {
    return judged.reel();
  }

  /** Null if it is not in the catalogue. */
  public @Nullable Part part() {
    return judged.check().reel().part();
  }

  public List<ReelEntry> reflows() {
    return uses.stream().filter(use -> !ReelBatch.isPlacement(use)).toList();
  }

  public boolean endsOnPaste() {
    return ReelBatch.isPlacement(uses.get(uses.size() - 1));
  }

  /** The most hours that its parts had on their clock at a pass; null before the first. */
  public @Nullable Double exposure() {
    Map<Integer, Double> byPass = judged.check().exposureByPass();
    return uses.stream()
        .flatMap(use -> Stream.ofNullable(byPass.get(index(use))))
        .max(Comparator.naturalOrder())
        .orElse(null);
  }

  /** On these boards alone. */
  public List<Finding> findings() {
    Map<Finding, List<ReelEntry>> about = new LinkedHashMap<>();
    for (ReelEntry use : uses) {
      judged
          .check()
          .findingsOf(index(use))
          .forEach(finding -> about.computeIfAbsent(finding, none -> new ArrayList<>()).add(use));
    }
    return Stream.concat(
            judged.lackOfSheet(),
            about.entrySet().stream().map(each -> waived(each.getKey(), each.getValue())))
        .toList();
  }

  /** The entries up to its last use here, and all corrections of the reel's own data. */
  public List<ReelEntry> history() {
    List<ReelEntry> before = reel().events().subList(0, index(uses.get(uses.size() - 1)) + 1);
    Set<Long> counted = before.stream().map(reel()::firstId).collect(Collectors.toSet());
    return reel().history().stream()
        .filter(
            entry ->
                entry.data() != null
                    || counted.contains(reel().firstId(entry))
                    || wasEarlier(entry))
        .toList();
  }

  /** Whether it is an event from before the last use, or corrects one. */
  private boolean wasEarlier(ReelEntry entry) {
    long first = reel().firstId(entry);
    return reel().history().stream()
        .anyMatch(other -> other.id() == first && other.time().isBefore(judged.now()));
  }

  /** Every placement that a finding is about needs a waiver of its own. */
  private Finding waived(Finding finding, List<ReelEntry> about) {
    List<ReelEntry> placed = about.stream().filter(ReelBatch::isPlacement).toList();
    List<ReelEntry> gated = placed.isEmpty() ? about : placed;
    Waiver waiver = gated.get(0).requireEvent().waiver();
    return waiver != null
            && finding.verdict() != Verdict.PASS
            && gated.stream().allMatch(use -> covers(use, finding))
        ? finding.waivedBy(waiver)
        : finding;
  }

  /** A waiver covers what its signer was shown, and nothing that came to light afterwards. */
  private boolean covers(ReelEntry use, Finding finding) {
    return reel()
        .obstacles(use, reel().events().subList(0, index(use)), part(), judged.site())
        .stream()
        .anyMatch(
            shown ->
                shown.rule().equals(finding.rule())
                    && shown.verdict().compareTo(finding.verdict()) >= 0
                    && use.waived().contains(shown.message().text()));
  }

  private int index(ReelEntry use) {
    return reel().events().indexOf(use);
  }
}
