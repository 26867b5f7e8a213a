package partproof.web.moisture;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.input.table.Columns;
import partproof.web.http.HeldFiles;
import partproof.web.http.Page;

/**
 * The check's form, with what was entered so far.
 *
 * @param error empty the first time
 */
public record MoisturePage(
    Map<String, String> options, HeldFiles.@Nullable Held log, Columns columns, String error)
    implements Page {
  public String option(String name) {
    return options.getOrDefault(name, "");
  }

  @Override
  public String template() {
    return "moisture/form.jte";
  }
}
