package partproof.store;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The database of this pass of the tests. pom.xml runs a second pass on PostgreSQL. */
public final class TestDatabase {
  private static final boolean POSTGRES = Boolean.getBoolean("partproof.test.postgres");
  private static final Map<Path, TestPostgres> MADE = new ConcurrentHashMap<>();

  static {
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> MADE.values().forEach(TestPostgres::close)));
  }

  private TestDatabase() {}

  /** Null for the folder's own H2. On PostgreSQL, one folder always means the same database. */
  public static String url(Path folder) {
    return POSTGRES ? MADE.computeIfAbsent(folder, unused -> TestPostgres.create()).url() : null;
  }

  public static Location location(Path folder) {
    return new Location(folder, url(folder));
  }
}
