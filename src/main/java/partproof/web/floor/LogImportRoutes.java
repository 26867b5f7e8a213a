package partproof.web.floor;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import partproof.app.Partproof;
import partproof.app.reel.ReelImports;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.table.Columns;
import partproof.moisture.read.MoistureLog;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.HeldFiles;
import partproof.web.http.Problem;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;

/** The page that imports a log. Sending it again is harmless, so it answers without a redirect. */
final class LogImportRoutes implements Feature {
  private final Partproof app;
  private final HeldFiles held;

  LogImportRoutes(Partproof app, HeldFiles held) {
    this.app = app;
    this.held = held;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page(
        "/reels/import",
        Access.READ,
        ctx -> new LogImportPage(Fields.NONE, null, Columns.NONE, null, ""));
    routes.post("/reels/import", Access.TRACK_REELS, this::take);
  }

  private void take(Context ctx) {
    Form form = Form.of(ctx);
    Visit visit = Visit.of(ctx);
    Fields fields = Fields.of(form, List.of("zone", "date-order"));
    InputFile log = null;
    try {
      log = held.chosen(form, visit);
      ReelImports.Imported added =
          app.reels()
              .imports()
              .add(
                  log,
                  fields.get("zone"),
                  fields.get("date-order"),
                  form.columnMap(),
                  visit.user(),
                  percent -> {});
      Replies.page(ctx, new LogImportPage(Fields.NONE, null, Columns.NONE, added, ""));
    } catch (BadInputException e) {
      Replies.page(
          ctx.status(HttpStatus.BAD_REQUEST),
          new LogImportPage(
              fields,
              log == null ? null : held.hold(log, visit),
              log == null ? Columns.NONE : MoistureLog.columns(log, form.text("map")),
              null,
              Problem.of(e).message()));
    }
  }
}
