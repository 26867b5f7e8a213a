package partproof.web.floor;

import java.util.List;
import partproof.app.reel.Builds;
import partproof.render.pdf.Paper;
import partproof.web.http.Page;

/** A signed record, and what has come to light since. */
public record SignedPage(Builds.Signed signed, List<String> since, Paper paper) implements Page {
  @Override
  public String template() {
    return "builds/signed.jte";
  }
}
