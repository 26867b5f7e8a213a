package partproof.web.board;

import gg.jte.Content;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.check.BoardInputs;
import partproof.app.check.BomChecks;
import partproof.board.BoardChoices;
import partproof.check.Input;
import partproof.input.InputFile;
import partproof.pixel.board.PixelDrawing;
import partproof.report.SavedReport;
import partproof.sourcing.bom.BomChoices;
import partproof.sourcing.bom.Design;
import partproof.web.bom.BomFields;
import partproof.web.check.DeclaredFields;
import partproof.web.check.Filled;
import partproof.web.check.FormHook;
import partproof.web.http.Form;
import partproof.web.http.Visit;
import partproof.web.reports.ReportRoutes;

/** Opens the board's form from a report or a design, with all their files. */
public record BoardForm(Partproof app) implements FormHook {
  @Override
  public Filled opened(Context ctx, @Nullable SavedReport earlier, Filled plain) {
    Visit visit = Visit.of(ctx);
    if (earlier != null) {
      BoardInputs files = app.boardChecks().inputs(earlier);
      boolean own = mayRead(earlier, visit);
      return new Filled(
          byInput(own ? files.withoutSecrets() : files.withoutController()),
          WhatIf.fields(BoardChoices.of(earlier.options()), PixelDrawing.of(earlier.report())),
          own ? "" : ReportRoutes.NOT_YOURS.text());
    }
    String name = plain.text(BomChecks.DESIGN);
    Optional<Design> design = name.isEmpty() ? Optional.empty() : app.designs().lookUp(name);
    if (design.isEmpty()) {
      return plain;
    }
    BoardInputs files = app.boardChecks().inputs(design.get());
    // A design that is checked without a controller's file keeps its own.
    boolean own =
        design.get().file(Design.CONTROLLER).stream()
            .allMatch(file -> app.documents().mayRead(visit.user(), visit.isAdmin(), file));
    Map<String, String> fields = WhatIf.fields(BoardChoices.of(design.get().options()), null);
    fields.put(BomChecks.DESIGN, name);
    return new Filled(
        byInput(own ? files.withoutSecrets() : files.withoutController()), fields, "");
  }

  @Override
  public Map<String, Content> markup(Filled filled) {
    Map<String, Content> markup =
        new HashMap<>(
            BomFields.of(filled.files().get(Design.BOM), filled.fields()).markup(BomChoices.MAP));
    WhatIf questions = WhatIf.in(filled::text);
    if (!questions.isEmpty()) {
      markup.put(
          Input.MAIN,
          DeclaredFields.markup(
              "board/whatIf.jte",
              Map.of("questions", questions, "numbers", app.parts().numbers())));
    }
    return markup;
  }

  @Override
  public void read(Form form, Filled filled) {
    WhatIf.in(form::text).addTo(filled.fields());
  }

  /** The files of the report in the field {@code report} stand in for those that were not sent. */
  @Override
  public Filled asked(Context ctx, Filled filled) {
    Filled asked =
        new Filled(filled.files(), WhatIf.in(filled::text).answered(filled.fields()), "");
    String report = Form.of(ctx).text("report");
    if (!report.isEmpty()) {
      SavedReport earlier = ReportRoutes.find(app, report);
      if (!asked.files().containsKey(Design.CONTROLLER) && !mayRead(earlier, Visit.of(ctx))) {
        throw new ForbiddenResponse(ReportRoutes.NOT_YOURS.text());
      }
      byInput(app.boardChecks().inputs(earlier)).forEach(asked.files()::putIfAbsent);
    }
    return asked;
  }

  private boolean mayRead(SavedReport report, Visit visit) {
    return report.inputs().stream()
        .allMatch(input -> app.documents().mayRead(visit.user(), visit.isAdmin(), report, input));
  }

  private static Map<String, InputFile> byInput(BoardInputs inputs) {
    Map<String, InputFile> files = new HashMap<>();
    inputs
        .byKind()
        .forEach((kind, file) -> files.put(kind.equals(Design.BOARD) ? Input.MAIN : kind, file));
    return files;
  }
}
