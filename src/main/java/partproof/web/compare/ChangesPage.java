package partproof.web.compare;

import partproof.sourcing.compare.RevisionChanges;
import partproof.web.http.Page;

/** Two sheets of one part. */
public record ChangesPage(RevisionChanges changes) implements Page {
  @Override
  public String template() {
    return "compare/changes.jte";
  }
}
