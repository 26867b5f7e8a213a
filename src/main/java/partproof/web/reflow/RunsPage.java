package partproof.web.reflow;

import java.util.List;
import partproof.reflow.OvenRun;
import partproof.render.draw.Picture;
import partproof.web.http.Page;
import partproof.web.http.Paging;

/** Filed runs, the newest first. An empty {@code oven} or {@code design} means all. */
public record RunsPage(
    List<OvenRun> runs,
    String oven,
    String design,
    List<String> ovens,
    List<String> designs,
    Paging.Pager pager)
    implements Page {
  public List<Picture> pictures() {
    return Trend.of(runs);
  }

  @Override
  public String template() {
    return "reflow/runs.jte";
  }
}
