package partproof.web.bench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.ConflictResponse;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.bench.LiveRun;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.SecretFiles;
import partproof.json.Json;
import partproof.pixel.bench.BenchPlan;
import partproof.pixel.bench.RunStatus;
import partproof.text.Text;
import partproof.view.Links;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.HeldFiles;
import partproof.web.http.Listing;
import partproof.web.http.Page;
import partproof.web.http.Problem;
import partproof.web.http.Query;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;

/** Starting a run, and following it. */
public final class BenchRoutes implements Feature {
  private final Partproof app;
  private final HeldFiles held;

  public BenchRoutes(Partproof app, HeldFiles held) {
    this.app = app;
    this.held = held;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page("/bench", Access.READ, this::form);
    routes.post("/bench", Access.RUN_BENCH, this::startFromPage);
    routes.get("/bench/live/{id}", Access.READ, this::show);
    routes.post("/bench/live/{id}/answer", Access.RUN_BENCH, this::answerFromPage);
    routes.post(
        "/bench/live/{id}/cancel",
        Access.RUN_BENCH,
        ctx -> Replies.seeOther(ctx, cancel(ctx).path()));
    routes.get("/api/v1/bench/rigs", Access.READ, this::rigs);
    routes.post("/api/v1/bench/live", Access.RUN_BENCH, this::startFromApi);
    routes.get(
        "/api/v1/bench/live/{id}",
        Access.READ,
        ctx -> Replies.json(ctx, new LivePage(run(ctx).status()).json()));
    routes.post("/api/v1/bench/live/{id}/answer", Access.RUN_BENCH, this::answerFromApi);
    routes.post(
        "/api/v1/bench/live/{id}/cancel",
        Access.RUN_BENCH,
        ctx -> Replies.json(ctx, cancel(ctx).json()));
    new ResultRoutes(app).addTo(routes);
  }

  private Page form(Context ctx) {
    return page(typed(name -> Query.text(ctx, name)), null, "");
  }

  private BenchPage page(Map<String, String> typed, HeldFiles.@Nullable Held file, String error) {
    return new BenchPage(
        app.parts().numbers(), app.liveRuns().rigs(), app.liveRuns().running(), typed, file, error);
  }

  private void startFromPage(Context ctx) {
    Form form = Form.of(ctx);
    Visit visit = Visit.of(ctx);
    InputFile file = null;
    try {
      file =
          form.text("held").isEmpty()
              ? form.file("file").map(SecretFiles::cleared).orElse(null)
              : SecretFiles.cleared(held.chosen(form, visit));
      Replies.seeOther(ctx, start(form, file, visit).path());
    } catch (BadInputException | ConflictResponse e) {
      Problem problem = Problem.of(e);
      Replies.page(
          ctx.status(problem.status()),
          page(typed(form::text), file == null ? null : held.hold(file, visit), problem.message()));
    }
  }

  private void startFromApi(Context ctx) {
    Form form = Form.of(ctx);
    LivePage live = start(form, form.file("file").orElse(null), Visit.of(ctx));
    ctx.status(HttpStatus.ACCEPTED).header("Location", "/api/v1" + live.path());
    Replies.json(ctx, live.json());
  }

  private LivePage start(Form form, @Nullable InputFile controller, Visit visit) {
    return LivePage.settled(
        app.liveRuns()
            .start(typed(form::text), controller, visit.user())
            .orElseThrow(
                () ->
                    new ConflictResponse(
                        Text.of(
                            "web.bench:bench_routes.busy_another_run_wait", form.text("rig")))));
  }

  private void show(Context ctx) {
    RunStatus view = run(ctx).status();
    if (view.state() == RunStatus.State.FINISHED) {
      Replies.seeOther(ctx, Links.report(view.report()));
    } else {
      Replies.page(ctx, new LivePage(view));
    }
  }

  /** After a second click on the same question, the page shows whatever is asked now. */
  private void answerFromPage(Context ctx) {
    answer(ctx);
    Replies.seeOther(ctx, LivePage.settled(run(ctx)).path());
  }

  private void answerFromApi(Context ctx) {
    if (!answer(ctx)) {
      throw new ConflictResponse(Text.of("web.bench:bench_routes.question_not_being_asked"));
    }
    Replies.json(ctx, LivePage.settled(run(ctx)).json());
  }

  private boolean answer(Context ctx) {
    Form form = Form.of(ctx);
    return run(ctx).answer(form.text("question"), form.text("answer"));
  }

  private LivePage cancel(Context ctx) {
    LiveRun run = run(ctx);
    run.cancel();
    return LivePage.settled(run);
  }

  private void rigs(Context ctx) {
    ObjectNode json = Listing.of(ctx, app.liveRuns().rigs(), Json::tree);
    json.putArray("running")
        .addAll(app.liveRuns().running().stream().map(view -> new LivePage(view).json()).toList());
    Replies.json(ctx, json);
  }

  private LiveRun run(Context ctx) {
    return app.liveRuns()
        .find(ctx.pathParam("id"))
        .orElseThrow(
            () -> new NotFoundResponse(Text.of("web.bench:bench_routes.there_no_such_run")));
  }

  private static Map<String, String> typed(Function<String, String> field) {
    return Stream.concat(Stream.of("part"), BenchPlan.OPTIONS.stream())
        .collect(Collectors.toMap(name -> name, field));
  }
}
