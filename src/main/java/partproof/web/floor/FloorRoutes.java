package partproof.web.floor;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.Map;
import partproof.app.Partproof;
import partproof.app.reel.Scans;
import partproof.input.BadInputException;
import partproof.moisture.SiteSettings;
import partproof.render.pdf.PdfReport;
import partproof.text.Text;
import partproof.tracking.JudgedReel;
import partproof.tracking.Recorded;
import partproof.tracking.ReelBoard;
import partproof.tracking.ReelFilter;
import partproof.tracking.UnknownReelException;
import partproof.view.Links;
import partproof.view.moisture.ReelRecord;
import partproof.web.http.Access;
import partproof.web.http.Exports;
import partproof.web.http.Feature;
import partproof.web.http.HeldFiles;
import partproof.web.http.Page;
import partproof.web.http.Paging;
import partproof.web.http.Problem;
import partproof.web.http.PublicUrl;
import partproof.web.http.Query;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;

/** The live board, a reel's page and record, labels, and lots. */
public final class FloorRoutes implements Feature {
  private final Partproof app;
  private final HeldFiles held;

  public FloorRoutes(Partproof app, HeldFiles held) {
    this.app = app;
    this.held = held;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page("/reels", Access.READ, this::board);
    routes.page("/reels/labels", Access.READ, this::labels);
    routes.get("/reels/lots", Access.READ, this::lot);
    new SettingsRoutes(app).addTo(routes);
    new LogImportRoutes(app, held).addTo(routes);
    new ReceiveRoutes(app).addTo(routes);
    new EventRoutes(app).addTo(routes);
    new BuildRoutes(app).addTo(routes);
    // After the fixed paths, which it would match too.
    routes.page("/reels/{id}", Access.READ, this::one);
    routes.page(
        "/reels/{id}/label",
        Access.READ,
        ctx -> new LabelsPage(List.of(reel(app, ctx)), origin(ctx), new Paging.Pager(null, null)));
    routes.get("/api/v1/reels/{id}/record", Access.READ, this::record);
  }

  static JudgedReel reel(Partproof app, Context ctx) {
    return app.reels()
        .find(number(ctx, "id"))
        .orElseThrow(() -> new UnknownReelException(ctx.pathParam("id")));
  }

  static long number(Context ctx, String name) {
    if (!ctx.pathParam(name).matches("\\d{1,18}")) {
      throw new NotFoundResponse(Text.of("web.floor:floor_routes.there_no_such_page"));
    }
    return Long.parseLong(ctx.pathParam(name));
  }

  static String fileName(String text) {
    return text.replaceAll("[^\\p{L}\\p{N}._-]", "_");
  }

  static void show(Context ctx, Recorded recorded) {
    Replies.seeOther(ctx, Links.reel(recorded.reel().id()) + (recorded.added() ? "" : "?repeat=1"));
  }

  private Page board(Context ctx) {
    ReelBoard board = listed(ctx);
    return new LiveBoardPage(
        board,
        new Fields(Map.of("q", Query.text(ctx, "q"), "place", Query.text(ctx, "place"))),
        pager(ctx, board),
        ctx.queryString() == null ? "" : "?" + ctx.queryString());
  }

  private Page labels(Context ctx) {
    ReelBoard board = listed(ctx);
    return new LabelsPage(board.reels(), origin(ctx), pager(ctx, board));
  }

  private ReelBoard listed(Context ctx) {
    Paging paging = Paging.of(ctx);
    ReelFilter filter = ReelFilter.parse(name -> Query.text(ctx, name));
    return app.reels().board(filter, paging.offset(), paging.limit());
  }

  private Page one(Context ctx) {
    String name = Query.text(ctx, "name");
    return new ReelPage(
        name.isEmpty() ? reel(app, ctx) : new Scans(app).labelled(number(ctx, "id"), name),
        app.reels().settings(),
        Choices.of(app),
        ctx.queryParam("repeat") != null);
  }

  private void lot(Context ctx) {
    String lot = Query.text(ctx, "lot");
    SiteSettings site = app.reels().settings().site();
    try {
      Replies.page(
          ctx,
          new LotPage(
              lot,
              lot.isEmpty() ? List.of() : app.reels().uses(lot),
              lot.isEmpty() ? List.of() : app.reels().builds().toHold(lot),
              site,
              Choices.of(app),
              ""));
    } catch (BadInputException e) {
      Replies.page(
          ctx.status(Problem.of(e).status()),
          new LotPage(lot, List.of(), List.of(), site, Choices.of(app), Problem.of(e).message()));
    }
  }

  private void record(Context ctx) {
    JudgedReel reel = reel(app, ctx);
    String name = fileName("reel-" + reel.data().name());
    if (Query.text(ctx, "format").equalsIgnoreCase("pdf")) {
      Replies.pdf(ctx, name, PdfReport.bytes(() -> ReelRecord.pdf(reel, Visit.of(ctx).user())));
    } else {
      Exports.send(ctx, name, () -> ReelRecord.tables(reel));
    }
  }

  private static Paging.Pager pager(Context ctx, ReelBoard board) {
    Paging paging = Paging.of(ctx);
    return paging.pager(ctx, paging.offset() + board.reels().size() < board.total());
  }

  private static String origin(Context ctx) {
    return PublicUrl.of(ctx);
  }
}
