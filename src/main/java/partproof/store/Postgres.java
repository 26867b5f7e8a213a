package partproof.store;

import com.zaxxer.hikari.HikariConfig;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.sql.DataSource;

/** What PostgreSQL needs in order to behave as H2 does, and to be missed promptly. */
public final class Postgres {
  /** Its warnings quote the URL. Held here, as the JDK forgets a logger that nobody holds. */
  private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

  /** Any number that no other program locks: "Partprof" in ASCII. */
  private static final long SCHEMA_LOCK = 0x5061727470726f66L;

  /**
   * The second frees the turn of a server that vanished in the middle of a write. The third makes a
   * commit wait for the disk, unless the URL itself says otherwise.
   */
  private static final String SESSION_SETTINGS =
      """
      set lock_timeout = '60s';
      set idle_in_transaction_session_timeout = '5min';
      select set_config(name, 'on', false) from pg_settings
      where name = 'synchronous_commit' and setting = 'off' and source <> 'client'
      """;

  private Postgres() {}

  /** The URL's own parameters win over the driver's that are set here. */
  static void configure(HikariConfig pool) {
    DRIVER_LOG.setLevel(Level.OFF);
    pool.setConnectionTimeout(5000);
    pool.setValidationTimeout(2000);
    pool.addDataSourceProperty("ApplicationName", "Partproof");
    pool.addDataSourceProperty("connectTimeout", "5");
    pool.addDataSourceProperty("loginTimeout", "10");
    pool.addDataSourceProperty("tcpKeepAlive", "true");
    // Longer than a writer waits for its turn.
    pool.addDataSourceProperty("socketTimeout", "70");
    // At a stricter level, a writer that has waited for its turn fails.
    pool.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
    pool.setConnectionInitSql(SESSION_SETTINGS);
  }

  /** Flyway locks each migration, but not its first look at a database that another is filling. */
  public static void alone(DataSource pool, Runnable migration) throws SQLException {
    try (Connection connection = pool.getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute("select pg_advisory_lock(" + SCHEMA_LOCK + ")");
      try {
        migration.run();
      } finally {
        statement.execute("select pg_advisory_unlock(" + SCHEMA_LOCK + ")");
      }
    }
  }

  /** SQL state 08 is a connection's failure, and 57P a server that stops or starts. */
  static boolean isLost(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLException sql
          && sql.getSQLState() != null
          && sql.getSQLState().matches("(08|57P).*")) {
        return true;
      }
    }
    return false;
  }
}
