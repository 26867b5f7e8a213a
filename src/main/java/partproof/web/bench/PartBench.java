package partproof.web.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import partproof.app.Partproof;
import partproof.part.Keys;
import partproof.part.Part;
import partproof.part.Status;
import partproof.pixel.bench.BenchRun;
import partproof.pixel.bench.BenchValue;

/**
 * What a part's page shows of the bench.
 *
 * @param results by key, from the newest real run that measured it
 */
public record PartBench(List<BenchRun> runs, Map<String, Result> results, List<String> confirmed) {
  private static final int MOST_LISTED = 10;

  /** What a run measured of one parameter. */
  public record Result(BenchRun run, String measured) {}

  public static PartBench of(Partproof app, Part part) {
    Map<String, Result> results = new HashMap<>();
    for (BenchRun run : app.benchRuns().real(part.mpn())) {
      BenchValue.of(part, run)
          .forEach(
              value -> results.putIfAbsent(value.key().id(), new Result(run, value.measured())));
    }
    return new PartBench(
        app.benchRuns().newest(part.mpn(), 0, MOST_LISTED),
        results,
        part.sheet().parameters().stream()
            .filter(parameter -> parameter.status() == Status.MEASURED && parameter.isReviewed())
            .map(parameter -> Keys.info(parameter.key()).name())
            .toList());
  }
}
