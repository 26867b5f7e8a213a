package partproof.pixel.bench;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.part.Stamp;
import partproof.report.Verdict;
import partproof.text.Message;

/**
 * A filed run. It never changes.
 *
 * @param id that of its report
 * @param lot may be empty
 */
public record BenchRun(
    long id,
    String mpn,
    String revision,
    String lot,
    String operator,
    Verdict verdict,
    Measurement seen,
    Stamp stamp) {
  public String reference() {
    return mpn + "@" + revision;
  }

  /** The run and its lot, for people. */
  public Message title() {
    Message run =
        seen.simulated()
            ? Message.of("bench:bench_run.simulated", id)
            : Message.of("bench:bench_run.real", id);
    return lot.isEmpty()
        ? Message.of("bench:bench_run.no_lot", run)
        : Message.of("bench:bench_run.lot", run, lot);
  }

  /**
   * How an accepted value's evidence names the run. It is stored and matched, so it never varies.
   */
  String citation() {
    return "bench run " + id + (lot.isEmpty() ? ", lot not recorded" : ", lot " + lot);
  }

  /** The run as a list's JSON has it. */
  public record Summary(
      long id,
      String part,
      String lot,
      String operator,
      Verdict verdict,
      String by,
      Instant at,
      @JsonUnwrapped BenchRead read) {}

  /** One run's JSON. {@code raw} is its {@link MeasurementJson}, where that is wanted. */
  public record Results(
      @JsonUnwrapped Summary run, List<BenchValue.Summary> values, @Nullable JsonNode raw) {}

  public Summary summary() {
    return new Summary(
        id, reference(), lot, operator, verdict, stamp.who(), stamp.when(), BenchRead.of(seen));
  }

  public Results results(List<BenchValue> values, @Nullable JsonNode raw) {
    return new Results(summary(), values.stream().map(BenchValue::summary).toList(), raw);
  }
}
