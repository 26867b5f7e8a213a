package partproof.app;

import java.util.List;
import java.util.Optional;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.part.Part;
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
    return storage
        .existing()
        .flatMap(database -> new DesignStore(database).find(name))
        .orElseThrow(
            () ->
                new BadInputException(
                    "there is no design '" + name + "'; save a BOM under that name first"));
  }

  /** Makes the file the BOM of this design, which may be new. Refuses what is no BOM. */
  public Design save(String name, InputFile bom, String user) {
    BomReader.read(bom);
    return store().saveBom(name, bom, user);
  }

  public InputFile bom(Design design) {
    return app.documents().find(design.bom()).orElseThrow();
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
