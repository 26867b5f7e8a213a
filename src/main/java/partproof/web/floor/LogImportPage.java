package partproof.web.floor;

import org.jspecify.annotations.Nullable;
import partproof.app.reel.ReelImports;
import partproof.input.table.Columns;
import partproof.web.http.HeldFiles;
import partproof.web.http.Page;

/** Takes a moisture log into the tracker. {@code added} is null until one was taken. */
public record LogImportPage(
    Fields fields,
    HeldFiles.@Nullable Held log,
    Columns columns,
    ReelImports.@Nullable Imported added,
    String error)
    implements Page {
  @Override
  public String template() {
    return "floor/import.jte";
  }
}
