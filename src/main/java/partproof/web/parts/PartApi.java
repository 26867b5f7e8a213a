package partproof.web.parts;

import io.javalin.http.Context;
import partproof.app.Partproof;
import partproof.part.Revisions;
import partproof.part.json.PartJson;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Replies;
import partproof.web.http.Routes;

/** Parts as JSON. */
public final class PartApi implements Feature {
  private final Partproof app;

  public PartApi(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.get("/api/v1/parts/<part>", Access.READ, this::one);
  }

  private void one(Context ctx) {
    Revisions revisions = app.parts().find(ctx.pathParam("part"));
    Replies.json(ctx, PartJson.shown(revisions));
  }
}
