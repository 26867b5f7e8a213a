package partproof.web.buying;

import partproof.web.http.Page;

/** Asks whose offers to show. */
public record FindOffersPage() implements Page {
  @Override
  public String template() {
    return "buying/find.jte";
  }
}
