package partproof.moisture;

import java.util.Collections;
import java.util.List;
import partproof.report.Finding;

/**
 * A finding, and the boards that it is about.
 *
 * @param uses their placements and reflows; empty if it is about the reel alone
 */
public record Concern(Finding finding, List<Timeline.Step> uses) {
  /** Whether both say something of the same boards, or both of the reel, under one rule. */
  boolean overlaps(Concern other) {
    return finding.rule().equals(other.finding.rule())
        && ((uses.isEmpty() && other.uses.isEmpty())
            || !Collections.disjoint(indexes(), other.indexes()));
  }

  public List<Integer> indexes() {
    return uses.stream().map(Timeline.Step::index).toList();
  }
}
