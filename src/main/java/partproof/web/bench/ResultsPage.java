package partproof.web.bench;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import partproof.bench.BenchRun;
import partproof.web.http.Page;
import partproof.web.http.Paging;

/** Filed runs, the newest first. */
public record ResultsPage(List<BenchRun> runs, Paging.Pager pager) implements Page {
  ObjectNode json() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.putArray("items").addAll(runs.stream().map(BenchRun::json).toList());
    return json.put("more", pager.next() != null);
  }

  @Override
  public String template() {
    return "bench/results.jte";
  }
}
