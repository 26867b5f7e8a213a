package partproof.web.bulk;

import org.jspecify.annotations.Nullable;
import partproof.input.table.Columns;
import partproof.web.http.HeldFiles;

/**
 * The state of a form that previews a table and then stores it.
 *
 * @param shown names the file and the choices of the preview; empty if there is none
 */
public record ImportForm(
    HeldFiles.@Nullable Held held, Columns columns, String shown, boolean stored, String error) {
  static final ImportForm EMPTY = new ImportForm(null, Columns.NONE, "", false, "");
  static final ImportForm STORED = new ImportForm(null, Columns.NONE, "", true, "");
}
