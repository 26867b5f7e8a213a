package partproof.store.part;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hibernate.StatelessSession;
import partproof.part.Part;
import partproof.part.Stamp;
import partproof.store.Database;
import partproof.store.Names;
import partproof.store.Sql;
import partproof.store.sourcing.CodeStore;

/** Brings a database up to this release's records, and leaves people's work as it is. */
public final class ShippedLoader {
  private ShippedLoader() {}

  public static void load(ShippedCatalogue shipped, Database database, String user) {
    if (database.read(session -> pending(session, shipped)).isEmpty()) {
      return;
    }
    database.write(
        session -> {
          Stamp stamp = Database.stamp(user);
          List<ShippedRecord> records = pending(session, shipped);
          Set<String> known =
              Set.copyOf(Sql.list(session, String.class, "select mpn_key from part"));
          records.parallelStream()
              .map(ShippedRecord::part)
              .sorted(SheetDate.OLDEST_FIRST)
              .toList()
              .forEach(part -> load(session, part, !known.contains(Names.key(part.mpn())), stamp));
          records.forEach(record -> session.upsert(new ShippedRow(record.file(), stamp)));
          return records;
        });
  }

  private static List<ShippedRecord> pending(StatelessSession session, ShippedCatalogue shipped) {
    Set<String> loaded =
        new HashSet<>(Sql.list(session, String.class, "select sha256 from shipped_record"));
    return shipped.records().stream()
        .filter(
            record ->
                !loaded.contains(record.file().sha256())
                    && !isCodeOfAnother(session, record.number()))
        .toList();
  }

  /**
   * A part's own number outranks an alias, so a new part would take over what people mean by it.
   */
  private static boolean isCodeOfAnother(StatelessSession session, String number) {
    return !CodeStore.numbers(session, number).isEmpty()
        && StoredPart.find(session, number).isEmpty();
  }

  /** A new part's default is its newest record. An upgrade moves no other part's. */
  private static void load(StatelessSession session, Part record, boolean isNewPart, Stamp stamp) {
    StoredPart stored = StoredPart.findOrAdd(session, record.mpn(), stamp);
    Optional<RevisionRow> known =
        stored.row(row -> row.sourceSha256.equals(record.source().sha256()));
    if (known.isEmpty()) {
      String label = Names.unique(record.revision(), stored.revisions());
      RevisionRow row =
          stored.add(
              new Part(record.mpn(), label, record.source(), record.whole()),
              Origin.SHIPPED,
              stamp);
      if (isNewPart && !row.isDefault) {
        stored.makeDefault(row, stamp);
      }
    } else if (known.get().origin != Origin.RECORD) {
      // A record that someone imported may have been edited without saying so.
      stored.reread(known.get(), record.whole(), stamp);
    }
  }
}
