package partproof.store;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Set;
import org.h2.api.ErrorCode;
import org.h2.mvstore.MVStoreException;
import org.h2.store.fs.FileUtils;

/** H2 closes its file when a write fails, as on a full disk. The next transaction opens it anew. */
final class H2Reopener {
  private static final int ROOM_BYTES = 4 << 20;
  private static final Set<Integer> HOST_GONE =
      Set.of(
          ErrorCode.CONNECTION_BROKEN_1,
          ErrorCode.DATABASE_IS_CLOSED,
          ErrorCode.DATABASE_CALLED_AT_SHUTDOWN);

  private final HikariDataSource pool;
  private volatile boolean closed;

  H2Reopener(HikariDataSource pool) {
    this.pool = pool;
  }

  void notice(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof MVStoreException
          || (cause instanceof SQLException sql
              && sql.getErrorCode() == ErrorCode.DATABASE_IS_CLOSED)) {
        closed = true;
      }
    }
  }

  /** Whether the process that served the database has stopped, or is stopping. */
  static boolean isHostGone(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLException sql && HOST_GONE.contains(sql.getErrorCode())) {
        return true;
      }
    }
    return false;
  }

  void reopenIfClosed(String onFailure) {
    if (closed) {
      reopen(onFailure);
    }
  }

  /** If H2 runs out of room while it opens a file, it keeps the file locked for good. */
  private void requireRoom(String onFailure) {
    String name = pool.getJdbcUrl().replaceAll("^jdbc:h2:|;.*", "");
    if (name.matches("(mem|tcp|ssl):.*")) {
      return;
    }
    String probe = name + ".room";
    try (FileChannel file = FileUtils.open(probe, "rw")) {
      ByteBuffer bytes = ByteBuffer.allocate(ROOM_BYTES);
      while (bytes.hasRemaining()) {
        file.write(bytes, bytes.position());
      }
    } catch (IOException e) {
      throw StoreException.because(onFailure, e);
    } finally {
      FileUtils.tryDelete(probe);
    }
  }

  private synchronized void reopen(String onFailure) {
    if (!closed) {
      return;
    }
    requireRoom(onFailure);
    pool.getHikariPoolMXBean().softEvictConnections();
    // Past the pool, which would keep trying for half a minute.
    try (Connection unused =
        DriverManager.getConnection(pool.getJdbcUrl(), pool.getUsername(), pool.getPassword())) {
      pool.getConnection().close();
      closed = false;
    } catch (SQLException e) {
      throw StoreException.because(onFailure, e);
    }
  }
}
