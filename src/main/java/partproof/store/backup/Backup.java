package partproof.store.backup;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool.PoolInitializationException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import java.util.function.IntConsumer;
import javax.sql.DataSource;
import partproof.account.Actor;
import partproof.account.AuditKind;
import partproof.input.BadInputException;
import partproof.store.Database;
import partproof.store.FolderLock;
import partproof.store.Folders;
import partproof.store.Location;
import partproof.store.Migrations;
import partproof.store.PrivateFiles;
import partproof.store.StoreException;
import partproof.store.account.AuditRow;
import partproof.text.Text;

/** Takes backups. */
public final class Backup {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss-SSS").withZone(ZoneOffset.UTC);

  private Backup() {}

  /** Of the database as it is: an older one is not migrated. */
  public static BackupManifest toFile(Location location, Path file, IntConsumer percent) {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new BadInputException(
          Text.of("store.backup:backup.already_exists_remove_choose", file));
    }
    if (!Files.isDirectory(folder(file))) {
      throw new BadInputException(Text.of("store.backup:backup.folder_missing", file));
    }
    if (!location.mayExist()) {
      throw nothingStored(location);
    }
    try (FolderLock lock = FolderLock.take(location);
        HikariDataSource pool = new HikariDataSource()) {
      Database.configure(pool, location);
      if (Database.isGuest(pool)) {
        lock.close();
      }
      requireOurs(pool, location);
      return toFile(pool, file, percent);
    } catch (SQLException | PoolInitializationException | IllegalStateException e) {
      throw StoreException.because(Text.of("store.backup:backup.cannot_opened", location), e)
          .without(location);
    }
  }

  /** Adds an audit entry without opening the database for use, which would upgrade an older one. */
  public static void log(Location location, Actor actor, String detail) {
    try (FolderLock unused = FolderLock.take(location);
        HikariDataSource pool = new HikariDataSource()) {
      Database.configure(pool, location);
      try (Connection connection = pool.getConnection()) {
        new AuditRow(actor, AuditKind.BACKUP, detail).insert(connection);
      }
    } catch (SQLException | PoolInitializationException e) {
      throw StoreException.because(Text.of("store.backup:backup.audit_log_no_entry"), e)
          .without(location);
    }
  }

  /** Open at its start, and deleted when it is closed. */
  public static FileChannel toTemporaryFile(Database database) {
    try {
      FileChannel file =
          FileChannel.open(
              Files.createTempFile("partproof-", ".partial"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      try {
        toStream(database.pool(), Channels.newOutputStream(file), percent -> {});
        return file.position(0);
      } catch (IOException | RuntimeException e) {
        file.close();
        throw e;
      }
    } catch (IOException e) {
      throw StoreException.because(Text.of("store.backup:backup.no_backup_made"), e);
    }
  }

  /** A file name that sorts by time. */
  public static String name() {
    return "partproof-" + TIME.format(Instant.now()) + ".zip";
  }

  public static Path beforeMigrating(Location location, int schema) {
    return location
        .folder()
        .resolve("backups")
        .resolve(name().replace(".zip", "-schema-" + schema + ".zip"));
  }

  public static void toNewFolder(DataSource pool, Path file) {
    try {
      PrivateFiles.createFolder(folder(file));
    } catch (IOException e) {
      throw StoreException.because(Text.of("store.backup:backup.folder_backup_cannot_made"), e);
    }
    toFile(pool, file, percent -> {});
  }

  private static void requireOurs(DataSource pool, Location location) throws SQLException {
    try (Connection connection = pool.getConnection()) {
      Migrations.requireWhole(connection);
      int schema = Migrations.applied(connection);
      if (schema == 0) {
        throw nothingStored(location);
      }
      if (schema > Migrations.newest()) {
        throw new IllegalStateException("a newer Partproof has written it; upgrade to open it");
      }
    }
  }

  private static BadInputException nothingStored(Location location) {
    return new BadInputException(Text.of("store.backup:backup.there_nothing_back_up", location));
  }

  /** The file gets its name only when all of it is on the disk. */
  private static BackupManifest toFile(DataSource pool, Path file, IntConsumer percent) {
    try {
      // Only its owner can read a temporary file, and the move keeps that.
      Path partial = Files.createTempFile(folder(file), "partproof-", ".partial");
      partial.toFile().deleteOnExit();
      try {
        BackupManifest manifest;
        try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
          manifest = toStream(pool, Channels.newOutputStream(channel), percent);
          channel.force(true);
        }
        Files.move(partial, file);
        Folders.syncPathTo(file);
        return manifest;
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw StoreException.because(Text.of("store.backup:backup.cannot_written", file), e);
    }
  }

  private static BackupManifest toStream(DataSource pool, OutputStream out, IntConsumer percent)
      throws IOException {
    try (Connection connection = pool.getConnection()) {
      return BackupWriter.write(connection, out, percent);
    } catch (SQLException e) {
      throw StoreException.because(Text.of("store.backup:backup.no_backup_made"), e);
    }
  }

  private static Path folder(Path file) {
    return Objects.requireNonNull(file.toAbsolutePath().getParent());
  }
}
