package partproof.web.parts;

import java.util.List;
import partproof.app.part.PartRevisions;
import partproof.app.part.RevisionEffect;
import partproof.part.Part;
import partproof.part.history.Lineage;
import partproof.part.history.RevisionDecision;

/**
 * How a part's revisions stand, as seen from one of them.
 *
 * @param notes what its import did, if that led here; else its corrections to review
 */
public record RevisionsPane(Lineage lineage, List<RevisionDecision> decisions, List<String> notes) {
  static RevisionsPane of(PartRevisions revisions, Part shown, boolean justImported) {
    return new RevisionsPane(
        revisions.of(shown),
        revisions.decisions(shown),
        justImported
            ? revisions.effectOfImporting(shown).map(RevisionEffect::notes).orElse(List.of())
            : RevisionEffect.asNotes(revisions.toReview(shown)));
  }
}
