package partproof.web.reflow;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import partproof.app.Partproof;
import partproof.app.check.ReflowChoices;
import partproof.app.check.ReflowDeclaration;
import partproof.check.Request;
import partproof.input.BadInputException;
import partproof.render.pdf.PdfReport;
import partproof.report.Report;
import partproof.report.ReportJson;
import partproof.report.SavedReport;
import partproof.view.reflow.WindowPdf;
import partproof.web.check.DeclaredFields;
import partproof.web.check.Filled;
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

/** The board's window without a log. Nothing is stored; a POST only carries a BOM. */
final class WindowRoutes implements Feature {
  private final Partproof app;
  private final DeclaredFields fields;

  WindowRoutes(Partproof app, HeldFiles held) {
    this.app = app;
    this.fields =
        new DeclaredFields(app, held, List.of(ReflowDeclaration.BOM), ReflowDeclaration.WINDOW);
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
    Filled filled = fields.texts(form::text);
    Report report = null;
    try {
      fields.addChosenFiles(form, visit, filled);
      Request request = fields.request(filled, visit);
      report =
          ReflowChoices.of(request).namesNothing()
              ? null
              : app.reflowChecks().window(request).report();
    } catch (BadInputException e) {
      ctx.status(HttpStatus.BAD_REQUEST);
      filled = filled.refused(Problem.of(e).message());
    }
    return new WindowPage(
        filled, fields.layout(filled, new ReflowForm(app).markup(filled), visit), report);
  }

  private void pdf(Context ctx) {
    SavedReport window = window(ctx);
    Replies.pdf(ctx, "reflow-window", PdfReport.bytes(() -> WindowPdf.of(window)));
  }

  private void json(Context ctx) {
    if (Query.text(ctx, "format").equals("pdf")) {
      pdf(ctx);
    } else {
      Replies.json(ctx, ReportJson.write(window(ctx).report()));
    }
  }

  private SavedReport window(Context ctx) {
    Form form = Form.of(ctx);
    Filled filled = fields.texts(form::text);
    fields.addChosenFiles(form, Visit.of(ctx), filled);
    return app.reflowChecks().window(fields.request(filled, Visit.of(ctx)));
  }
}
