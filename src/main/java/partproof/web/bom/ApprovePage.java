package partproof.web.bom;

import java.util.List;
import java.util.Map;
import partproof.web.http.Page;

/** The approval form, with what was entered so far. {@code error} is empty the first time. */
public record ApprovePage(List<String> designs, Map<String, String> fields, String error)
    implements Page {
  public String field(String name) {
    return fields.getOrDefault(name, "");
  }

  @Override
  public String template() {
    return "bom/approve.jte";
  }
}
