package partproof.web.bulk;

import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.sourcing.OfferImport;
import partproof.sourcing.PriceList;
import partproof.web.http.Page;

/** The form for a price list, with its preview or with what was stored. */
public record BulkOffersPage(
    ImportForm form, PriceList.Options options, @Nullable OfferImport result) implements Page {
  public List<OfferImport.Change> shown() {
    return result == null
        ? List.of()
        : result.changes().stream().limit(BulkPartsPage.MAX_SHOWN).toList();
  }

  @Override
  public String template() {
    return "buying/importOffers.jte";
  }
}
