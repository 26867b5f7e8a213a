package partproof.web.reflow;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Map;
import partproof.app.Partproof;
import partproof.app.check.ReflowChecks;
import partproof.app.check.ReflowChoices;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.report.Report;
import partproof.report.ReportJson;
import partproof.report.SavedReport;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.HeldFiles;
import partproof.web.http.Page;
import partproof.web.http.Problem;
import partproof.web.http.Query;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;
import partproof.web.pdf.PdfReport;

/** The board's window without a log. Nothing is stored; a POST only carries a BOM. */
final class WindowRoutes implements Feature {
  private final Partproof app;
  private final HeldFiles held;

  WindowRoutes(Partproof app, HeldFiles held) {
    this.app = app;
    this.held = held;
  }

  @Override
  public void addTo(Routes routes) {
    routes.get("/reflow/window", Access.READ, this::pageOrPdf);
    routes.post("/reflow/window", Access.READ, ctx -> Replies.page(ctx, page(ctx)));
    routes.get("/api/v1/reflow/window", Access.READ, this::json);
    routes.post("/api/v1/reflow/window", Access.READ, this::json);
  }

  private void pageOrPdf(Context ctx) {
    if (Query.text(ctx, "format").equals("pdf")) {
      pdf(ctx);
    } else {
      Replies.page(ctx, page(ctx));
    }
  }

  private Page page(Context ctx) {
    Form form = Form.of(ctx);
    Visit visit = Visit.of(ctx);
    Map<String, String> fields = ReflowForm.fields(form::text);
    InputFile bom = null;
    Report report = null;
    String error = "";
    try {
      bom = form.file("bom").or(() -> held.kept(form, "bom", visit)).orElse(null);
      ReflowChoices choices = ReflowForm.choices(fields, bom);
      report = choices.namesNothing() ? null : window(choices);
    } catch (BadInputException e) {
      ctx.status(HttpStatus.BAD_REQUEST);
      error = Problem.of(e).message();
    }
    return new WindowPage(
        ReflowForm.of(app, fields, bom, file -> held.hold(file, visit), error), report);
  }

  private void pdf(Context ctx) {
    Form form = Form.of(ctx);
    Visit visit = Visit.of(ctx);
    ReflowChoices choices =
        ReflowForm.choices(
            ReflowForm.fields(form::text),
            form.file("bom").or(() -> held.kept(form, "bom", visit)).orElse(null));
    ReflowChecks.Result result = app.reflowChecks().window(choices, app.parts()::find);
    SavedReport unfiled =
        SavedReport.unfiled(
            ReflowChecks.KIND,
            result.inputs(),
            choices.options(),
            result.parts(),
            result.report(),
            visit.user());
    Replies.pdf(ctx, "reflow-window", PdfReport.bytes(() -> WindowPdf.of(unfiled)));
  }

  private void json(Context ctx) {
    if (Query.text(ctx, "format").equals("pdf")) {
      pdf(ctx);
      return;
    }
    Form form = Form.of(ctx);
    Replies.json(
        ctx,
        ReportJson.write(
            window(
                ReflowForm.choices(ReflowForm.fields(form::text), form.file("bom").orElse(null)))));
  }

  private Report window(ReflowChoices choices) {
    return app.reflowChecks().window(choices, app.parts()::find).report();
  }
}
