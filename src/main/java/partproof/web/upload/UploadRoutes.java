package partproof.web.upload;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import partproof.app.Partproof;
import partproof.app.imports.MissingNumberException;
import partproof.app.part.Extraction;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.part.history.Imported;
import partproof.part.json.PartJson;
import partproof.text.Text;
import partproof.view.Links;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.HeldFiles;
import partproof.web.http.Problem;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;

/** Importing a datasheet, from the page or the API. */
public final class UploadRoutes implements Feature {
  private final Partproof app;
  private final HeldFiles held;
  private final JobRoutes jobs;

  public UploadRoutes(Partproof app, HeldFiles held) {
    this.app = app;
    this.held = held;
    jobs = new JobRoutes(app);
  }

  @Override
  public void addTo(Routes routes) {
    routes.page("/upload", Access.READ, ctx -> new UploadPage("", "", false, null, "", false));
    routes.post("/upload", Access.IMPORT_PARTS, this::fromPage);
    routes.post("/api/v1/datasheets", Access.IMPORT_PARTS, this::fromApi);
    jobs.addTo(routes);
  }

  private void fromPage(Context ctx) {
    Form form = Form.of(ctx);
    Visit visit = Visit.of(ctx);
    InputFile file = null;
    try {
      if (form.hasSeveral("file")) {
        Replies.seeOther(ctx, jobs.startFromPage(form, visit).path());
        return;
      }
      file = held.chosen(form, visit);
      Imported imported = store(file, form, visit);
      Replies.seeOther(
          ctx, Links.part(imported.part()) + "?imported=" + imported.outcome().label());
    } catch (BadInputException e) {
      Problem problem = Problem.of(e);
      Replies.page(
          ctx.status(problem.status()),
          new UploadPage(
              form.text("mpn"),
              form.text("revision"),
              form.isOn("no-pictures"),
              file == null ? null : held.hold(file, visit),
              problem.message(),
              e instanceof MissingNumberException));
    }
  }

  private void fromApi(Context ctx) {
    Form form = Form.of(ctx);
    if (form.hasSeveral("file")) {
      throw new BadInputException(Text.of("web.upload:upload_routes.send_several_files_zip"));
    }
    Imported imported = store(form.requiredFile("file"), form, Visit.of(ctx));
    ctx.status(
        imported.outcome() == Imported.Outcome.UNCHANGED ? HttpStatus.OK : HttpStatus.CREATED);
    ctx.header("Location", "/api/v1" + Links.part(imported.part()));
    ObjectNode json = PartJson.write(imported.part()).put("outcome", imported.outcome().label());
    app.revisions().effect(imported).ifPresent(effect -> json.set("effect", effect.json()));
    Replies.json(ctx, json);
  }

  private Imported store(InputFile file, Form form, Visit visit) {
    return app.imports()
        .with(Extraction.quiet(!form.isOn("no-pictures")))
        .add(file, form.text("mpn"), form.text("revision"), visit.user());
  }
}
