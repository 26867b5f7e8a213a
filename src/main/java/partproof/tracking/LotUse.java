package partproof.tracking;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.report.Finding;
import partproof.report.Verdict;

/**
 * A placement or a reflow from a reel of a lot.
 *
 * @param findings what does not pass about its boards, worst first
 */
public record LotUse(TrackedReel reel, ReelEntry entry, List<Finding> findings) {
  /** Oldest first. */
  public static List<LotUse> of(List<JudgedReel> reels) {
    return reels.stream()
        .flatMap(LotUse::from)
        .sorted(Comparator.comparing(use -> use.entry().time()))
        .toList();
  }

  private static Stream<LotUse> from(JudgedReel judged) {
    List<ReelEntry> events = judged.reel().events();
    Map<Integer, List<Finding>> findings = judged.check().findingsByUse();
    return IntStream.range(0, events.size())
        .filter(i -> events.get(i).requireEvent().isUse())
        .mapToObj(
            i ->
                new LotUse(
                    judged.reel(),
                    events.get(i),
                    Stream.concat(
                            findings.getOrDefault(i, List.of()).stream(), judged.lackOfSheet())
                        .sorted(Comparator.comparing(Finding::verdict).reversed())
                        .toList()));
  }

  public Verdict verdict() {
    return findings.isEmpty() ? Verdict.PASS : findings.get(0).verdict();
  }

  public List<String> reasons() {
    return findings.stream().map(said -> said.message().text()).toList();
  }
}
