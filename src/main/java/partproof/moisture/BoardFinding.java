package partproof.moisture;

import java.util.Collections;
import java.util.List;
import partproof.report.Finding;

/**
 * A finding, and the boards that it is about.
 *
 * @param uses their placements and reflows; empty if it is about the reel alone
 */
public record BoardFinding(Finding finding, List<Timeline.Step> uses) {
  /** Whether both are of one rule, and either share a board or are both about the reel alone. */
  boolean overlaps(BoardFinding other) {
    return finding.rule().equals(other.finding.rule())
        && ((uses.isEmpty() && other.uses.isEmpty())
            || !Collections.disjoint(indexes(), other.indexes()));
  }

  public List<Integer> indexes() {
    return uses.stream().map(Timeline.Step::index).toList();
  }
}
