package partproof.app;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.input.InputFile;
import partproof.part.Datasheet;
import partproof.part.Imported;
import partproof.part.Part;
import partproof.store.Database;
import partproof.store.ImportStore;
import partproof.store.Names;
import partproof.store.PartRecord;

/** Putting datasheets and part records into the catalogue. */
public final class Imports {
  private final Storage storage;

  Imports(Storage storage) {
    this.storage = storage;
  }

  /**
   * Stores a datasheet or a part record, whole or not at all.
   *
   * @param mpn the part number; null or blank to take the file's own
   * @param revision the label; null or blank to take the file's own
   * @throws MissingNumberException if nothing says which part it is
   */
  public Imported add(
      InputFile file, @Nullable String mpn, @Nullable String revision, String user) {
    Optional<String> number = given("the part number", mpn);
    Optional<String> label = given("the revision", revision);
    if (PartRecord.isRecord(file)) {
      Part read = PartRecord.read(file);
      Part record =
          new Part(
              number.orElse(read.mpn()),
              label.orElse(read.revision()),
              read.source(),
              read.sheet());
      return new ImportStore(storage.database()).record(record, user);
    }
    Datasheet sheet = Parts.read(file).sheet();
    String storeAs =
        number
            .or(() -> knownAs(file))
            .or(
                () ->
                    sheet
                        .value("mpn")
                        .map(own -> Names.checked(file.name() + ": the part number", own)))
            .orElseThrow(() -> new MissingNumberException(file.name()));
    return new ImportStore(storage.database())
        .sheet(file, sheet, storeAs, label.orElse(null), user);
  }

  /** Creates no database for a file that may yet be refused. */
  private Optional<String> knownAs(InputFile file) {
    Optional<Database> database = storage.existing();
    if (database.isEmpty() && storage.shipped().cites(file.sha256())) {
      database = Optional.of(storage.database());
    }
    return database.flatMap(open -> new ImportStore(open).numberOf(file));
  }

  private static Optional<String> given(String what, @Nullable String name) {
    return name == null || name.isBlank()
        ? Optional.empty()
        : Optional.of(Names.checked(what, name));
  }
}
