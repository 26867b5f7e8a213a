package partproof.web.buying;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.ConflictResponse;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import partproof.app.Partproof;
import partproof.input.BadFieldException;
import partproof.input.BadInputException;
import partproof.sourcing.Alias;
import partproof.sourcing.Article;
import partproof.sourcing.BuyingJson;
import partproof.sourcing.OfferText;
import partproof.sourcing.SavedOffer;
import partproof.text.Text;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.Listing;
import partproof.web.http.Problem;
import partproof.web.http.Query;
import partproof.web.http.Refusal;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;

/** Adding and removing aliases and offers, from a part's page or the API. */
public final class BuyingRoutes implements Feature {
  private static final List<String> FIELDS =
      List.of(
          "alias", "number", "supplier", "code", "currency", "prices", "moq", "multiple", "lead");

  private final Partproof app;

  public BuyingRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.post(
        "/aliases/<part>", Access.EDIT_OFFERS, ctx -> fromPage(ctx, "aliases", this::changeAlias));
    routes.post(
        "/offers/<part>", Access.EDIT_OFFERS, ctx -> fromPage(ctx, "offers", this::changeOffer));
    routes.get("/offers", Access.READ, this::find);
    routes.page("/offers/<part>", Access.READ, ctx -> BuyingPage.of(app, article(ctx), ctx));
    routes.get("/api/v1/aliases/<part>", Access.READ, this::aliases);
    routes.get("/api/v1/offers/<part>", Access.READ, this::offers);
    routes.post(
        "/api/v1/aliases/<part>", Access.EDIT_OFFERS, ctx -> Replies.json(ctx, changeAlias(ctx)));
    routes.post(
        "/api/v1/offers/<part>", Access.EDIT_OFFERS, ctx -> Replies.json(ctx, changeOffer(ctx)));
  }

  /** Asks for a number, and leads to its offers. */
  private void find(Context ctx) {
    String number = Query.text(ctx, "number");
    if (number.isEmpty()) {
      Replies.page(ctx, new FindOffersPage());
    } else {
      Replies.seeOther(ctx, BuyingPage.address(number, false));
    }
  }

  private void fromPage(Context ctx, String section, Consumer<Context> change) {
    // Found first, as the alias in the address may be the one that goes.
    Article article = article(ctx);
    Form form = Form.of(ctx);
    try {
      change.accept(ctx);
      Replies.seeOther(
          ctx,
          BuyingPage.address(
                  Objects.requireNonNullElse(article.mpn(), article.number()),
                  article.mpn() != null)
              + "#"
              + section);
    } catch (BadInputException e) {
      Problem problem = Problem.of(e);
      Map<String, String> typed =
          FIELDS.stream().collect(Collectors.toMap(name -> name, form::text));
      Replies.page(
          ctx.status(problem.status()), BuyingPage.of(app, article, null, typed, Refusal.of(e)));
    }
  }

  /** Returns the alias that was added or removed. */
  private ObjectNode changeAlias(Context ctx) {
    String mpn = mpn(ctx);
    Form form = Form.of(ctx);
    boolean removing = !form.text("remove").isEmpty();
    String code = form.text(removing ? "remove" : "alias");
    Optional<Alias> before = app.aliases().find(mpn, code);
    if (removing) {
      app.aliases().remove(mpn, List.of(code));
    } else {
      app.aliases().add(mpn, List.of(code), Visit.of(ctx).user());
    }
    ctx.status(before.isPresent() ? HttpStatus.OK : HttpStatus.CREATED);
    return BuyingJson.alias(
        before
            .or(() -> app.aliases().find(mpn, code))
            .orElseThrow(
                () ->
                    new ConflictResponse(
                        Text.of("web.buying:buying_routes.alias_removed_meanwhile", code))));
  }

  /** Returns the offer that was stored, removed or restored. */
  private ObjectNode changeOffer(Context ctx) {
    Form form = Form.of(ctx);
    if (!form.text("remove").isEmpty()) {
      return BuyingJson.offer(
          app.offers().remove(known(ctx), form.text("remove"), Visit.of(ctx).user()), null);
    }
    if (!form.text("restore").isEmpty()) {
      return BuyingJson.offer(app.offers().restore(known(ctx), form.text("restore")), null);
    }
    SavedOffer saved =
        app.offers()
            .add(
                sold(article(ctx), form.text("number")),
                OfferText.offer(form::text),
                form.text("version"),
                Visit.of(ctx).user());
    ctx.status(HttpStatus.CREATED);
    return BuyingJson.offer(saved, null);
  }

  private void aliases(Context ctx) {
    String mpn = mpn(ctx);
    Replies.json(ctx, Listing.of(ctx, app.aliases().of(mpn), BuyingJson::alias).put("mpn", mpn));
  }

  private void offers(Context ctx) {
    String mpn = known(ctx);
    Long quantity = BuyingPage.quantityIn(ctx);
    List<SavedOffer> offers = app.offers().of(mpn);
    ObjectNode json =
        Listing.of(ctx, offers, saved -> BuyingJson.offer(saved, quantity)).put("mpn", mpn);
    Replies.json(
        ctx,
        json.setAll(BuyingJson.notes(app.offers().removed(mpn), app.offers().sharedCodes(offers))));
  }

  /** The number of a typed offer: the variant's, if the form names one of this part. */
  private String sold(Article part, String variant) {
    Article named = variant.isBlank() ? part : app.offers().article(variant);
    if (!named.equals(part) && (named.mpn() == null || !named.mpn().equals(part.mpn()))) {
      throw new BadFieldException(
          "number", Text.of("web.buying:buying_routes.no_variant", variant, part.number()));
    }
    return named.number();
  }

  private Article article(Context ctx) {
    return app.offers().article(ctx.pathParam("part"));
  }

  private String known(Context ctx) {
    return app.offers().known(ctx.pathParam("part")).number();
  }

  private String mpn(Context ctx) {
    return app.parts().find(ctx.pathParam("part")).chosen().mpn();
  }
}
