package partproof.web.board;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.check.BoardInputs;
import partproof.board.BoardChoices;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.archive.SourceTree;
import partproof.pixel.board.PixelDrawing;
import partproof.report.SavedReport;
import partproof.sourcing.bom.Design;
import partproof.web.bom.BomFields;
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

/** The board check, from the form, the example or the API. */
public final class BoardRoutes implements Feature {
  private static final String EXAMPLE = "lamp.kicad_pcb";
  private static final List<String> FILES = List.of("file", "bom", "controller");

  private final Partproof app;
  private final HeldFiles held;

  public BoardRoutes(Partproof app, HeldFiles held) {
    this.app = app;
    this.held = held;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page("/check/board", Access.READ, this::form);
    routes.post("/check/board", Access.SAVE_REPORTS, this::fromPage);
    routes.post("/check/board/example", Access.SAVE_REPORTS, this::example);
    routes.post("/api/v1/checks/board", Access.SAVE_REPORTS, this::fromApi);
  }

  private Page form(Context ctx) {
    Visit visit = Visit.of(ctx);
    String report = Query.text(ctx, "report");
    if (!report.isEmpty()) {
      SavedReport earlier = ReportRoutes.find(app, report);
      BoardInputs files = app.boardChecks().inputs(earlier);
      boolean own = mayRead(earlier, visit);
      return page(
          ctx,
          own ? files.withoutSecrets() : files.withoutController(),
          BoardForm.of(BoardChoices.of(earlier.options()), PixelDrawing.of(earlier.report()), ""),
          own ? "" : ReportRoutes.NOT_YOURS);
    }
    String name = Query.text(ctx, "design");
    Optional<Design> design = name.isEmpty() ? Optional.empty() : app.designs().lookUp(name);
    BoardInputs files = design.map(app.boardChecks()::inputs).orElse(BoardInputs.NONE);
    // A design that is checked without a controller's file keeps its own.
    boolean own =
        design.flatMap(saved -> saved.file(Design.CONTROLLER)).stream()
            .allMatch(file -> app.documents().mayRead(visit.user(), visit.isAdmin(), file));
    return page(
        ctx,
        own ? files.withoutSecrets() : files.withoutController(),
        BoardForm.of(BoardChoices.of(design.map(Design::options).orElse(Map.of())), null, name),
        "");
  }

  private boolean mayRead(SavedReport report, Visit visit) {
    return report.inputs().stream()
        .allMatch(input -> app.documents().mayRead(visit.user(), visit.isAdmin(), report, input));
  }

  private Page page(Context ctx, BoardInputs files, BoardForm form, String error) {
    Map<String, HeldFiles.Held> kept = new HashMap<>();
    List<@Nullable InputFile> all = Arrays.asList(files.board(), files.bom(), files.controller());
    for (int i = 0; i < all.size(); i++) {
      InputFile file = all.get(i);
      if (file != null) {
        kept.put(FILES.get(i), held.hold(file, Visit.of(ctx)));
      }
    }
    return new BoardPage(
        app.parts().numbers(),
        app.designs().all().stream().map(Design::name).toList(),
        kept,
        form,
        BomFields.of(files.bom(), form.fields()),
        error);
  }

  private void fromPage(Context ctx) {
    Form form = Form.of(ctx);
    Visit visit = Visit.of(ctx);
    BoardInputs files = BoardInputs.NONE;
    try {
      files =
          new BoardInputs(
                  held.chosen(form, visit),
                  form.file("bom").or(() -> held.kept(form, "bom", visit)).orElse(null),
                  controller(form).or(() -> held.kept(form, "controller", visit)).orElse(null))
              .withoutSecrets();
      Replies.seeOther(ctx, Links.report(save(files, form, visit).id()));
    } catch (BadInputException e) {
      Replies.page(
          ctx.status(HttpStatus.BAD_REQUEST),
          page(ctx, files, BoardForm.sent(form), Problem.of(e).message()));
    }
  }

  private void example(Context ctx) throws IOException {
    BoardInputs files = new BoardInputs(Examples.file(EXAMPLE), null, null);
    SavedReport saved =
        app.boardChecks().save(files, BoardChoices.of(Map.of()), "", Visit.of(ctx).user());
    Replies.seeOther(ctx, Links.report(saved.id()));
  }

  private void fromApi(Context ctx) {
    Form form = Form.of(ctx);
    String report = form.text("report");
    BoardInputs files =
        new BoardInputs(
            form.file("file").orElse(null),
            form.file("bom").orElse(null),
            controller(form).orElse(null));
    if (!report.isEmpty()) {
      SavedReport earlier = ReportRoutes.find(app, report);
      if (files.controller() == null && !mayRead(earlier, Visit.of(ctx))) {
        throw new ForbiddenResponse(ReportRoutes.NOT_YOURS);
      }
      files = files.over(app.boardChecks().inputs(earlier));
    }
    SavedReport saved = save(files, form, Visit.of(ctx));
    ReportRoutes.created(ctx, saved);
  }

  private SavedReport save(BoardInputs files, Form form, Visit visit) {
    return app.boardChecks()
        .save(files, BoardForm.sent(form).choices(), form.text("design"), visit.user());
  }

  /** Several files are filed as one ZIP. */
  private static Optional<InputFile> controller(Form form) {
    return form.hasSeveral("controller")
        ? Optional.of(SourceTree.pack("sources.zip", form.files("controller")))
        : form.file("controller");
  }
}
