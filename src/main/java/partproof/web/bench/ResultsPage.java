package partproof.web.bench;

import java.util.List;
import partproof.pixel.bench.BenchRun;
import partproof.web.http.Page;
import partproof.web.http.Paging;

/** Filed runs, the newest first. */
public record ResultsPage(List<BenchRun> runs, Paging.Pager pager) implements Page {
  @Override
  public String template() {
    return "bench/results.jte";
  }
}
