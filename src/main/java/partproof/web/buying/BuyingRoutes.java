package partproof.web.buying;

import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import partproof.app.Partproof;
import partproof.input.BadInputException;
import partproof.sourcing.BuyingJson;
import partproof.sourcing.OfferText;
import partproof.sourcing.SavedOffer;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.Links;
import partproof.web.http.Problem;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;

/** Adding and removing aliases and offers, from a part's page or the API. */
public final class BuyingRoutes implements Feature {
  private static final List<String> FIELDS =
      List.of("alias", "supplier", "code", "currency", "prices", "moq", "lead");

  private final Partproof app;

  public BuyingRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.post(
        "/aliases/<part>",
        Access.EDIT_OFFERS,
        ctx -> fromPage(ctx, "aliases", () -> changeAlias(ctx)));
    routes.post(
        "/offers/<part>",
        Access.EDIT_OFFERS,
        ctx -> fromPage(ctx, "offers", () -> changeOffer(ctx)));
    routes.get("/api/v1/aliases/<part>", Access.READ, ctx -> aliases(ctx, mpn(ctx)));
    routes.get("/api/v1/offers/<part>", Access.READ, ctx -> offers(ctx, mpn(ctx)));
    routes.post(
        "/api/v1/aliases/<part>", Access.EDIT_OFFERS, ctx -> aliases(ctx, changeAlias(ctx)));
    routes.post("/api/v1/offers/<part>", Access.EDIT_OFFERS, ctx -> offers(ctx, changeOffer(ctx)));
  }

  private void fromPage(Context ctx, String section, Supplier<String> change) {
    String mpn = mpn(ctx);
    Form form = Form.of(ctx);
    try {
      Replies.seeOther(ctx, Links.part(change.get()) + "#" + section);
    } catch (BadInputException e) {
      Problem problem = Problem.of(e);
      Map<String, String> typed =
          FIELDS.stream().collect(Collectors.toMap(name -> name, form::text));
      Replies.page(
          ctx.status(problem.status()),
          new BuyingPage(
              mpn, app.aliases().of(mpn), app.offers().of(mpn), null, typed, problem.message()));
    }
  }

  /** Returns the part's number, as the alias in the address may be the one that goes. */
  private String changeAlias(Context ctx) {
    String mpn = mpn(ctx);
    Form form = Form.of(ctx);
    if (form.text("remove").isEmpty()) {
      app.aliases().add(mpn, List.of(form.text("alias")), Visit.of(ctx).user());
    } else {
      app.aliases().remove(mpn, List.of(form.text("remove")));
    }
    return mpn;
  }

  private String changeOffer(Context ctx) {
    String mpn = mpn(ctx);
    Form form = Form.of(ctx);
    if (form.text("remove").isEmpty()) {
      app.offers()
          .add(mpn, OfferText.offer(form::text), form.text("version"), Visit.of(ctx).user());
    } else {
      app.offers().remove(mpn, form.text("remove"));
    }
    return mpn;
  }

  private void aliases(Context ctx, String mpn) {
    Replies.json(ctx, BuyingJson.aliases(mpn, app.aliases().of(mpn)));
  }

  private void offers(Context ctx, String mpn) {
    List<SavedOffer> offers = app.offers().of(mpn);
    Replies.json(
        ctx,
        BuyingJson.offers(mpn, offers, BuyingPage.quantityIn(ctx))
            .put("version", String.valueOf(SavedOffer.version(offers))));
  }

  private String mpn(Context ctx) {
    return app.parts().find(ctx.pathParam("part")).chosen().mpn();
  }
}
