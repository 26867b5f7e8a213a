package partproof.web.reflow;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.List;
import partproof.app.Partproof;
import partproof.app.check.ReflowChecks;
import partproof.check.Input;
import partproof.json.Json;
import partproof.reflow.Plot;
import partproof.reflow.read.LogOptions;
import partproof.reflow.read.LogPreview;
import partproof.reflow.read.OvenLogs;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.text.Text;
import partproof.view.reflow.ProfilePicture;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.HeldFiles;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.reports.ReportRoutes;

/** What there is of reflow besides its check: a log's preview, a run's plot, and further pages. */
public record ReflowRoutes(Partproof app, HeldFiles held) implements Feature {
  private static final int NARROWEST_PLOT = 300;
  private static final int WIDEST_PLOT = 4000;

  private record Preview(List<PreviewColumn> columns, List<List<String>> rows) {}

  private record PreviewColumn(int number, String name, String role) {}

  @Override
  public void addTo(Routes routes) {
    routes.post("/api/v1/reflow/preview", Access.SAVE_REPORTS, ReflowRoutes::preview);
    routes.get("/api/v1/reports/{id}/plot", Access.READ, ctx -> Replies.json(ctx, plot(ctx)));
    routes.get("/reports/{id}/stretch", Access.READ, this::stretch);
    new WindowRoutes(app, held).addTo(routes);
    new RunRoutes(app).addTo(routes);
    new PasteRoutes(app).addTo(routes);
  }

  static SavedReport requireRun(SavedReport saved) {
    if (!saved.kind().equals(ReflowChecks.KIND)) {
      throw new NotFoundResponse(Text.of("checks:reflow.not_a_run", saved.id()));
    }
    return saved;
  }

  private JsonNode plot(Context ctx) {
    return requireRun(ReportRoutes.find(app, ctx.pathParam("id")))
        .report()
        .read()
        .path(Report.DRAWING);
  }

  private void stretch(Context ctx) {
    int width = ctx.queryParamAsClass("width", Integer.class).get();
    Replies.json(
        ctx,
        Json.tree(
            ProfilePicture.stretch(
                Json.bind(plot(ctx), Plot.class),
                Math.max(NARROWEST_PLOT, Math.min(WIDEST_PLOT, width)),
                ctx.queryParamAsClass("from", Double.class).getOrDefault(-Double.MAX_VALUE),
                ctx.queryParamAsClass("to", Double.class).getOrDefault(Double.MAX_VALUE))));
  }

  private static void preview(Context ctx) {
    Form form = Form.of(ctx);
    LogPreview preview =
        OvenLogs.preview(
            form.requiredFile(Input.MAIN), LogOptions.parse(form.filled(LogOptions.NAMES)));
    List<PreviewColumn> columns =
        preview.columns().stream()
            .map(column -> new PreviewColumn(column.number(), column.name(), column.role().label()))
            .toList();
    Replies.json(ctx, Json.tree(new Preview(columns, preview.rows())));
  }
}
