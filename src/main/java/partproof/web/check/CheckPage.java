package partproof.web.check;

import java.util.List;
import java.util.Map;
import partproof.app.Partproof;
import partproof.check.Check;
import partproof.web.http.Page;
import partproof.web.http.Refusal;

/** A check's form, with what was entered so far. */
public record CheckPage(
    Check<Partproof> check,
    DeclaredFields.Layout layout,
    List<Map.Entry<String, String>> links,
    Refusal refusal)
    implements Page {
  @Override
  public String template() {
    return "check/form.jte";
  }
}
