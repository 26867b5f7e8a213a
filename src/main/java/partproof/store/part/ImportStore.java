package partproof.store.part;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hibernate.StatelessSession;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.part.Datasheet;
import partproof.part.Part;
import partproof.part.Source;
import partproof.part.Stamp;
import partproof.part.history.Imported;
import partproof.part.history.Imported.Outcome;
import partproof.store.Database;
import partproof.store.Names;
import partproof.store.Sql;
import partproof.store.file.DocumentStore;
import partproof.text.Text;

/** Stores sheets and records, each in one transaction. */
public final class ImportStore {
  private static final String NUMBERS_BY_SOURCE =
      "select p.mpn from part p join revision r on r.part_id = p.id where r.source_sha256 = ?1 order by r.id";

  private final Database database;

  public ImportStore(Database database) {
    this.database = database;
  }

  /** The number of the first part that has a revision from this very file. */
  public Optional<String> numberOf(InputFile file) {
    return database.read(
        session ->
            Sql.list(session, String.class, NUMBERS_BY_SOURCE, file.sha256()).stream().findFirst());
  }

  /** Keeps the file. It becomes a revision of {@code mpn}, unless it is one already. */
  public Imported sheet(
      InputFile file, Datasheet sheet, String mpn, @Nullable String label, String user) {
    Source source = new Source(file.name(), file.sha256());
    return database.write(
        session -> {
          Stamp stamp = Database.stamp(user);
          boolean kept = DocumentStore.keep(session, file, stamp);
          StoredPart stored = StoredPart.findOrAdd(session, mpn, stamp);
          Optional<RevisionRow> known = stored.row(row -> row.sourceSha256.equals(source.sha256()));
          if (known.isPresent()) {
            if (stored.edited(known.get()).source().fromTable()) {
              throw new BadInputException(
                  Text.of("store.part:import_store.imported_table_parts_not", file.name()));
            }
            return new Imported(
                stored.edited(known.get()), kept ? Outcome.ATTACHED : Outcome.UNCHANGED);
          }
          String name = label != null ? label : Names.label(sheet, stored.revisions());
          return add(session, stored, new Part(mpn, name, source, sheet), Origin.SHEET, stamp);
        });
  }

  public Imported record(Part record, String user) {
    return database.write(
        session -> {
          Stamp stamp = Database.stamp(user);
          StoredPart stored = StoredPart.findOrAdd(session, record.mpn(), stamp);
          return stored
              .row(
                  row ->
                      Names.same(row.label, record.revision())
                          && row.sourceSha256.equals(record.source().sha256()))
              .filter(
                  row ->
                      Stream.of(stored.unedited(row), stored.edited(row))
                          .map(part -> row.claimed(part.whole()))
                          .anyMatch(row.claimed(record.whole())::equals))
              .map(row -> new Imported(stored.edited(row), Outcome.UNCHANGED))
              .orElseGet(() -> add(session, stored, record, Origin.RECORD, stamp));
        });
  }

  /** New revisions, all or none. {@code progress} is run after each. */
  public List<Imported> records(List<Part> parts, String user, Runnable progress) {
    Stamp stamp = Database.stamp(user);
    return database.write(
        session -> {
          List<Imported> added = new ArrayList<>();
          for (Part part : parts) {
            added.add(
                add(
                    session,
                    StoredPart.findOrAdd(session, part.mpn(), stamp),
                    part,
                    Origin.RECORD,
                    stamp));
            progress.run();
          }
          return added;
        });
  }

  private static Imported add(
      StatelessSession session, StoredPart stored, Part part, Origin origin, Stamp stamp) {
    List<Part> siblings = stored.revisions();
    if (Names.labelled(part.revision(), siblings).isPresent()) {
      throw new BadInputException(
          Text.of("store.part:import_store.already_stored_other_content", part.reference()));
    }
    RevisionRow row = stored.add(part, origin, stamp);
    if (siblings.isEmpty()) {
      return new Imported(stored.edited(row), Outcome.NEW_PART);
    }
    new RevisionDecisions(session, stored).imported(row, stamp);
    return new Imported(stored.edited(row), Outcome.NEW_REVISION);
  }
}
