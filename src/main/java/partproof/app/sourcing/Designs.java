package partproof.app.sourcing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import partproof.app.Partproof;
import partproof.app.Storage;
import partproof.app.check.BoardInputs;
import partproof.app.part.Parts;
import partproof.board.BoardChoices;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.part.Part;
import partproof.report.SavedReport;
import partproof.sourcing.bom.BomCheck;
import partproof.sourcing.bom.Design;
import partproof.sourcing.compare.Substitution;
import partproof.store.sourcing.DesignStore;
import partproof.text.Text;

/** Saved designs, and the substitutes that are approved for them. */
public final class Designs {
  private final Storage storage;
  private final Partproof app;

  public Designs(Storage storage, Partproof app) {
    this.storage = storage;
    this.app = app;
  }

  /** In order of name. */
  public List<Design> all() {
    return storage.existing().map(DesignStore::new).map(DesignStore::all).orElse(List.of());
  }

  public Optional<Design> find(long id) {
    return storage.existing().flatMap(database -> new DesignStore(database).find(id));
  }

  /** By its name in any letter case. */
  public Design named(String name) {
    return lookUp(name)
        .orElseThrow(
            () ->
                new BadInputException(Text.of("app.sourcing:designs.there_no_design_save", name)));
  }

  public Optional<Design> lookUp(String name) {
    return storage.existing().flatMap(database -> new DesignStore(database).find(name));
  }

  public Design save(
      String name, Map<String, InputFile> files, Map<String, String> options, String user) {
    return store().save(name, files, options, user);
  }

  /** Files one report for all its files, with the revisions that it keeps. */
  public SavedReport check(Design design, String user) {
    return design.file(Design.BOARD).isPresent()
        ? app.boardChecks().save(BoardInputs.NONE, BoardChoices.of(Map.of()), design.name(), user)
        : app.bomChecks().save(design, user);
  }

  /** As {@link #check}, but with each part's default, which the design then keeps. */
  public SavedReport move(Design design, String user) {
    return app.atomically(
        () -> {
          store().release(design.id(), user);
          return check(design, user);
        });
  }

  /** The catalogue in which a bare number means the revision that the design keeps. */
  public Parts parts(Design design) {
    return app.parts().keeping(new KeptRevisions(storage).labels(design));
  }

  /** How the sheets differ today from those that it was last checked with, a sentence each. */
  public List<String> changes(Design design) {
    return new KeptRevisions(storage).changes(design);
  }

  public InputFile bom(Design design) {
    return design
        .file(Design.BOM)
        .flatMap(app.documents()::find)
        .orElseThrow(
            () ->
                new BadInputException(
                    Text.of("app.sourcing:designs.design_no_bom", design.name())));
  }

  /** Lists a report of any kind on the design. */
  public void attach(Design design, SavedReport report) {
    store().attachReport(design.id(), report.id());
  }

  /** {@code name} is who takes the decision; {@code user} is who enters it. */
  public Design approve(
      Design design, String original, String substitute, String name, String reason, String user) {
    Part asked = parts(design).find(original).chosen();
    String replaced = asked.mpn();
    Part part = app.parts().find(substitute).chosen();
    BomCheck check = app.bomChecks().check(design);
    Part onBom =
        check.parts().stream()
            .filter(used -> used.mpn().equals(replaced) && check.uses(replaced))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        Text.of(
                            "app.sourcing:designs.no_fitted_line_matched",
                            design.name(),
                            replaced)));
    if (app.revisions().of(part).isWithdrawn(part)) {
      throw new BadInputException(
          Text.of("app.sourcing:designs.withdrawn_so_cannot_approved", part.reference()));
    }
    if (part.mpn().equals(replaced) && check.parts().contains(part)) {
      throw new BadInputException(Text.of("app.sourcing:designs.cannot_own_substitute", replaced));
    }
    Substitution compared = SubstituteRules.judge(original.contains("@") ? asked : onBom, part);
    return store().approve(design.id(), compared, name, reason, user);
  }

  /** The approval stays on record. */
  public Design withdraw(long approvalId, String name, String reason, String user) {
    return store().withdraw(approvalId, name, reason, user);
  }

  private DesignStore store() {
    return new DesignStore(storage.database());
  }
}
