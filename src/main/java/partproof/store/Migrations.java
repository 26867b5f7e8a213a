package partproof.store;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.slf4j.LoggerFactory;
import partproof.store.backup.Backup;
import partproof.store.backup.SchemaTable;
import partproof.text.Text;

/** The versions of the schema, and the way from one to the next. */
public final class Migrations {
  /** A table that is there from the start of a restore to its end. */
  public static final String UNFINISHED = "unfinished_restore";

  private Migrations() {}

  /** Backs up first, unless the database is new. */
  static void bringUpToDate(DataSource pool, Location location) {
    Flyway flyway = flyway(pool).load();
    MigrationInfo[] migrations = flyway.info().all();
    if (Stream.of(migrations).anyMatch(m -> m.getState() == MigrationState.FUTURE_SUCCESS)) {
      throw new IllegalStateException("a newer Partproof has written it; upgrade to open it");
    }
    int applied;
    try (Connection connection = pool.getConnection()) {
      requireWhole(connection);
      applied = applied(connection);
    } catch (SQLException e) {
      throw StoreException.because(Text.of("store:migrations.version_cannot_read"), e);
    }
    if (Stream.of(migrations).anyMatch(m -> m.getState() != MigrationState.SUCCESS)) {
      if (applied > 0) {
        backUp(pool, location, applied);
      }
      H2Commit.syncTogether(pool, flyway::migrate);
    }
  }

  public static void migrate(DataSource pool, int version) {
    H2Commit.syncTogether(pool, flyway(pool).target(String.valueOf(version)).load()::migrate);
  }

  /** The number of this release's last migration. */
  public static int newest() {
    return Release.NEWEST;
  }

  /** Found when first needed, because Flyway lists migrations only against a database. */
  private static final class Release {
    static final int NEWEST = find();

    private static int find() {
      try (HikariDataSource scratch = new HikariDataSource()) {
        Database.configure(scratch, new Location(Path.of(""), "jdbc:h2:mem:"));
        return Stream.of(flyway(scratch).load().info().all())
            .mapToInt(migration -> migration.getVersion().getMajor().intValue())
            .max()
            .orElseThrow();
      }
    }
  }

  /** The number of the last migration that the database has had; 0 if it has had none. */
  public static int applied(Connection connection) throws SQLException {
    if (!has(connection, SchemaTable.HISTORY)) {
      return 0;
    }
    List<String> versions =
        Jdbc.texts(
            connection,
            "select \"version\" from \"%s\" where \"success\" and \"version\" is not null"
                .formatted(SchemaTable.HISTORY));
    return versions.stream().mapToInt(Integer::parseInt).max().orElse(0);
  }

  public static void requireWhole(Connection connection) throws SQLException {
    if (has(connection, UNFINISHED)) {
      throw new IllegalStateException(
          "a restore into it has not finished; if none is running, delete it and restore again");
    }
  }

  private static boolean has(Connection connection, String table) throws SQLException {
    return SchemaTable.storedNames(connection).stream().anyMatch(table::equalsIgnoreCase);
  }

  private static void backUp(DataSource pool, Location location, int schema) {
    Path file = Backup.beforeMigrating(location, schema);
    LoggerFactory.getLogger(Migrations.class)
        .warn("Upgrading {}. First it is backed up to {}", location, file);
    try {
      Backup.toNewFolder(pool, file);
    } catch (RuntimeException e) {
      throw new IllegalStateException(
          "it was left as it is, because it must be backed up before an upgrade: "
              + e.getMessage());
    }
  }

  private static FluentConfiguration flyway(DataSource pool) {
    return Flyway.configure().dataSource(pool).locations("classpath:db");
  }
}
