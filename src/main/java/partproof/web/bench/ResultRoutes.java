package partproof.web.bench;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.List;
import partproof.app.Partproof;
import partproof.json.Json;
import partproof.pixel.bench.BenchRun;
import partproof.text.Text;
import partproof.view.Links;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.Listing;
import partproof.web.http.Paging;
import partproof.web.http.Query;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;

/** Filed runs, and accepting what they measured. */
final class ResultRoutes implements Feature {
  private final Partproof app;

  ResultRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page("/bench/runs", Access.READ, this::list);
    routes.page("/bench/runs/{id}", Access.READ, ctx -> result(run(ctx)));
    routes.post(
        "/bench/runs/{id}/accept",
        Access.EDIT_PARTS,
        ctx -> Replies.seeOther(ctx, Links.benchRun(accept(ctx).id())));
    routes.get("/api/v1/bench/runs", Access.READ, this::listFromApi);
    routes.get(
        "/api/v1/bench/runs/{id}", Access.READ, ctx -> Replies.json(ctx, result(run(ctx)).json()));
    routes.post(
        "/api/v1/bench/runs/{id}/accept",
        Access.EDIT_PARTS,
        ctx -> Replies.json(ctx, result(accept(ctx)).json()));
  }

  private ResultsPage list(Context ctx) {
    Paging paging = Paging.of(ctx);

    List<BenchRun> runs = app.benchRuns().newest(mpn(ctx), paging.offset(), paging.limit() + 1);
    return new ResultsPage(
        runs.stream().limit(paging.limit()).toList(),
        paging.pager(ctx, runs.size() > paging.limit()));
  }

  private void listFromApi(Context ctx) {
    Replies.json(
        ctx,
        Listing.of(
            Paging.of(ctx),
            list(ctx).runs().stream().map(BenchRun::summary).map(Json::tree).toList(),
            app.benchRuns().count(mpn(ctx))));
  }

  private String mpn(Context ctx) {
    String part = Query.text(ctx, "part");
    return part.isEmpty() ? "" : app.parts().find(part).chosen().mpn();
  }

  private BenchRun accept(Context ctx) {
    BenchRun run = run(ctx);
    app.benchRuns().accept(run, List.of(Form.of(ctx).text("key")), Visit.of(ctx).user());
    return run;
  }

  private ResultPage result(BenchRun run) {
    return new ResultPage(run, app.benchRuns().values(run));
  }

  private BenchRun run(Context ctx) {
    String id = ctx.pathParam("id");
    return app.benchRuns()
        .find(id)
        .orElseThrow(
            () -> new NotFoundResponse(Text.of("web.bench:result_routes.there_no_bench_run", id)));
  }
}
