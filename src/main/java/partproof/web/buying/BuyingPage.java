package partproof.web.buying;

import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.sourcing.Alias;
import partproof.sourcing.Cost;
import partproof.sourcing.Offer;
import partproof.sourcing.OfferText;
import partproof.sourcing.RemovedOffer;
import partproof.sourcing.SavedOffer;
import partproof.web.http.Page;
import partproof.web.http.Query;

/**
 * A part's aliases and offers: a section of its page, and a page of its own for a refused form.
 *
 * @param typed the fields of the form that was refused
 */
public record BuyingPage(
    String mpn,
    List<Alias> aliases,
    List<SavedOffer> offers,
    List<RemovedOffer> removed,
    List<String> warnings,
    @Nullable Long quantity,
    Map<String, String> typed,
    String error)
    implements Page {
  public static BuyingPage of(Partproof app, String mpn, Context ctx) {
    return of(app, mpn, quantityIn(ctx), Map.of(), "");
  }

  static BuyingPage of(
      Partproof app, String mpn, @Nullable Long quantity, Map<String, String> typed, String error) {
    List<SavedOffer> offers = app.offers().of(mpn);
    return new BuyingPage(
        mpn,
        app.aliases().of(mpn),
        offers,
        app.offers().removed(mpn),
        app.offers().sharedCodes(offers),
        quantity,
        typed,
        error);
  }

  static @Nullable Long quantityIn(Context ctx) {
    String text = Query.text(ctx, "quantity");
    return text.isEmpty() ? null : Long.valueOf(OfferText.quantity(text));
  }

  public String field(String name) {
    return typed.getOrDefault(name, "");
  }

  public String cost(Offer offer) {
    return quantity == null ? "" : Cost.of(offer, quantity).advice();
  }

  @Override
  public String template() {
    return "buying/refused.jte";
  }
}
