package partproof.web.floor;

import java.util.List;
import partproof.tracking.JudgedReel;
import partproof.web.http.Page;

/** The form that corrects what is written on a reel. */
public record AmendPage(JudgedReel reel, Fields fields, List<String> parts, String error)
    implements Page {
  @Override
  public String template() {
    return "floor/amend.jte";
  }
}
