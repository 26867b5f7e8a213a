package partproof.web.reflow;

import gg.jte.Content;
import io.javalin.http.Context;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.check.BomChecks;
import partproof.app.check.ReflowChoices;
import partproof.app.check.ReflowDeclaration;
import partproof.check.Input;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.reflow.read.LogOptions;
import partproof.reflow.read.LogPreview;
import partproof.reflow.read.OvenLogs;
import partproof.report.SavedReport;
import partproof.web.bom.BomFields;
import partproof.web.check.DeclaredFields;
import partproof.web.check.Filled;
import partproof.web.check.FormHook;

/** Shows the start of the log that the form holds, and asks about its BOM. */
public record ReflowForm(Partproof app) implements FormHook {
  @Override
  public Filled opened(Context ctx, @Nullable SavedReport earlier, Filled plain) {
    // A design brings its own BOM.
    if (earlier != null
        && ReflowRoutes.requireRun(earlier).inputs().size() > 1
        && plain.text(BomChecks.DESIGN).isEmpty()) {
      plain
          .files()
          .put(
              ReflowDeclaration.BOM.name(),
              app.documents().find(earlier.inputs().get(1)).orElseThrow());
    }
    return plain;
  }

  @Override
  public Map<String, Content> markup(Filled filled) {
    InputFile bom = filled.files().get(ReflowDeclaration.BOM.name());
    Map<String, Content> markup =
        new HashMap<>(
            BomFields.of(bom, ReflowChoices.ofBom(filled.fields())).markup(ReflowChoices.BOM_MAP));
    Optional.ofNullable(filled.files().get(Input.MAIN))
        .flatMap(log -> preview(log, filled.fields()).or(() -> preview(log, Map.of())))
        .ifPresent(
            preview ->
                markup.put(
                    ReflowDeclaration.LOG_GROUP,
                    DeclaredFields.markup("reflow/preview.jte", Map.of("preview", preview))));
    return markup;
  }

  @Override
  public List<Map.Entry<String, String>> links() {
    return List.of(
        Map.entry("checks:reflow.window_link", "/reflow/window"),
        Map.entry("checks:reflow.runs_link", "/reflow/runs"),
        Map.entry("checks:reflow.pastes_link", "/pastes"));
  }

  /** Empty where the options or the file are unusable, which the form's error already says. */
  private static Optional<LogPreview> preview(InputFile log, Map<String, String> options) {
    try {
      return Optional.of(OvenLogs.preview(log, LogOptions.parse(options)));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }
}
