package partproof.web.bench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import partproof.json.Json;
import partproof.pixel.bench.BenchRun;
import partproof.pixel.bench.BenchValue;
import partproof.pixel.bench.MeasurementJson;
import partproof.web.http.Page;

/** One run's results beside the part's values. */
public record ResultPage(BenchRun run, List<BenchValue> values) implements Page {

  ObjectNode json() {
    return Json.tree(run.results(values, MeasurementJson.write(run.seen())));
  }

  @Override
  public String template() {
    return "bench/result.jte";
  }
}
