package partproof.web.exchange;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.Optional;
import java.util.function.UnaryOperator;
import partproof.app.Partproof;
import partproof.exchange.KicadLibrary;
import partproof.text.Text;
import partproof.view.Links;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.PublicUrl;
import partproof.web.http.Replies;
import partproof.web.http.Routes;

/** KiCad's HTTP library. KiCad sets the paths and the answers, so they are not in our OpenAPI. */
public final class KicadRoutes implements Feature {
  private final Partproof app;

  public KicadRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    String root = KicadLibrary.ROOT;
    routes.get(root + "/", Access.READ, ctx -> Replies.json(ctx, KicadLibrary.root()));
    routes.get(
        root + "/categories.json", Access.READ, ctx -> Replies.json(ctx, library().categories()));
    routes.get(
        root + "/parts/category/{id}.json",
        Access.READ,
        ctx -> answer(ctx, library().category(ctx.pathParam("id"), pageOf(ctx))));
    routes.get(
        root + "/parts/{id}.json",
        Access.READ,
        ctx -> answer(ctx, library().part(ctx.pathParam("id"), pageOf(ctx))));
  }

  private KicadLibrary library() {
    return app.exchange().kicad();
  }

  private static UnaryOperator<String> pageOf(Context ctx) {
    String server = PublicUrl.of(ctx);
    return number -> server + Links.part(number);
  }

  private static void answer(Context ctx, Optional<byte[]> json) {
    Replies.json(
        ctx,
        json.orElseThrow(
            () ->
                new NotFoundResponse(
                    Text.of("web.exchange:kicad_routes.library_nothing_id", ctx.pathParam("id")))));
  }
}
