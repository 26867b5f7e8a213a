package partproof.app;

import java.util.List;
import java.util.Map;
import partproof.input.InputFile;
import partproof.report.SavedReport;
import partproof.sourcing.bom.Approval;
import partproof.sourcing.bom.Bom;
import partproof.sourcing.bom.BomCheck;
import partproof.sourcing.bom.BomReader;
import partproof.sourcing.bom.Design;
import partproof.sourcing.bom.Substitute;

/** Checking a BOM, by itself or as a design's. */
public final class BomChecks {
  public static final String KIND = "bom";

  /** The option of a saved report that names its design. */
  public static final String DESIGN = "design";

  private final Partproof app;

  BomChecks(Partproof app) {
    this.app = app;
  }

  /** Stores nothing. */
  public BomCheck check(InputFile file) {
    return check(BomReader.read(file), app.parts(), List.of());
  }

  /**
   * The design's BOM and approved substitutes, with the revisions that it keeps. Stores nothing.
   */
  public BomCheck check(Design design) {
    List<Substitute> approved =
        design.approvals().stream()
            .filter(Approval::stands)
            .map(a -> new Substitute(a, app.parts().find(a.substitute()).chosen()))
            .toList();
    return check(BomReader.read(app.designs().bom(design)), app.designs().parts(design), approved);
  }

  private BomCheck check(Bom bom, Parts parts, List<Substitute> approved) {
    return new BomCheck(bom, new BomLookup(parts, bom), approved);
  }

  /** Files the report. Unless {@code design} is empty, the file becomes that design's BOM. */
  public SavedReport save(InputFile file, String design, String user) {
    if (design.isBlank()) {
      return file(check(file), file, Map.of(), user);
    }
    // Read first, so that a refusal creates no database.
    BomReader.read(file);
    return app.atomically(
        () -> save(app.designs().save(design, Map.of(Design.BOM, file), Map.of(), user), user));
  }

  /** Files the report with the design. */
  public SavedReport save(Design design, String user) {
    BomCheck check = check(design);
    InputFile bom = app.designs().bom(design);
    return app.atomically(
        () -> {
          SavedReport saved = file(check, bom, Map.of(DESIGN, design.name()), user);
          app.designs().attach(design, saved);
          return saved;
        });
  }

  private SavedReport file(
      BomCheck check, InputFile file, Map<String, String> options, String user) {
    return app.reports().save(KIND, List.of(file), options, check.parts(), check.report(), user);
  }
}
