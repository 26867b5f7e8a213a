package partproof.web.moisture;

import gg.jte.Content;
import java.util.Map;
import partproof.check.Input;
import partproof.input.InputFile;
import partproof.input.table.Columns;
import partproof.moisture.read.MoistureLog;
import partproof.web.check.DeclaredFields;
import partproof.web.check.Filled;
import partproof.web.check.FormHook;

/** Offers a choice for each column of the log that the form holds. */
public final class MoistureForm implements FormHook {
  @Override
  public Map<String, Content> markup(Filled filled) {
    InputFile log = filled.files().get(Input.MAIN);
    Columns columns = log == null ? Columns.NONE : MoistureLog.columns(log, filled.text("map"));
    return Map.of("map", DeclaredFields.markup("form/columns.jte", Map.of("columns", columns)));
  }
}
