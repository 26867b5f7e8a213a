package partproof.web.floor;

import java.util.List;
import partproof.moisture.SiteSettings;
import partproof.tracking.LotUse;
import partproof.web.http.Page;

/** The builds that used a lot. */
public record LotPage(String lot, List<LotUse> uses, SiteSettings site, Builds builds, String error)
    implements Page {
  @Override
  public String template() {
    return "floor/lot.jte";
  }
}
