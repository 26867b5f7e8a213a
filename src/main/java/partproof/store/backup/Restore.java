package partproof.store.backup;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import javax.sql.DataSource;
import partproof.input.BadInputException;
import partproof.store.Database;
import partproof.store.FolderLock;
import partproof.store.Jdbc;
import partproof.store.Location;
import partproof.store.Migrations;
import partproof.store.Postgres;
import partproof.store.StoreException;
import partproof.text.Text;

/** Makes a new database from a backup, whole or not at all. */
public final class Restore {
  private Restore() {}

  public static BackupManifest from(Path file, Location location, IntConsumer percent) {
    requireNoFile(location);
    try (BackupFile backup = BackupFile.open(file);
        FolderLock unused = FolderLock.take(location)) {
      // Another command may have had its turn meanwhile.
      requireNoFile(location);
      try {
        restore(backup, location, percent);
      } catch (IOException | SQLException | RuntimeException e) {
        if (location.jdbcUrl() == null) {
          Files.deleteIfExists(location.file());
        }
        throw e;
      }
      return backup.manifest();
    } catch (BadInputException | StoreException e) {
      throw e;
    } catch (IOException | SQLException | RuntimeException e) {
      throw StoreException.because(Text.of("store.backup:restore.nothing_restored"), e)
          .without(location);
    }
  }

  private static void restore(BackupFile backup, Location location, IntConsumer percent)
      throws SQLException, IOException {
    try (HikariDataSource pool = new HikariDataSource()) {
      Database.configure(pool, location);
      if (location.isH2()) {
        claim(pool, backup);
      } else {
        Postgres.alone(pool, () -> claim(pool, backup));
      }
      try {
        try (Connection connection = pool.getConnection()) {
          new BackupLoader(connection, backup).load(percent);
        }
        Migrations.migrate(pool, Migrations.newest());
        // PostgreSQL would otherwise plan its first queries as if the tables were empty.
        if (!location.isH2()) {
          run(pool, "analyze");
        }
        run(pool, "drop table " + Migrations.UNFINISHED);
      } catch (IOException | SQLException | RuntimeException e) {
        if (location.jdbcUrl() != null) {
          dropTables(pool, e);
        }
        throw e;
      }
    }
  }

  /** Gives an empty database the backup's schema, and the mark that keeps everyone else out. */
  private static void claim(DataSource pool, BackupFile backup) {
    try (Connection connection = pool.getConnection()) {
      if (!SchemaTable.storedNames(connection).isEmpty()) {
        throw new BadInputException(
            Text.of("store.backup:restore.database_already_tables_restore"));
      }
      Migrations.migrate(pool, backup.manifest().schema());
      Jdbc.run(connection, "create table " + Migrations.UNFINISHED + " (unused integer)");
    } catch (SQLException e) {
      throw StoreException.because(Text.of("store.backup:restore.nothing_restored"), e);
    }
  }

  private static void requireNoFile(Location location) {
    if (location.jdbcUrl() == null && location.mayExist()) {
      throw new BadInputException(
          Text.of("store.backup:restore.already_holds_database_restore", location.folder()));
    }
  }

  /** The mark goes last: if this fails too, what is left must still be refused. */
  private static void dropTables(DataSource pool, Exception failure) {
    try (Connection connection = pool.getConnection()) {
      List<String> tables = new ArrayList<>(SchemaTable.storedNames(connection));
      tables.sort(Comparator.comparing(Migrations.UNFINISHED::equalsIgnoreCase));
      for (String table : tables) {
        Jdbc.run(connection, "drop table \"" + table + "\" cascade");
      }
    } catch (SQLException e) {
      failure.addSuppressed(e);
    }
  }

  private static void run(DataSource pool, String sql) throws SQLException {
    try (Connection connection = pool.getConnection()) {
      Jdbc.run(connection, sql);
    }
  }
}
