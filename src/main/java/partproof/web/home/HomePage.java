package partproof.web.home;

import java.util.List;
import partproof.app.part.Parts;
import partproof.report.SavedReport;
import partproof.web.http.Page;

/** The way in for each kind of user, the first parts, and the newest reports. */
public record HomePage(Parts.Page parts, List<SavedReport> reports) implements Page {
  @Override
  public String template() {
    return "home.jte";
  }
}
