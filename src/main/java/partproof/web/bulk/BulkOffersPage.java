package partproof.web.bulk;

import java.util.List;
import partproof.sourcing.OfferTable;
import partproof.web.http.Page;

/** The form for a price list, with the offers that were just stored. */
public record BulkOffersPage(List<OfferTable.Line> stored, String error) implements Page {
  @Override
  public String template() {
    return "buying/importOffers.jte";
  }
}
