package partproof.web.parts;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import partproof.app.Partproof;
import partproof.app.Parts;
import partproof.part.PartJson;
import partproof.part.Revisions;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Paging;
import partproof.web.http.Query;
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
    routes.get("/api/v1/parts", Access.READ, this::list);
    routes.get("/api/v1/parts/<part>", Access.READ, this::one);
  }

  private void list(Context ctx) {
    Paging paging = Paging.of(ctx);
    Parts.Page parts = app.parts().list(Query.text(ctx, "q"), paging.offset(), paging.limit());
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.putArray("items").addAll(parts.items().stream().map(PartJson::summary).toList());
    json.put("total", parts.total()).put("offset", paging.offset()).put("limit", paging.limit());
    Replies.json(ctx, json);
  }

  private void one(Context ctx) {
    Revisions revisions = app.parts().find(ctx.pathParam("part"));
    Replies.json(ctx, PartJson.summary(revisions).setAll(PartJson.write(revisions.chosen())));
  }
}
