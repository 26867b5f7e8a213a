package partproof.app;

import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.function.IntConsumer;
import partproof.account.Actor;
import partproof.account.AuditKind;
import partproof.store.Database;
import partproof.store.backup.Backup;
import partproof.store.backup.BackupManifest;
import partproof.store.backup.Restore;

/** Backing the database up, and making a new one from a backup. */
public final class Backups {
  private final Storage storage;

  /** {@code taken} is in ISO 8601. */
  public record Summary(String taken, int schema, int tables, long rows) {
    private static Summary of(BackupManifest manifest) {
      return new Summary(
          manifest.taken(), manifest.schema(), manifest.tables().size(), manifest.rows());
    }
  }

  Backups(Storage storage) {
    this.storage = storage;
  }

  /** Into a new file that only its owner can read. */
  public Summary save(Path file, IntConsumer percent) {
    return Summary.of(Backup.toFile(storage.location(), file, percent));
  }

  /**
   * A temporary file that goes when it is closed. It is whole before any of it is sent, so that a
   * failure is an error and not a short download.
   */
  public FileChannel download(Actor actor) {
    Database database = storage.database();
    database.audit().add(actor, AuditKind.BACKUP, "asked for a backup");
    return Backup.toTemporaryFile(database);
  }

  /** The audit entry for a command that has saved or restored one. */
  public void log(String detail) {
    Backup.log(storage.location(), Actor.atTerminal(Partproof.osUser()), detail);
  }

  public String downloadName() {
    return Backup.name();
  }

  /** Refused if there is a database already. */
  public Summary restore(Path file, IntConsumer percent) {
    return Summary.of(Restore.from(file, storage.location(), percent));
  }
}
