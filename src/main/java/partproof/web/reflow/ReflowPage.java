package partproof.web.reflow;

import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.reflow.read.LogPreview;
import partproof.web.http.HeldFiles;
import partproof.web.http.Page;

/**
 * The check's form.
 *
 * @param preview of the log that is held, if it has a table
 */
public record ReflowPage(
    ReflowForm form, HeldFiles.@Nullable Held log, @Nullable LogPreview preview, List<String> ovens)
    implements Page {
  @Override
  public String template() {
    return "reflow/form.jte";
  }
}
