package partproof.store.part;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import partproof.part.Part;
import partproof.part.Stamp;
import partproof.store.Database;
import partproof.store.Location;

/** Fills a data folder with many new parts, far faster than one import at a time. */
public final class BulkLoader {
  private static final int BATCH = 500;

  private BulkLoader() {}

  /** Stores the parts with the serial numbers from 0 to {@code count - 1}. */
  public static void load(Path folder, int count, IntFunction<Part> parts, IntConsumer progress) {
    // Nothing here needs to survive a crash, and an index is built faster than it is kept up.
    String url =
        "jdbc:h2:file:"
            + folder.toAbsolutePath().resolve("partproof")
            + ";WRITE_DELAY=5000;CACHE_SIZE=500000";
    Map<String, String> indexes =
        Map.of("min", "min_value", "typ", "typ_value", "max", "max_value", "text", "text_key");
    try (Database database = Database.open(new Location(folder, url))) {
      indexes.keySet().forEach(name -> execute(database, "drop index parameter_value_by_" + name));
      for (int from = 0; from < count; from += BATCH) {
        store(
            database,
            IntStream.range(from, Math.min(count, from + BATCH)).mapToObj(parts).toList());
        progress.accept(Math.min(count, from + BATCH));
      }
      indexes.forEach(
          (name, column) ->
              execute(
                  database,
                  "create index parameter_value_by_%s on parameter_value (parameter_key, %s, revision_id)"
                      .formatted(name, column)));
    }
  }

  private static void store(Database database, List<Part> parts) {
    Stamp stamp = Database.stamp("generator");
    database.write(
        session -> {
          for (Part part : parts) {
            PartRow row = new PartRow(part.mpn(), stamp);
            session.insert(row);
            RevisionRow revision = new RevisionRow(row.id, part, Origin.RECORD, stamp);
            revision.isDefault = true;
            session.insert(revision);
            session.doWork(connection -> ValueIndex.rewrite(connection, revision.id, part));
          }
          return parts;
        });
  }

  private static void execute(Database database, String sql) {
    database.write(session -> session.createNativeMutationQuery(sql).executeUpdate());
  }
}
