package partproof.web.floor;

import java.util.List;
import partproof.moisture.SiteSettings;
import partproof.production.Build;
import partproof.web.http.Page;
import partproof.web.http.Paging;

/** The builds that are still to be signed, and those that are. */
public record BuildsPage(List<Build> builds, SiteSettings site, Paging.Pager pager)
    implements Page {
  @Override
  public String template() {
    return "builds/list.jte";
  }
}
