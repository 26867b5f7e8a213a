package partproof.store.part;

import java.util.List;
import partproof.part.Part;
import partproof.store.Database;
import partproof.store.Sql;

/** Lets search find, by category and variant, the parts that an earlier release stored. */
public final class IndexUpgrade {
  /** Each batch is committed, so an upgrade that is stopped goes on where it was. */
  private static final String NEXT =
      "select * from revision where id in (select revision_id from unindexed_revision order by revision_id fetch first 500 rows only)";

  private IndexUpgrade() {}

  public static void finish(Database database) {
    while (!database
        .read(
            session ->
                Sql.list(
                    session,
                    Long.class,
                    "select revision_id from unindexed_revision fetch first 1 rows only"))
        .isEmpty()) {
      database.write(
          session -> {
            List<RevisionRow> rows = Sql.list(session, RevisionRow.class, NEXT);
            for (RevisionRow row : rows) {
              Part part = StoredPart.holding(session, row).edited(row);
              session.doWork(connection -> ValueIndex.complete(connection, row.id, part));
            }
            StoredValues.nextGeneration(session);
            return rows;
          });
    }
  }
}
