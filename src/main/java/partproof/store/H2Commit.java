package partproof.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;
import partproof.text.Text;

/**
 * A commit that is synced after its writer's turn, so that the next writer need not wait for the
 * disk. H2's own CHECKPOINT SYNC would also store the half-done work of that next writer.
 */
final class H2Commit {
  /**
   * H2 must not reuse the space of what a power cut would bring back: the last synced version, and
   * the 20 before it, through which H2 finds that one.
   */
  private static final int VERSIONS_KEPT = OrderedFile.MAX_UNSYNCED + 32;

  /** Null on PostgreSQL and for a guest, where the other side syncs as it commits. */
  private volatile org.h2.engine.@Nullable Database engine;

  /** For work that commits many times, as a migration does with each statement. */
  static void syncTogether(DataSource pool, Supplier<?> work) {
    H2Commit commits = new H2Commit();
    try (Connection connection = pool.getConnection()) {
      commits.prepare(connection);
    } catch (SQLException e) {
      throw StoreException.because(Text.of("store:h2_commit.database_cannot_reached"), e);
    }
    Object unused = OrderedDisk.unsynced(work);
    commits.sync();
    commits.releaseOldVersions();
  }

  void prepare(Connection connection) throws SQLException {
    if (Jdbc.isH2(connection)
        && connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session) {
      session.getDatabase().getStore().getMvStore().setVersionsToKeep(VERSIONS_KEPT);
      engine = session.getDatabase();
    }
  }

  /** Returns when the commit is on the disk. A failure closes H2, as that of a write does. */
  void sync() {
    if (engine == null) {
      return;
    }
    MVStore store = engine.getStore().getMvStore();
    try {
      if (store.getAutoCommitDelay() != 0) {
        // The URL has a WRITE_DELAY of its own, so the commit is still only in memory.
        store.commit();
      }
      store.sync();
    } catch (MVStoreException e) {
      if (!store.isClosed()) {
        engine.shutdownImmediately();
      }
      throw e;
    }
    // H2 skips the sync, and says nothing, if another thread's failure has just closed the file.
    if (store.isClosed()) {
      throw DataUtils.newMVStoreException(
          DataUtils.ERROR_CLOSED, Text.of("store:h2_commit.database_closed"));
    }
  }

  /** Once all is synced, so that H2 can shrink the file when it closes. */
  void releaseOldVersions() {
    if (engine != null) {
      engine.getStore().getMvStore().setVersionsToKeep(0);
    }
  }
}
