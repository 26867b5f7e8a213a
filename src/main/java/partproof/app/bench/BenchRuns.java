package partproof.app.bench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.app.Storage;
import partproof.app.part.Parts;
import partproof.input.archive.SourceTree;
import partproof.part.Key;
import partproof.part.Revisions;
import partproof.pixel.bench.BenchCheck;
import partproof.pixel.bench.BenchPlan;
import partproof.pixel.bench.BenchProof;
import partproof.pixel.bench.BenchRun;
import partproof.pixel.bench.BenchValue;
import partproof.pixel.bench.Measurement;
import partproof.pixel.bench.MeasurementJson;
import partproof.pixel.controller.ControllerCheck;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.FittedParts;
import partproof.pixel.controller.SentTiming;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.store.bench.BenchRunStore;
import partproof.store.part.EditStore;

/** Filing bench runs, accepting their results, and holding later checks against them. */
public final class BenchRuns {
  public static final String KIND = "bench";

  /** A kind of its own, so that no list or export can show it as a real run. */
  public static final String SIMULATED_KIND = "bench-simulated";

  private static final int MOST_CONSULTED = 200;

  private final Storage storage;

  public BenchRuns(Storage storage) {
    this.storage = storage;
  }

  /** The report of a run, not filed. */
  public static SavedReport judge(BenchPlan plan, Measurement seen, String user) {
    Report report = BenchCheck.report(plan.part(), seen);
    ObjectNode read = report.read().deepCopy();
    read.set(Report.DRAWING, MeasurementJson.write(seen));
    Map<String, String> options =
        new HashMap<>(
            Map.of(
                "rig",
                seen.rig(),
                "lot",
                plan.lot(),
                "operator",
                plan.operator(),
                "pixels",
                Objects.toString(plan.pixels(), "")));
    options.values().removeIf(String::isEmpty);
    return SavedReport.unfiled(
        seen.simulated() ? SIMULATED_KIND : KIND,
        plan.inputs(),
        options,
        List.of(plan.part()),
        new Report(read, report.parts(), report.findings()),
        user);
  }

  public SavedReport save(BenchPlan plan, Measurement seen, String user) {
    return new BenchRunStore(storage.database()).add(judge(plan, seen, user), plan, seen);
  }

  /** The run with this number, as it was typed. */
  public Optional<BenchRun> find(String id) {
    return id.matches("\\d{1,18}")
        ? store().flatMap(store -> store.find(Long.parseLong(id)))
        : Optional.empty();
  }

  /** Of every revision of a part; of every part if the number is empty. */
  public List<BenchRun> newest(String mpn, int offset, int limit) {
    return store().map(store -> store.newest(mpn, true, offset, limit)).orElse(List.of());
  }

  public long count(String mpn) {
    return store().map(store -> store.count(mpn)).orElse(0L);
  }

  /** The newest runs of a part that were not simulated. */
  public List<BenchRun> real(String mpn) {
    return store().map(store -> store.newest(mpn, false, 0, MOST_CONSULTED)).orElse(List.of());
  }

  /** Beside the part as it is now; empty if the run's sheet was a file that is not stored. */
  public List<BenchValue> values(BenchRun run) {
    return new Parts(storage)
        .lookUp(run.reference())
        .map(part -> BenchValue.of(part.chosen(), run))
        .orElse(List.of());
  }

  /** Lays results over the sheet, all or none. Each is undone like any other edit. */
  public void accept(BenchRun run, List<String> keys, String user) {
    new EditStore(storage.database())
        .append(
            new Parts(storage).find(run.reference()).chosen(),
            user,
            (log, stamp) ->
                keys.stream()
                    .distinct()
                    .flatMap(
                        key -> BenchValue.accept(log.part(), run, new Key(key), stamp).stream())
                    .toList());
  }

  /** A controller check that also says what the bench saw. {@code lot} may be empty. */
  public Report check(
      @Nullable SourceTree files, FittedParts fitted, ControllerOptions options, String lot) {
    Report report = ControllerCheck.run(files, fitted, options);
    Map<Revisions, List<BenchRun>> runs = new HashMap<>();
    // A part that was read from a file needs no database, so none is opened for it.
    if (storage.isOpen() || !lot.isBlank()) {
      fitted.all().forEach(part -> runs.put(part, real(part.chosen().mpn())));
    }
    return runs.values().stream().allMatch(List::isEmpty)
        ? report
        : BenchProof.over(
            report,
            SentTiming.in(files, options),
            output -> fitted.on(output).map(runs::get).orElse(List.of()),
            lot);
  }

  private Optional<BenchRunStore> store() {
    return storage.existing().map(BenchRunStore::new);
  }
}
