package partproof.web.capture;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import partproof.app.Partproof;
import partproof.app.check.CaptureChecks;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.text.Text;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Page;
import partproof.web.http.Problem;
import partproof.web.http.Query;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.reports.ReportRoutes;

/** The other frames of a capture that was filed. */
public final class FrameRoutes implements Feature {
  private final Partproof app;

  public FrameRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page("/reports/{id}/frames", Access.READ, this::frame);
    routes.get("/api/v1/reports/{id}/frames", Access.READ, this::frameFromApi);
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
        .orElseThrow(
            () ->
                new BadInputException(
                    Text.of("web.capture:frame_routes.report_holds_no_capture", saved.id())));
  }
}
