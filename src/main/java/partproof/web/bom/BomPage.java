package partproof.web.bom;

import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.web.http.HeldFiles;
import partproof.web.http.Page;

/** The check form, with what was entered so far. {@code error} is empty the first time. */
public record BomPage(
    List<String> designs,
    String design,
    HeldFiles.@Nullable Held held,
    BomFields fields,
    String error)
    implements Page {
  @Override
  public String template() {
    return "bom/form.jte";
  }
}
