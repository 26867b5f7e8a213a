package partproof.app.imports;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import partproof.app.Storage;
import partproof.app.part.Extraction;
import partproof.app.part.Parts;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.part.Datasheet;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.history.Imported;
import partproof.store.Database;
import partproof.store.Names;
import partproof.store.part.ImportStore;
import partproof.store.part.PartRecord;
import partproof.text.Text;

/** Putting datasheets and part records into the catalogue. */
public final class Imports {
  private final Storage storage;
  private final Extraction extraction;

  public Imports(Storage storage) {
    this(storage, Extraction.quiet(true));
  }

  private Imports(Storage storage, Extraction extraction) {
    this.storage = storage;
    this.extraction = extraction;
  }

  public Imports with(Extraction other) {
    return new Imports(storage, other);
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
    return store(read(file), mpn, revision, user);
  }

  /**
   * As {@link #add} for each file. They are read on all cores, and stored in the order given, each
   * when {@code receiver} asks for its result; see {@link Batch#run}.
   */
  public void addAll(
      SheetList sheets,
      @Nullable String revision,
      String user,
      BiConsumer<ListedFile, Supplier<Imported>> receiver) {
    requireUsable(sheets, revision);
    sheets.run(this::read, (read, mpn) -> store(read, mpn, revision, user), receiver);
  }

  static void requireUsable(SheetList sheets, @Nullable String revision) {
    List<ListedFile> files = sheets.files();
    if (files.size() < 2) {
      return;
    }
    sheets.entries().forEach(each -> given(Text.of("app.imports:imports.part_number"), each.mpn()));
    if (given(Text.of("app.imports:imports.revision"), revision).isPresent()) {
      throw new BadInputException(
          Text.of("app.imports:imports.revision_labels_one_file", files.size()));
    }
  }

  private record Read(InputFile file, Part part) {}

  private Read read(InputFile file) {
    return new Read(file, Parts.read(file, extraction));
  }

  private Imported store(Read from, @Nullable String mpn, @Nullable String revision, String user) {
    Optional<String> number = given(Text.of("app.imports:imports.part_number"), mpn);
    Optional<String> label = given(Text.of("app.imports:imports.revision"), revision);
    InputFile file = from.file();
    Part read = from.part();
    if (PartRecord.isRecord(file)) {
      Part record =
          new Part(
              number.orElse(read.mpn()),
              label.orElse(read.revision()),
              read.source(),
              read.whole());
      return new ImportStore(storage.database()).record(record, user);
    }
    Datasheet sheet = read.whole();
    String storeAs =
        number
            .or(() -> knownAs(file))
            .or(
                () ->
                    sheet
                        .value(Key.MPN)
                        .map(
                            own ->
                                Names.checked(
                                    Text.of("app.imports:imports.part_number_2", file.name()),
                                    own)))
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
