package partproof.web.buying;

import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.input.BadFieldException;
import partproof.sourcing.Alias;
import partproof.sourcing.Article;
import partproof.sourcing.Cost;
import partproof.sourcing.Offer;
import partproof.sourcing.OfferText;
import partproof.sourcing.RemovedOffer;
import partproof.sourcing.SavedOffer;
import partproof.view.Links;
import partproof.web.http.Page;
import partproof.web.http.Query;
import partproof.web.http.Refusal;

/**
 * A number's aliases and offers: a section of its part's page, or a page of its own.
 *
 * @param typed the fields of the form that was sent
 */
public record BuyingPage(
    String mpn,
    boolean hasSheet,
    List<Alias> aliases,
    List<SavedOffer> offers,
    List<RemovedOffer> removed,
    List<String> warnings,
    @Nullable Long quantity,
    Map<String, String> typed,
    Refusal refusal)
    implements Page {

  /** For a part of the catalogue. */
  public static BuyingPage of(Partproof app, String mpn, Context ctx) {
    return of(app, new Article(mpn, mpn), ctx);
  }

  static BuyingPage of(Partproof app, Article article, Context ctx) {
    Map<String, String> typed = Map.of("quantity", Query.text(ctx, "quantity"));
    try {
      return of(app, article, quantityIn(ctx), typed, Refusal.NONE);
    } catch (BadFieldException e) {
      return of(app, article, null, typed, Refusal.of(e));
    }
  }

  static BuyingPage of(
      Partproof app,
      Article article,
      @Nullable Long quantity,
      Map<String, String> typed,
      Refusal refusal) {
    String mpn = Objects.requireNonNullElse(article.mpn(), article.number());
    List<SavedOffer> offers = app.offers().of(mpn);
    return new BuyingPage(
        mpn,
        article.mpn() != null,
        app.aliases().of(mpn),
        offers,
        app.offers().removed(mpn),
        app.offers().sharedCodes(offers),
        quantity,
        typed,
        refusal);
  }

  static @Nullable Long quantityIn(Context ctx) {
    String text = Query.text(ctx, "quantity");
    return text.isEmpty() ? null : Long.valueOf(OfferText.quantity("quantity", text));
  }

  /** Where its offers are shown. */
  public static String address(String number, boolean hasSheet) {
    return hasSheet ? Links.part(number) : "/offers/" + Links.encode(number);
  }

  public String field(String name) {
    return typed.getOrDefault(name, "");
  }

  public String cost(Offer offer) {
    return quantity == null ? "" : Cost.of(offer, quantity).advice();
  }

  @Override
  public String template() {
    return "buying/offers.jte";
  }
}
