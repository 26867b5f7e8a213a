package partproof.app;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import partproof.input.InputFile;
import partproof.part.Part;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.store.report.ReportStore;

/** Filing reports, and finding them again. */
public final class Reports {
  private static final int MAX_LISTED = 200;

  private final Storage storage;

  public Reports(Storage storage) {
    this.storage = storage;
  }

  /**
   * Files a report with all that it rests on. {@link Documents} gives the inputs back.
   *
   * @param kind the check that made it, such as {@code controller}
   * @param parts the revisions that it was judged against, the chosen one first
   */
  public SavedReport save(
      String kind,
      List<InputFile> inputs,
      Map<String, String> options,
      List<Part> parts,
      Report report,
      String user) {
    return new ReportStore(storage.database())
        .save(kind, inputs, options, parts, report.readFrom(inputs), user);
  }

  public Optional<SavedReport> find(long id) {
    return storage.existing().flatMap(database -> new ReportStore(database).find(id));
  }

  /** The newest reports that were judged against this revision. */
  public List<SavedReport> using(Part part) {
    return storage
        .existing()
        .map(database -> new ReportStore(database).using(part, MAX_LISTED))
        .orElse(List.of())
        .stream()
        .filter(saved -> saved.report().parts().contains(part.reference()))
        .toList();
  }

  public List<SavedReport> newest(int offset, int limit) {
    return storage
        .existing()
        .map(database -> new ReportStore(database).newest(offset, limit))
        .orElse(List.of());
  }

  public long count() {
    return storage.existing().map(database -> new ReportStore(database).count()).orElse(0L);
  }
}
