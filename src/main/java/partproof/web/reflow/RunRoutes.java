package partproof.web.reflow;

import io.javalin.http.Context;
import java.util.List;
import partproof.app.Partproof;
import partproof.reflow.OvenRun;
import partproof.sourcing.bom.Design;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Listing;
import partproof.web.http.Page;
import partproof.web.http.Paging;
import partproof.web.http.Query;
import partproof.web.http.Replies;
import partproof.web.http.Routes;

/** The filed runs, by oven and design. */
final class RunRoutes implements Feature {
  private final Partproof app;

  RunRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page("/reflow/runs", Access.READ, this::page);
    routes.get("/api/v1/reflow/runs", Access.READ, this::json);
  }

  private void json(Context ctx) {
    Paging paging = Paging.of(ctx);
    long total = app.reflowChecks().countRuns(Query.text(ctx, "oven"), Query.text(ctx, "design"));
    Replies.json(ctx, Listing.placed(paging, OvenRun.json(runs(ctx, paging.limit())), total));
  }

  private Page page(Context ctx) {
    Paging paging = Paging.of(ctx);
    List<OvenRun> runs = runs(ctx, paging.limit() + 1);
    return new RunsPage(
        runs.stream().limit(paging.limit()).toList(),
        Query.text(ctx, "oven"),
        Query.text(ctx, "design"),
        app.reflowChecks().ovens(),
        app.designs().all().stream().map(Design::name).toList(),
        paging.pager(ctx, runs.size() > paging.limit()));
  }

  private List<OvenRun> runs(Context ctx, int limit) {
    return app.reflowChecks()
        .runs(Query.text(ctx, "oven"), Query.text(ctx, "design"), Paging.offset(ctx), limit);
  }
}
