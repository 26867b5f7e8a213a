package partproof.app;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.IntConsumer;
import partproof.store.Backup;
import partproof.store.BackupManifest;
import partproof.store.Restore;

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

  /** For a download. The stream is left open. */
  public Summary send(OutputStream out) throws IOException {
    return Summary.of(Backup.toStream(storage.database(), out));
  }

  public String downloadName() {
    return Backup.name();
  }

  /** Refused if there is a database already. */
  public Summary restore(Path file, IntConsumer percent) {
    return Summary.of(Restore.from(file, storage.location(), percent));
  }
}
