package partproof.store;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import partproof.OptionalTools;

/** A fresh, empty database on the server that PARTPROOF_TEST_POSTGRES names. Closing drops it. */
public final class TestPostgres implements AutoCloseable {
  private static final String SERVER = System.getenv("PARTPROOF_TEST_POSTGRES");

  private final String name = "partproof_test_" + UUID.randomUUID().toString().replace("-", "");

  private String options = "";

  private TestPostgres() {}

  /** Skips the test if no server is named. */
  public static TestPostgres create() {
    TestPostgres database = durable();
    // Tests do not cut the server's power, so they need not wait for its disk.
    database.options = (SERVER.contains("?") ? "&" : "?") + "options=-c%20synchronous_commit=off";
    return database;
  }

  /** With the server's own settings, for a benchmark. */
  public static TestPostgres durable() {
    if (SERVER == null || SERVER.isBlank()) {
      throw OptionalTools.missing(
          "PARTPROOF_TEST_POSTGRES names no PostgreSQL server; see .ci/postgres");
    }
    TestPostgres database = new TestPostgres();
    run("create database " + database.name);
    return database;
  }

  /** For {@code --db}. */
  public String url() {
    return SERVER.replaceFirst("(//[^/]*/)[^?]*", "$1" + name) + options;
  }

  /** As an administrator would, for the sessions to come. */
  void setDefault(String setting, String value) {
    run("alter database %s set %s = '%s'".formatted(name, setting, value));
  }

  @Override
  public void close() {
    run("drop database " + name + " with (force)");
  }

  private static void run(String sql) {
    try (Connection connection = DriverManager.getConnection(SERVER);
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    } catch (SQLException e) {
      throw new AssertionError(e);
    }
  }
}
