package partproof.web.capture;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.Map;
import partproof.app.Partproof;
import partproof.app.check.CaptureChecks;
import partproof.input.BadInputException;
import partproof.input.InputFile;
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

/** The decoding of a capture, from the form, the example or the API. */
public final class CaptureRoutes implements Feature {
  private static final String EXAMPLE = "strip.sr";
  private static final String EXAMPLE_PART = "KTR-2121RGBC-2812-GA4";

  private final Partproof app;
  private final HeldFiles held;

  public CaptureRoutes(Partproof app, HeldFiles held) {
    this.app = app;
    this.held = held;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page("/bench/decode", Access.READ, this::form);
    routes.page("/reports/{id}/frames", Access.READ, this::frame);
    routes.post("/bench/decode", Access.SAVE_REPORTS, this::fromPage);
    routes.post("/bench/decode/example", Access.SAVE_REPORTS, this::example);
    routes.post("/api/v1/checks/capture", Access.SAVE_REPORTS, this::fromApi);
    routes.get("/api/v1/reports/{id}/frames", Access.READ, this::frameFromApi);
  }

  private Page form(Context ctx) {
    String report = Query.text(ctx, "report");
    if (report.isEmpty()) {
      return new CapturePage(app.parts().numbers(), Map.of(), null, "");
    }
    SavedReport earlier = ReportRoutes.find(app, report);
    return new CapturePage(
        app.parts().numbers(),
        earlier.options(),
        ReportRoutes.firstInput(app, earlier)
            .map(file -> held.hold(file, Visit.of(ctx)))
            .orElse(null),
        "");
  }

  private Page frame(Context ctx) {
    SavedReport saved = ReportRoutes.find(app, ctx.pathParam("id"));
    InputFile capture = captureOf(saved);
    try {
      Report report = CaptureChecks.atFrame(saved, capture, Query.text(ctx, "frame"));
      return new FramePage(saved.id(), report.read(), "");
    } catch (BadInputException e) {
      ctx.status(HttpStatus.BAD_REQUEST);
      return new FramePage(saved.id(), saved.report().read(), Problem.of(e).message());
    }
  }

  private void frameFromApi(Context ctx) {
    SavedReport saved = ReportRoutes.find(app, ctx.pathParam("id"));
    Report report = CaptureChecks.atFrame(saved, captureOf(saved), Query.text(ctx, "frame"));
    Replies.json(ctx, report.withoutDrawing().read());
  }

  private InputFile captureOf(SavedReport saved) {
    return ReportRoutes.firstInput(app, saved)
        .filter(file -> saved.kind().equals(CaptureChecks.KIND))
        .orElseThrow(() -> new BadInputException("report " + saved.id() + " holds no capture"));
  }

  private void fromPage(Context ctx) {
    Form form = Form.of(ctx);
    Visit visit = Visit.of(ctx);
    InputFile capture = null;
    try {
      capture = held.chosen(form, visit);
      Replies.seeOther(ctx, Links.report(save(ctx, capture, options(form)).id()));
    } catch (BadInputException e) {
      Replies.page(
          ctx.status(HttpStatus.BAD_REQUEST),
          new CapturePage(
              app.parts().numbers(),
              options(form),
              capture == null ? null : held.hold(capture, visit),
              Problem.of(e).message()));
    }
  }

  private void example(Context ctx) throws IOException {
    InputFile capture = Examples.file(EXAMPLE);
    Replies.seeOther(ctx, Links.report(save(ctx, capture, Map.of("part", EXAMPLE_PART)).id()));
  }

  private void fromApi(Context ctx) {
    Form form = Form.of(ctx);
    SavedReport saved = save(ctx, form.requiredFile("file"), options(form));
    ReportRoutes.created(ctx, saved);
  }

  private SavedReport save(Context ctx, InputFile capture, Map<String, String> options) {
    return app.captureChecks().save(capture, options, Visit.of(ctx).user());
  }

  private static Map<String, String> options(Form form) {
    return form.filled(CaptureChecks.OPTIONS);
  }
}
