package partproof.reflow;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.json.Json;
import partproof.part.Stamp;
import partproof.report.Verdict;

/**
 * A filed run, as the list of runs shows it.
 *
 * @param report the id of its saved report, which is the run's too
 * @param oven empty if none was named, like {@code design}
 * @param peak of the hottest probe, in °C
 * @param verdict before waivers
 */
public record OvenRun(
    long report,
    String oven,
    String design,
    String file,
    double peak,
    @Nullable Double peakLimit,
    @Nullable Double pwi,
    Verdict verdict,
    Stamp stamp) {
  private record Listed(List<Row> items) {}

  private record Row(
      long report,
      String oven,
      String design,
      String file,
      double peak,
      @Nullable Double peakLimit,
      @Nullable Double pwi,
      Verdict verdict,
      String by,
      Instant at) {}

  public static ObjectNode json(List<OvenRun> runs) {
    return Json.tree(new Listed(runs.stream().map(OvenRun::row).toList()));
  }

  private Row row() {
    return new Row(
        report, oven, design, file, peak, peakLimit, pwi, verdict, stamp.who(), stamp.when());
  }
}
