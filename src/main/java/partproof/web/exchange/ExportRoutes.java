package partproof.web.exchange;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import partproof.app.Partproof;
import partproof.exchange.Exported;
import partproof.exchange.KicadLibrary;
import partproof.exchange.Tool;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.part.Part;
import partproof.search.Search;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.Problem;
import partproof.web.http.PublicUrl;
import partproof.web.http.Query;
import partproof.web.http.Replies;
import partproof.web.http.Routes;

/** Files for KiCad, Part-DB and InvenTree, from a page or the API. */
public final class ExportRoutes implements Feature {
  private final Partproof app;

  public ExportRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page("/export", Access.READ, ctx -> page(Query.text(ctx, "q"), ""));
    for (String root : List.of("", "/api/v1")) {
      routes.get(root + "/export/parts", Access.READ, this::parts);
      routes.get(root + "/export/kicad-library", Access.READ, ExportRoutes::kicadLibrary);
      routes.get(root + "/symbols/<part>", Access.READ, this::symbol);
    }
    routes.post("/export/inventree", Access.READ, this::withIdsOrPage);
    routes.post("/api/v1/export/inventree", Access.READ, this::withIds);
  }

  private ExportPage page(String query, String error) {
    return new ExportPage(query, app.parts().search(Search.parse(query), 0, 1).total(), error);
  }

  private void parts(Context ctx) {
    send(ctx, Tool.named(Query.text(ctx, "for")), Query.text(ctx, "q"), List.of());
  }

  private void withIds(Context ctx) {
    Form form = Form.of(ctx);
    send(
        ctx,
        Tool.INVENTREE,
        form.text("q"),
        Stream.of("parts", "templates").map(form::requiredFile).toList());
  }

  private void withIdsOrPage(Context ctx) {
    try {
      withIds(ctx);
      Replies.endWait(ctx);
    } catch (BadInputException e) {
      ctx.status(HttpStatus.BAD_REQUEST);
      Replies.page(ctx, page(Form.of(ctx).text("q"), Problem.of(e).message()));
    }
  }

  private void send(Context ctx, Tool tool, String query, List<InputFile> ids) {
    Exported file = app.exchange().export(tool, Search.parse(query), ids, total -> () -> {});
    Replies.download(ctx, tool.fileName(), file.content());
  }

  private static void kicadLibrary(Context ctx) {
    String settings = KicadLibrary.settings(PublicUrl.of(ctx));
    Replies.download(ctx, KicadLibrary.FILE_NAME, settings.getBytes(StandardCharsets.UTF_8));
  }

  private void symbol(Context ctx) {
    Part part = app.parts().find(ctx.pathParam("part")).chosen();
    Replies.download(ctx, part.number() + ".kicad_sym", app.exchange().symbol(part));
  }
}
