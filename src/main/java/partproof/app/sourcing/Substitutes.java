package partproof.app.sourcing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import partproof.app.Reports;
import partproof.app.part.Parts;
import partproof.input.BadInputException;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.sourcing.compare.Outcome;
import partproof.sourcing.compare.RevisionChanges;
import partproof.sourcing.compare.Substitution;
import partproof.text.Text;

/** Finding what could replace a part, and what its other sheets change. */
public final class Substitutes {
  /** The database picks this many likely parts, and each is then judged in full. */
  private static final int SHORTLIST = 200;

  private final Parts parts;
  private final Reports reports;

  public Substitutes(Parts parts, Reports reports) {
    this.parts = parts;
    this.reports = reports;
  }

  /** The best first, each family as its variant that fits best. None does another job. */
  public List<Substitution> of(Part part, int limit) {
    Set<String> offered = new HashSet<>();
    return parts.shortlist(part, SHORTLIST).stream()
        .filter(other -> !other.number().equals(part.number()))
        .map(other -> SubstituteRules.judge(part, other))
        .filter(each -> each.outcome() != Outcome.NO_SUBSTITUTE)
        .sorted(Substitution.BEST_FIRST)
        .filter(each -> offered.add(each.substitute().mpn()))
        .limit(limit)
        .toList();
  }

  /**
   * From the revision that {@code from} names to {@code to}, a revision's label or empty for the
   * default.
   */
  public RevisionChanges changes(String from, String to) {
    Revisions revisions = parts.find(from);
    String mpn = revisions.chosen().mpn();
    Part later = parts.find(to.isEmpty() ? mpn : mpn + "@" + to).chosen();
    Part earlier = revisions.chosen();
    if (earlier.equals(later)) {
      if (revisions.others().isEmpty()) {
        throw new BadInputException(
            Text.of("app.sourcing:substitutes.only_one_revision", mpn, earlier.revision()));
      }
      earlier = revisions.others().get(revisions.others().size() - 1);
    }
    return RevisionChanges.of(earlier, later, reports.using(earlier));
  }
}
