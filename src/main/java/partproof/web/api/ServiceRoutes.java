package partproof.web.api;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import partproof.app.account.Logins;
import partproof.store.StoreException;
import partproof.text.Text;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Problem;
import partproof.web.http.Replies;
import partproof.web.http.Routes;

/** Tells a script whether the server can read its database, and what it offers. */
public final class ServiceRoutes implements Feature {
  private final Logins logins;

  public ServiceRoutes(Logins logins) {
    this.logins = logins;
  }

  @Override
  public void addTo(Routes routes) {
    routes.get("/health", Access.OPEN, this::health);
    routes.get("/api/v1/openapi.json", Access.READ, ctx -> Replies.json(ctx, OpenApi.document()));
  }

  private void health(Context ctx) {
    try {
      // The cheapest read that there is.
      logins.needed();
    } catch (StoreException e) {
      // Anyone may ask, so the cause, which can name a host or a path, is left out.
      ctx.status(HttpStatus.SERVICE_UNAVAILABLE);
      Replies.json(
          ctx,
          Problem.of(ctx.status(), Text.of("web.api:service_routes.database_cannot_read")).json());
      return;
    }
    Replies.json(ctx, JsonNodeFactory.instance.objectNode().put("status", "ok"));
  }
}
