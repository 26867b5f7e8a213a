package partproof.web.bom;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.check.BomChecks;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.report.SavedReport;
import partproof.sourcing.bom.BomChoices;
import partproof.sourcing.bom.Design;
import partproof.web.http.Access;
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

/** The BOM check, from the form or the API. */
public final class BomRoutes implements Feature {
  private final Partproof app;
  private final HeldFiles held;

  public BomRoutes(Partproof app, HeldFiles held) {
    this.app = app;
    this.held = held;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page("/check/bom", Access.READ, this::form);
    routes.post("/check/bom", Access.SAVE_REPORTS, this::fromPage);
    routes.post("/api/v1/checks/bom", Access.SAVE_REPORTS, this::fromApi);
  }

  private Page form(Context ctx) {
    String report = Query.text(ctx, "report");
    if (report.isEmpty()) {
      String name = Query.text(ctx, "design");
      return Query.text(ctx, "saved").isEmpty()
          ? page(ctx, name, null, Map.of(), "")
          : saved(ctx, name);
    }
    SavedReport earlier = ReportRoutes.find(app, report);
    String design = earlier.options().getOrDefault(BomChecks.DESIGN, "");
    // An old report's file must not take the place of its design's newer BOM.
    return design.isEmpty()
        ? page(ctx, "", ReportRoutes.firstInput(app, earlier).orElse(null), earlier.options(), "")
        : saved(ctx, design);
  }

  private Page saved(Context ctx, String name) {
    Design design = app.designs().named(name);
    return page(ctx, name, app.designs().bom(design), design.options(), "");
  }

  private Page page(
      Context ctx,
      String design,
      @Nullable InputFile file,
      Map<String, String> options,
      String error) {
    List<String> designs = app.designs().all().stream().map(Design::name).toList();
    return new BomPage(
        designs,
        design,
        file == null ? null : held.hold(file, Visit.of(ctx)),
        BomFields.of(file, options),
        error);
  }

  private void fromPage(Context ctx) {
    Form form = Form.of(ctx);
    InputFile file = null;
    try {
      file = held.chosen(form, Visit.of(ctx));
      SavedReport saved =
          app.bomChecks()
              .save(
                  file,
                  BomChoices.of(form.filled(BomChoices.NAMES)),
                  form.text("design"),
                  Visit.of(ctx).user());
      Replies.seeOther(ctx, Links.report(saved.id()));
    } catch (BadInputException e) {
      Replies.page(
          ctx.status(HttpStatus.BAD_REQUEST),
          page(
              ctx,
              form.text("design"),
              file,
              form.filled(BomChoices.NAMES),
              Problem.of(e).message()));
    }
  }

  private void fromApi(Context ctx) {
    Form form = Form.of(ctx);
    String design = form.text("design");
    String user = Visit.of(ctx).user();
    BomChoices choices = BomChoices.of(form.filled(BomChoices.NAMES));
    SavedReport saved =
        design.isEmpty() || form.file("file").isPresent()
            ? app.bomChecks().save(form.requiredFile("file"), choices, design, user)
            : app.bomChecks().save(choices, design, user);
    ReportRoutes.created(ctx, saved);
  }
}
