package partproof.web.reflow;

import java.util.List;
import java.util.Map;
import partproof.reflow.Paste;
import partproof.web.http.Page;

/** The stored pastes, and the form that adds or changes one. */
public record PastesPage(
    List<Paste> pastes, String name, Map<String, String> fields, String version, String error)
    implements Page {
  public String field(String field) {
    return fields.getOrDefault(field, "");
  }

  @Override
  public String template() {
    return "reflow/pastes.jte";
  }
}
