package partproof.web.parts;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.util.Optional;
import partproof.app.Partproof;
import partproof.app.part.PartRevisions;
import partproof.app.part.RevisionEffect;
import partproof.part.Part;
import partproof.view.Links;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;

/** Choosing a part's default revision and withdrawing one, from the page or the API. */
final class RevisionRoutes implements Feature {
  private final Partproof app;

  RevisionRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.post("/revisions/<part>", Access.EDIT_PARTS, this::fromPage);
    routes.get(
        "/api/v1/revisions/<part>",
        Access.READ,
        ctx -> Replies.json(ctx, app.revisions().json(part(ctx))));
    routes.post("/api/v1/revisions/<part>", Access.EDIT_PARTS, this::fromApi);
  }

  private void fromPage(Context ctx) {
    decide(ctx);
    Replies.seeOther(ctx, Links.part(part(ctx).mpn()) + "#revisions");
  }

  private void fromApi(Context ctx) {
    Optional<RevisionEffect> effect = decide(ctx);
    ObjectNode json = app.revisions().json(part(ctx));
    effect.ifPresent(told -> json.set("effect", told.json()));
    Replies.json(ctx, json);
  }

  private Optional<RevisionEffect> decide(Context ctx) {
    Form form = Form.of(ctx);
    return app.revisions()
        .decide(
            part(ctx),
            new PartRevisions.Choice(
                form.text("default"),
                form.text("withdraw"),
                form.text("restore"),
                form.text("reason")),
            Visit.of(ctx).user());
  }

  private Part part(Context ctx) {
    return app.parts().find(ctx.pathParam("part")).chosen();
  }
}
