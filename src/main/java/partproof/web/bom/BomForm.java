package partproof.web.bom;

import gg.jte.Content;
import io.javalin.http.Context;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.check.BomChecks;
import partproof.check.Input;
import partproof.report.SavedReport;
import partproof.sourcing.bom.BomChoices;
import partproof.sourcing.bom.Design;
import partproof.web.check.Filled;
import partproof.web.check.FormHook;
import partproof.web.http.Query;

/** Opens the BOM's form from a saved design, and asks about the BOM that it holds. */
public record BomForm(Partproof app) implements FormHook {
  @Override
  public Filled opened(Context ctx, @Nullable SavedReport earlier, Filled plain) {
    String name = plain.text(BomChecks.DESIGN);
    if (earlier == null ? Query.text(ctx, "saved").isEmpty() : name.isEmpty()) {
      return plain;
    }
    // An old report's file must not take the place of its design's newer BOM.
    Design design = app.designs().named(name);
    Filled saved = new Filled(Map.of(Input.MAIN, app.designs().bom(design)), design.options(), "");
    saved.fields().put(BomChecks.DESIGN, name);
    return saved;
  }

  @Override
  public Map<String, Content> markup(Filled filled) {
    return BomFields.of(filled.files().get(Input.MAIN), filled.fields()).markup(BomChoices.MAP);
  }
}
