package partproof.web.compare;

import java.util.List;
import partproof.part.Part;
import partproof.sourcing.compare.Substitution;
import partproof.web.http.Page;

/** The catalogue ranked as substitutes for a part. */
public record SubstitutesPage(Part part, List<Substitution> ranked) implements Page {
  @Override
  public String template() {
    return "compare/substitutes.jte";
  }
}
