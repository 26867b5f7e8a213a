package partproof.web.floor;

import org.jspecify.annotations.Nullable;
import partproof.render.pdf.Paper;
import partproof.web.http.Page;
import partproof.web.http.Refusal;

/** A build's record as it stands, and the form that signs it. */
public record DraftPage(
    Fields fields, Choices choices, @Nullable Paper paper, String version, Refusal refusal)
    implements Page {
  @Override
  public String template() {
    return "builds/draft.jte";
  }
}
