package partproof.web.floor;

import java.util.List;
import partproof.moisture.SiteSettings;
import partproof.production.Build;
import partproof.tracking.LotUse;
import partproof.web.http.Page;

/** The builds that used a lot. */
public record LotPage(
    String lot,
    List<LotUse> uses,
    List<Build> builds,
    SiteSettings site,
    Choices choices,
    String error)
    implements Page {
  @Override
  public String template() {
    return "floor/lot.jte";
  }
}
