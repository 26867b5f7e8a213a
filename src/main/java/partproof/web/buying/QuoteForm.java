package partproof.web.buying;

import gg.jte.Content;
import java.util.List;
import java.util.Map;
import partproof.check.Input;
import partproof.sourcing.bom.BomChoices;
import partproof.web.bom.BomFields;
import partproof.web.check.Filled;
import partproof.web.check.FormHook;

/** Asks about the BOM that the quote's form holds, and leads to the prices and rates. */
public final class QuoteForm implements FormHook {
  @Override
  public Map<String, Content> markup(Filled filled) {
    return BomFields.of(filled.files().get(Input.MAIN), filled.fields()).markup(BomChoices.MAP);
  }

  @Override
  public List<Map.Entry<String, String>> links() {
    return List.of(
        Map.entry("page.buying:section.import_price_list", "/import/offers"),
        Map.entry("page.buying:rates.exchange_rates", "/rates"));
  }
}
