package partproof.app;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import partproof.board.BoardChoices;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.part.Part;
import partproof.part.PartJson;
import partproof.part.Revisions;
import partproof.report.SavedReport;
import partproof.sourcing.bom.BomCheck;
import partproof.sourcing.bom.BomReader;
import partproof.sourcing.bom.Design;
import partproof.store.DesignStore;

/** Saved designs, and the substitutes that are approved for them. */
public final class Designs {
  private final Storage storage;
  private final Partproof app;

  Designs(Storage storage, Partproof app) {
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
                new BadInputException(
                    "there is no design '"
                        + name
                        + "'; save a board or a BOM under that name first"));
  }

  public Optional<Design> lookUp(String name) {
    return storage.existing().flatMap(database -> new DesignStore(database).find(name));
  }

  /** Makes the file the BOM of this design, which may be new. Refuses what is no BOM. */
  public Design save(String name, InputFile bom, String user) {
    BomReader.read(bom);
    return save(name, Map.of(Design.BOM, bom), Map.of(), user);
  }

  Design save(String name, Map<String, InputFile> files, Map<String, String> options, String user) {
    return store().save(name, files, options, user);
  }

  /** Files one report for all its files, against today's catalogue. */
  public SavedReport check(Design design, String user) {
    return design.file(Design.BOARD).isPresent()
        ? app.boardChecks().save(BoardInputs.NONE, BoardChoices.of(Map.of()), design.name(), user)
        : app.bomChecks().save(design, user);
  }

  /** How the sheets differ today from those that the last {@link #check} used, a sentence each. */
  public List<String> changes(Design design) {
    String kind = design.file(Design.BOARD).isPresent() ? BoardChecks.KIND : BomChecks.KIND;
    List<Part> used =
        design.reportIds().stream()
            .flatMap(id -> app.reports().find(id).stream())
            .filter(saved -> saved.kind().equals(kind))
            .findFirst()
            .map(SavedReport::parts)
            .orElse(List.of());
    return used.stream().flatMap(part -> change(part, used).stream()).distinct().toList();
  }

  private Optional<String> change(Part then, List<Part> used) {
    Optional<Revisions> today = app.parts().lookUp(then.mpn());
    Optional<Part> same =
        today.stream()
            .flatMap(part -> part.all().stream())
            .filter(part -> part.revision().equals(then.revision()))
            .findFirst();
    if (same.isEmpty()) {
      return Optional.of(then.reference() + " is no longer in the catalogue.");
    }
    if (!PartJson.write(same.get()).toString().equals(PartJson.write(then).toString())) {
      return Optional.of("The values of " + then.reference() + " have changed.");
    }
    return today
        .map(part -> part.chosen().reference())
        .filter(newest -> used.stream().noneMatch(part -> part.reference().equals(newest)))
        .map(newest -> newest + " is a revision that the report did not use.");
  }

  public InputFile bom(Design design) {
    return design
        .file(Design.BOM)
        .flatMap(app.documents()::find)
        .orElseThrow(() -> new BadInputException("the design " + design.name() + " has no BOM"));
  }

  /** Lists a report of any kind on the design. */
  public void attach(Design design, SavedReport report) {
    store().attachReport(design.id(), report.id());
  }

  /** {@code name} is who takes the decision; {@code user} is who enters it. */
  public Design approve(
      Design design, String original, String substitute, String name, String reason, String user) {
    String replaced = app.parts().find(original).chosen().mpn();
    Part part = app.parts().find(substitute).chosen();
    BomCheck check = app.bomChecks().check(design);
    if (!check.uses(replaced)) {
      throw new BadInputException(
          "no fitted line of " + design.name() + " is matched to " + replaced);
    }
    if (part.mpn().equals(replaced) && check.parts().contains(part)) {
      throw new BadInputException(replaced + " cannot be its own substitute");
    }
    return store().approve(design.id(), replaced, part.reference(), name, reason, user);
  }

  /** The approval stays on record. */
  public Design withdraw(long approvalId, String name, String reason, String user) {
    return store().withdraw(approvalId, name, reason, user);
  }

  private DesignStore store() {
    return new DesignStore(storage.database());
  }
}
