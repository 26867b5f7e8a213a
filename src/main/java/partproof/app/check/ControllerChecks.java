package partproof.app.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.app.Reports;
import partproof.app.bench.BenchRuns;
import partproof.app.part.Parts;
import partproof.input.InputFile;
import partproof.input.SecretFiles;
import partproof.input.archive.SourceTree;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.FittedParts;
import partproof.report.Report;
import partproof.report.SavedReport;

/** Checking a controller's configuration, and filing the report. */
public final class ControllerChecks {
  public static final String KIND = "controller";

  private final Parts parts;
  private final Reports reports;
  private final BenchRuns bench;

  public ControllerChecks(Parts parts, Reports reports, BenchRuns bench) {
    this.bench = bench;
    this.parts = parts;
    this.reports = reports;
  }

  /**
   * Runs the check and files its report.
   *
   * @param file null if the options give the times
   * @param names of the parts, as {@link FittedParts} takes them; never paths
   * @param options those of {@link ControllerOptions}, as typed; one that is empty was not given
   */
  public SavedReport save(
      @Nullable InputFile file, List<String> names, Map<String, String> options, String user) {
    FittedParts fitted = FittedParts.named(names, parts::find);
    Map<String, String> given = new HashMap<>(options);
    given.values().removeIf(String::isBlank);
    Report report =
        bench.check(
            file == null ? null : SourceTree.of(file),
            fitted,
            ControllerOptions.parse(given),
            given.getOrDefault("lot", ""));
    return reports.save(
        KIND,
        Stream.ofNullable(file).map(SecretFiles::cleared).toList(),
        given,
        fitted.all().stream().flatMap(part -> part.all().stream()).distinct().toList(),
        report,
        user);
  }
}
