package partproof.web.parts;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import partproof.app.Partproof;
import partproof.app.Parts;
import partproof.input.InputFile;
import partproof.part.Imported;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Links;
import partproof.web.http.Page;
import partproof.web.http.Paging;
import partproof.web.http.Query;
import partproof.web.http.Replies;
import partproof.web.http.Routes;

/** The parts list, a part, and its sheet. A reference may hold slashes, so it ends each path. */
public final class PartRoutes implements Feature {
  private final Partproof app;

  public PartRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page("/parts", Access.READ, this::list);
    routes.page("/parts/<part>", Access.READ, this::part);
    routes.page("/sheets/<part>", Access.READ, this::sheet);
    routes.get("/originals/<part>", Access.READ, this::downloadOriginal);
    routes.get("/records/<part>", Access.READ, this::downloadRecord);
  }

  private Page list(Context ctx) {
    String query = Query.text(ctx, "q");
    Paging paging = Paging.of(ctx);
    Parts.Page parts = app.parts().list(query, paging.offset(), paging.limit());
    boolean more = paging.offset() + parts.items().size() < parts.total();
    return new PartsPage(query, parts, paging.pager(ctx, more));
  }

  private Page part(Context ctx) {
    Revisions revisions = named(ctx);
    String outcome = Query.text(ctx, "imported");
    return new PartPage(
        revisions,
        app.documents().has(revisions.chosen().source()),
        Arrays.stream(Imported.Outcome.values())
            .filter(known -> known.label().equals(outcome))
            .findFirst());
  }

  private Page sheet(Context ctx) {
    Part part = named(ctx).chosen();
    Paging paging = new Paging(Paging.offset(ctx), Links.SHEET_LINES);
    List<String> lines =
        original(part).text().lines().skip(paging.offset()).limit(paging.limit() + 1L).toList();
    return SheetPage.of(
        part,
        paging.offset() + 1,
        lines.stream().limit(paging.limit()).toList(),
        paging.pager(ctx, lines.size() > paging.limit()));
  }

  private void downloadOriginal(Context ctx) {
    InputFile file = original(named(ctx).chosen());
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

  private InputFile original(Part part) {
    return app.documents()
        .find(part.source())
        .orElseThrow(
            () ->
                new NotFoundResponse(
                    "the original of %s is not stored; import %s to attach it"
                        .formatted(part.reference(), part.source().name())));
  }
}
