package partproof.web.moisture;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.check.MoistureChecks;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.table.Columns;
import partproof.moisture.read.MoistureLog;
import partproof.report.SavedReport;
import partproof.web.http.Access;
import partproof.web.http.Examples;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.HeldFiles;
import partproof.web.http.Links;
import partproof.web.http.Page;
import partproof.web.http.Problem;
import partproof.web.http.Query;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;
import partproof.web.reports.ReportRoutes;

/** The check of a moisture log, from the form, the example or the API. */
public final class MoistureRoutes implements Feature {
  private static final String EXAMPLE = "reel-log.csv";

  private final Partproof app;
  private final HeldFiles held;

  public MoistureRoutes(Partproof app, HeldFiles held) {
    this.app = app;
    this.held = held;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page("/check/msl", Access.READ, this::form);
    routes.post("/check/msl", Access.SAVE_REPORTS, this::fromPage);
    routes.post("/check/msl/example", Access.SAVE_REPORTS, this::example);
    routes.post("/api/v1/checks/msl", Access.SAVE_REPORTS, this::fromApi);
  }

  private Page form(Context ctx) {
    String report = Query.text(ctx, "report");
    if (report.isEmpty()) {
      return page(ctx, Map.of(), null, "");
    }
    SavedReport earlier = ReportRoutes.find(app, report);
    return page(ctx, earlier.options(), ReportRoutes.firstInput(app, earlier).orElse(null), "");
  }

  private Page page(
      Context ctx, Map<String, String> options, @Nullable InputFile log, String error) {
    return log == null
        ? new MoisturePage(options, null, Columns.NONE, error)
        : new MoisturePage(
            options,
            held.hold(log, Visit.of(ctx)),
            MoistureLog.columns(log, options.getOrDefault("map", "")),
            error);
  }

  private void fromPage(Context ctx) {
    Form form = Form.of(ctx);
    Visit visit = Visit.of(ctx);
    InputFile log = null;
    try {
      log = held.chosen(form, visit);
      Replies.seeOther(ctx, Links.report(save(ctx, log, options(form)).id()));
    } catch (BadInputException e) {
      Replies.page(
          ctx.status(HttpStatus.BAD_REQUEST),
          page(ctx, options(form), log, Problem.of(e).message()));
    }
  }

  private void example(Context ctx) throws IOException {
    InputFile log = Examples.file(EXAMPLE);
    Replies.seeOther(ctx, Links.report(save(ctx, log, Map.of()).id()));
  }

  private void fromApi(Context ctx) {
    Form form = Form.of(ctx);
    SavedReport saved = save(ctx, form.requiredFile("file"), options(form));
    ReportRoutes.created(ctx, saved);
  }

  private SavedReport save(Context ctx, InputFile log, Map<String, String> options) {
    return app.moistureChecks().save(log, options, Visit.of(ctx).user());
  }

  private static Map<String, String> options(Form form) {
    return form.filled(MoistureChecks.OPTIONS);
  }
}
