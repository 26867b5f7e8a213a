package partproof.web.check;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import partproof.app.Partproof;
import partproof.app.check.Checks;
import partproof.check.Check;
import partproof.check.Input;
import partproof.input.BadFieldException;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.SecretFiles;
import partproof.report.SavedReport;
import partproof.view.Links;
import partproof.web.http.Access;
import partproof.web.http.Examples;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.HeldFiles;
import partproof.web.http.Page;
import partproof.web.http.Problem;
import partproof.web.http.Query;
import partproof.web.http.Refusal;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;
import partproof.web.reports.ReportRoutes;

/** A check from its form, its example or the API. */
public final class CheckRoutes implements Feature {
  private final Partproof app;
  private final Check<Partproof> check;
  private final DeclaredFields fields;
  private final FormHook hook;

  public CheckRoutes(Partproof app, HeldFiles held, Check<Partproof> check, FormHook hook) {
    this.app = app;
    this.check = check;
    this.fields = new DeclaredFields(app, held, check.inputs(), check.allOptions());
    this.hook = hook;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page(check.page(), Access.READ, ctx -> page(ctx, opened(ctx), ""));
    routes.post(check.page(), Access.SAVE_REPORTS, this::fromPage);
    check
        .example()
        .ifPresent(
            example ->
                routes.post(
                    check.page() + "/example",
                    Access.SAVE_REPORTS,
                    ctx -> fromExample(ctx, example)));
    routes.post(check.route(), Access.SAVE_REPORTS, this::fromApi);
  }

  private Filled opened(Context ctx) {
    String report = Query.text(ctx, "report");
    if (report.isEmpty()) {
      return hook.opened(ctx, null, fields.texts(name -> Query.text(ctx, name)));
    }
    SavedReport earlier = ReportRoutes.find(app, report);
    Filled filled = Filled.with(earlier.options());
    Optional<InputFile> file = mainFile(earlier, Visit.of(ctx));
    file.ifPresent(found -> filled.files().put(Input.MAIN, found));
    return hook.opened(
        ctx,
        earlier,
        file.isPresent() || earlier.inputs().isEmpty()
            ? filled
            : filled.refused(ReportRoutes.NOT_YOURS.text()));
  }

  /** A controller's file goes only to its uploader, and only into a field for firmware. */
  private Optional<InputFile> mainFile(SavedReport earlier, Visit visit) {
    if (!check.inputs().get(0).firmware()) {
      return ReportRoutes.firstInput(app, earlier);
    }
    return earlier.inputs().stream()
        .findFirst()
        .flatMap(input -> app.documents().findFor(visit.user(), visit.isAdmin(), earlier, input))
        .map(SecretFiles::cleared);
  }

  /** {@code field} is the one that its error is of; may be empty. */
  private Page page(Context ctx, Filled filled, String field) {
    return new CheckPage(
        check,
        fields.layout(filled, hook.markup(filled), Visit.of(ctx)),
        hook.links(),
        new Refusal(filled.error(), field));
  }

  private void fromPage(Context ctx) {
    Form form = Form.of(ctx);
    Filled filled = fields.texts(form::text);
    hook.read(form, filled);
    try {
      fields.addChosenFiles(form, Visit.of(ctx), filled);
      Replies.seeOther(ctx, Links.report(file(ctx, hook.asked(ctx, filled)).id()));
    } catch (BadInputException e) {
      Replies.page(
          ctx.status(HttpStatus.BAD_REQUEST),
          page(ctx, filled.refused(Problem.of(e).message()), BadFieldException.fieldOf(e)));
    }
  }

  private void fromExample(Context ctx, Check.Example example) throws IOException {
    Filled filled = Filled.with(example.options());
    for (Map.Entry<String, String> file : example.files().entrySet()) {
      filled.files().put(file.getKey(), Examples.file(file.getValue()));
    }
    Replies.seeOther(ctx, Links.report(file(ctx, filled).id()));
  }

  private void fromApi(Context ctx) {
    Form form = Form.of(ctx);
    Filled filled = fields.texts(form::text);
    fields.addUploads(form, filled);
    ReportRoutes.created(ctx, file(ctx, hook.asked(ctx, filled)));
  }

  private SavedReport file(Context ctx, Filled filled) {
    return Checks.file(check, app, fields.request(filled, Visit.of(ctx)));
  }
}
