package partproof.app.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import partproof.app.Partproof;
import partproof.app.part.Parts;
import partproof.app.sourcing.BomLookup;
import partproof.input.InputFile;
import partproof.part.Revisions;
import partproof.report.SavedReport;
import partproof.sourcing.bom.Approval;
import partproof.sourcing.bom.Bom;
import partproof.sourcing.bom.BomCheck;
import partproof.sourcing.bom.BomChoices;
import partproof.sourcing.bom.BomReader;
import partproof.sourcing.bom.Design;
import partproof.sourcing.bom.Substitute;

/** Checking a BOM, by itself or as a design's. */
public final class BomChecks {
  public static final String KIND = "bom";

  /** The option of a saved report that names its design. */
  public static final String DESIGN = "design";

  private final Partproof app;

  public BomChecks(Partproof app) {
    this.app = app;
  }

  /** Stores nothing. */
  public BomCheck check(InputFile file, BomChoices choices) {
    return check(BomReader.read(file, choices), app.parts(), List.of(), Map.of());
  }

  /**
   * The design's BOM and approved substitutes, with the revisions that it keeps. Stores nothing.
   */
  public BomCheck check(Design design) {
    return check(design, app.designs().bom(design), BomChoices.NONE);
  }

  /** With these choices laid over the design's, which stay as they are. */
  BomCheck check(Design design, InputFile bom, BomChoices choices) {
    Bom lines = read(bom, choices, Optional.of(design));
    return check(
        lines,
        app.designs().parts(design),
        approved(design),
        app.boardChecks().ownParts(design, lines));
  }

  List<Substitute> approved(Design design) {
    return design.approvals().stream()
        .filter(Approval::stands)
        .map(a -> new Substitute(a, app.parts().find(a.substitute()).chosen()))
        .toList();
  }

  /** See {@link BomLookup} for {@code own}. */
  static BomCheck check(
      Bom bom, Parts parts, List<Substitute> approved, Map<String, Revisions> own) {
    return new BomCheck(bom, new BomLookup(parts, bom, own), approved);
  }

  /** A design's choices carry over to its next BOM, as far as they apply to it. */
  static Bom read(InputFile file, BomChoices choices, Optional<Design> design) {
    BomChoices kept = BomChoices.of(design.map(Design::options).orElse(Map.of()));
    boolean same =
        design
            .flatMap(saved -> saved.file(Design.BOM))
            .filter(source -> source.sha256().equals(file.sha256()))
            .isPresent();
    return BomReader.read(file, choices, same ? kept : kept.forAnotherFile());
  }

  /** Files the report with the design, which keeps the file and the choices. */
  public SavedReport save(InputFile file, BomChoices choices, String design, String user) {
    // Read first, so that a refusal creates no database.
    Map<String, String> options =
        read(file, choices, app.designs().lookUp(design)).choices().options();
    return app.atomically(
        () -> save(app.designs().save(design, Map.of(Design.BOM, file), options, user), user));
  }

  /** Files the report with the design. */
  public SavedReport save(Design design, String user) {
    InputFile bom = app.designs().bom(design);
    BomCheck check = check(design, bom, BomChoices.NONE);
    Map<String, String> options = new TreeMap<>(check.bom().choices().options());
    options.put(DESIGN, design.name());
    return app.atomically(
        () -> {
          SavedReport saved =
              app.reports().save(KIND, List.of(bom), options, check.parts(), check.report(), user);
          app.designs().attach(design, saved);
          return saved;
        });
  }
}
