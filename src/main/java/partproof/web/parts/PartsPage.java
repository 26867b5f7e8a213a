package partproof.web.parts;

import partproof.app.Parts;
import partproof.web.http.Page;
import partproof.web.http.Paging;

/** The parts that match a search. */
public record PartsPage(String query, Parts.Page parts, Paging.Pager pager) implements Page {
  @Override
  public String template() {
    return "parts/list.jte";
  }
}
