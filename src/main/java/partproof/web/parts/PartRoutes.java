package partproof.web.parts;

import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import partproof.app.Partproof;
import partproof.input.InputFile;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.part.history.Imported;
import partproof.view.Links;
import partproof.web.bench.PartBench;
import partproof.web.buying.BuyingPage;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Page;
import partproof.web.http.Paging;
import partproof.web.http.Query;
import partproof.web.http.Replies;
import partproof.web.http.Routes;

/** A part and its sheet. A reference may hold slashes, so it ends each path. */
public final class PartRoutes implements Feature {
  private final Partproof app;

  public PartRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page("/parts/<part>", Access.READ, this::part);
    new RevisionRoutes(app).addTo(routes);
    routes.get("/sheets/<part>", Access.READ, this::sheet);
    routes.get("/originals/<part>", Access.READ, this::downloadOriginal);
    routes.get("/records/<part>", Access.READ, this::downloadRecord);
    routes.get("/api/v1/originals/<part>", Access.READ, this::downloadOriginal);
    routes.get("/api/v1/records/<part>", Access.READ, this::downloadRecord);
  }

  private Page part(Context ctx) {
    Revisions revisions = named(ctx);
    String outcome = Query.text(ctx, "imported");
    return new PartPage(
        revisions,
        RevisionsPane.of(
            app.revisions(),
            revisions.chosen(),
            outcome.equals(Imported.Outcome.NEW_REVISION.label())),
        BuyingPage.of(app, revisions.chosen().mpn(), ctx),
        PartBench.of(app, revisions.chosen()),
        app.documents().has(revisions.chosen().source()),
        Arrays.stream(Imported.Outcome.values())
            .filter(known -> known.label().equals(outcome))
            .findFirst());
  }

  /** Only a text file has lines; the review page shows every other kind. */
  private void sheet(Context ctx) {
    Part part = named(ctx).chosen();
    InputFile file = app.documents().original(part);
    if (part.sheet().parameters().stream()
        .flatMap(p -> Stream.concat(p.readings().stream(), p.superseded().stream()))
        .anyMatch(r -> r.mainEvidence().place().line() != null)) {
      Replies.page(ctx, lines(ctx, part, file));
    } else {
      Replies.seeOther(ctx, Links.review(part));
    }
  }

  private static Page lines(Context ctx, Part part, InputFile file) {
    Paging paging = new Paging(Paging.offset(ctx), Links.SHEET_LINES);
    List<String> lines =
        file.text().lines().skip(paging.offset()).limit(paging.limit() + 1L).toList();
    return SheetPage.of(
        part,
        paging.offset() + 1,
        lines.stream().limit(paging.limit()).toList(),
        paging.pager(ctx, lines.size() > paging.limit()));
  }

  private void downloadOriginal(Context ctx) {
    InputFile file = app.documents().original(named(ctx).chosen());
    Replies.download(ctx, file.name(), file.bytes());
  }

  private void downloadRecord(Context ctx) {
    Part part = named(ctx).chosen();
    Replies.download(
        ctx, part.reference() + ".yaml", app.parts().export(part).getBytes(StandardCharsets.UTF_8));
  }

  private Revisions named(Context ctx) {
    return app.parts().find(ctx.pathParam("part"));
  }
}
