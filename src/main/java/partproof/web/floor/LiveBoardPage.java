package partproof.web.floor;

import partproof.tracking.ReelBoard;
import partproof.web.http.Page;
import partproof.web.http.Paging;

/** The reels by time left. {@code query} repeats the request, with its question mark. */
public record LiveBoardPage(ReelBoard board, Fields filter, Paging.Pager pager, String query)
    implements Page {
  @Override
  public String template() {
    return "floor/board.jte";
  }
}
