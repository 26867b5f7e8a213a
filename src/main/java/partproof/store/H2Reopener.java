package partproof.store;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.h2.api.ErrorCode;
import org.h2.mvstore.MVStoreException;

/** H2 closes its file when a write fails, as on a full disk. The next transaction opens it anew. */
final class H2Reopener {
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

  void reopenIfClosed(String onFailure) {
    if (closed) {
      reopen(onFailure);
    }
  }

  private synchronized void reopen(String onFailure) {
    if (!closed) {
      return;
    }
    pool.getHikariPoolMXBean().softEvictConnections();
    // Past the pool, which would keep trying for half a minute while the disk is still full.
    try (Connection unused =
        DriverManager.getConnection(pool.getJdbcUrl(), pool.getUsername(), pool.getPassword())) {
      pool.getConnection().close();
      closed = false;
    } catch (SQLException e) {
      throw StoreException.because(onFailure, e);
    }
  }
}
