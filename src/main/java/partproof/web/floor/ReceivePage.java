package partproof.web.floor;

import java.util.List;
import partproof.tracking.JudgedReel;
import partproof.web.http.Page;

/** The form for a new reel. {@code alike} are reels that the scanned bag may already be. */
public record ReceivePage(
    Fields fields, List<String> notes, List<JudgedReel> alike, List<String> parts, String error)
    implements Page {
  @Override
  public String template() {
    return "floor/receive.jte";
  }
}
