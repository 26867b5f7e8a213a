package partproof.web.floor;

import org.jspecify.annotations.Nullable;
import partproof.render.pdf.Paper;
import partproof.web.http.Page;
import partproof.web.http.Refusal;

/** The form of a pick list, and the list once a design is chosen. */
public record PickPage(Fields fields, Choices choices, @Nullable Paper paper, Refusal refusal)
    implements Page {
  @Override
  public String template() {
    return "builds/pick.jte";
  }
}
