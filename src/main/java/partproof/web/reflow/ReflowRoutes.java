package partproof.web.reflow;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.check.BomChecks;
import partproof.app.check.ReflowChecks;
import partproof.app.check.ReflowChoices;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.reflow.read.LogOptions;
import partproof.reflow.read.LogPreview;
import partproof.reflow.read.OvenLogs;
import partproof.report.Report;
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

/** The reflow check, from the form, the example or the API. */
public final class ReflowRoutes implements Feature {
  private static final String EXAMPLE = "oven-run.csv";
  private static final String EXAMPLE_BOM = "panel-bom.csv";

  private final Partproof app;
  private final HeldFiles held;

  public ReflowRoutes(Partproof app, HeldFiles held) {
    this.app = app;
    this.held = held;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page("/check/reflow", Access.READ, this::form);
    routes.post("/check/reflow", Access.SAVE_REPORTS, this::fromPage);
    routes.post("/check/reflow/example", Access.SAVE_REPORTS, this::example);
    routes.post("/api/v1/checks/reflow", Access.SAVE_REPORTS, this::fromApi);
    routes.post("/api/v1/reflow/preview", Access.SAVE_REPORTS, ReflowRoutes::preview);
    routes.get(
        "/api/v1/reports/{id}/plot",
        Access.READ,
        ctx -> Replies.json(ctx, run(ctx.pathParam("id")).report().read().path(Report.DRAWING)));
    new WindowRoutes(app, held).addTo(routes);
    new RunRoutes(app).addTo(routes);
    new PasteRoutes(app).addTo(routes);
  }

  private Page form(Context ctx) {
    String report = Query.text(ctx, "report");
    if (report.isEmpty()) {
      return page(ctx, null, null, ReflowForm.fields(name -> Query.text(ctx, name)), "");
    }
    SavedReport earlier = run(report);
    List<InputFile> files =
        earlier.inputs().stream().map(input -> app.documents().find(input).orElseThrow()).toList();
    boolean ownBom = files.size() > 1 && !earlier.options().containsKey(BomChecks.DESIGN);
    return page(ctx, files.get(0), ownBom ? files.get(1) : null, earlier.options(), "");
  }

  private SavedReport run(String id) {
    SavedReport saved = ReportRoutes.find(app, id);
    if (!saved.kind().equals(ReflowChecks.KIND)) {
      throw new NotFoundResponse("report " + id + " is not of a reflow run");
    }
    return saved;
  }

  private Page page(
      Context ctx,
      @Nullable InputFile log,
      @Nullable InputFile bom,
      Map<String, String> fields,
      String error) {
    Visit visit = Visit.of(ctx);
    return new ReflowPage(
        ReflowForm.of(app, fields, bom, file -> held.hold(file, visit), error),
        log == null ? null : held.hold(log, visit),
        log == null
            ? null
            : preview(log, () -> LogOptions.parse(fields))
                .or(() -> preview(log, () -> LogOptions.NONE))
                .orElse(null),
        app.reflowChecks().ovens());
  }

  /** Empty where the options or the file are unusable, which the form's error already says. */
  private static Optional<LogPreview> preview(InputFile log, Supplier<LogOptions> options) {
    try {
      return Optional.of(OvenLogs.preview(log, options.get()));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  private void fromPage(Context ctx) {
    Form form = Form.of(ctx);
    Visit visit = Visit.of(ctx);
    Map<String, String> fields = ReflowForm.fields(form::text);
    InputFile log = null;
    InputFile bom = null;
    try {
      log = held.chosen(form, visit);
      bom = form.file("bom").or(() -> held.kept(form, "bom", visit)).orElse(null);
      Replies.seeOther(
          ctx,
          Links.report(
              app.reflowChecks().save(log, ReflowForm.choices(fields, bom), visit.user()).id()));
    } catch (BadInputException e) {
      Replies.page(
          ctx.status(HttpStatus.BAD_REQUEST), page(ctx, log, bom, fields, Problem.of(e).message()));
    }
  }

  private void example(Context ctx) throws IOException {
    ReflowChoices choices = new ReflowChoices(List.of(), Examples.file(EXAMPLE_BOM), Map.of());
    Replies.seeOther(
        ctx,
        Links.report(
            app.reflowChecks().save(Examples.file(EXAMPLE), choices, Visit.of(ctx).user()).id()));
  }

  private void fromApi(Context ctx) {
    Form form = Form.of(ctx);
    SavedReport saved =
        app.reflowChecks()
            .save(
                form.requiredFile("file"),
                ReflowForm.choices(ReflowForm.fields(form::text), form.file("bom").orElse(null)),
                Visit.of(ctx).user());
    ReportRoutes.created(ctx, saved);
  }

  private static void preview(Context ctx) {
    Form form = Form.of(ctx);
    LogPreview preview =
        OvenLogs.preview(
            form.requiredFile("file"), LogOptions.parse(ReflowForm.fields(form::text)));
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    ArrayNode columns = json.putArray("columns");
    preview
        .columns()
        .forEach(
            column ->
                columns
                    .addObject()
                    .put("number", column.number())
                    .put("name", column.name())
                    .put("role", column.role().label()));
    ArrayNode rows = json.putArray("rows");
    preview.rows().forEach(row -> row.forEach(rows.addArray()::add));
    Replies.json(ctx, json);
  }
}
