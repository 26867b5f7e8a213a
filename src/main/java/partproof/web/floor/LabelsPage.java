package partproof.web.floor;

import java.util.List;
import partproof.tracking.JudgedReel;
import partproof.view.Links;
import partproof.web.http.Page;
import partproof.web.http.Paging;

/** Labels to print. {@code origin} is the address under which the server was reached. */
public record LabelsPage(List<JudgedReel> reels, String origin, Paging.Pager pager)
    implements Page {
  public QrCode code(JudgedReel reel) {
    return QrCode.of(origin + Links.reel(reel.id()) + "?name=" + Links.encode(reel.data().name()));
  }

  @Override
  public String template() {
    return "floor/labels.jte";
  }
}
