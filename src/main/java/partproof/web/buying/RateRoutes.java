package partproof.web.buying;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Map;
import java.util.stream.Collectors;
import partproof.app.Partproof;
import partproof.input.BadInputException;
import partproof.sourcing.BuyingJson;
import partproof.sourcing.ExchangeRate;
import partproof.sourcing.ExchangeRates;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.Listing;
import partproof.web.http.Problem;
import partproof.web.http.Refusal;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;

/** Entering and removing exchange rates. */
public final class RateRoutes implements Feature {
  private final Partproof app;

  public RateRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page(
        "/rates",
        Access.READ,
        ctx -> new RatesPage(app.offers().rates().all(), Map.of(), Refusal.NONE));
    routes.post("/rates", Access.EDIT_OFFERS, this::fromPage);
    routes.get("/api/v1/rates", Access.READ, this::list);
    routes.post("/api/v1/rates", Access.EDIT_OFFERS, ctx -> Replies.json(ctx, change(ctx)));
  }

  private void list(Context ctx) {
    ExchangeRates rates = app.offers().rates().all();
    Replies.json(ctx, Listing.of(ctx, rates.all(), saved -> BuyingJson.rate(saved, rates)));
  }

  private void fromPage(Context ctx) {
    try {
      change(ctx);
      Replies.seeOther(ctx, "/rates");
    } catch (BadInputException e) {
      Map<String, String> typed =
          ExchangeRate.FIELDS.stream().collect(Collectors.toMap(name -> name, Form.of(ctx)::text));
      Replies.page(
          ctx.status(Problem.of(e).status()),
          new RatesPage(app.offers().rates().all(), typed, Refusal.of(e)));
    }
  }

  /** Returns the rate that was entered or removed. */
  private ObjectNode change(Context ctx) {
    Form form = Form.of(ctx);
    boolean removing = !form.text("remove").isEmpty();
    ExchangeRate.Saved saved =
        removing
            ? app.offers().rates().remove(form.text("remove"))
            : app.offers().rates().add(form::text, Visit.of(ctx).user());
    ctx.status(removing ? HttpStatus.OK : HttpStatus.CREATED);
    return BuyingJson.rate(saved, app.offers().rates().all());
  }
}
