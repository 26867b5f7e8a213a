package partproof.store;

import com.zaxxer.hikari.HikariConfig;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Timestamp;
import java.time.OffsetDateTime;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.codec.digest.DigestUtils;
import partproof.store.backup.SchemaTable;

/** What a database holds, read without the code that writes and loads a backup's rows. */
public final class Contents {
  /** {@code sum} adds up a hash of each row, so their order does not count. */
  public record Table(long rows, long sum) {}

  private Contents() {}

  public static Connection connect(Path folder, String url) throws SQLException {
    Location location = new Location(folder, url);
    HikariConfig config = new HikariConfig();
    Database.configure(config, location);
    return DriverManager.getConnection(config.getJdbcUrl());
  }

  /** {@code url} may be null. */
  public static Map<String, Table> of(Path folder, String url) throws SQLException {
    Map<String, Table> tables = new TreeMap<>();
    try (Connection connection = connect(folder, url)) {
      if (Jdbc.isH2(connection)) {
        Jdbc.run(connection, "set lazy_query_execution true");
      }
      connection.setAutoCommit(false);
      for (String name : SchemaTable.storedNames(connection)) {
        if (!name.equals(SchemaTable.HISTORY)) {
          tables.put(name.toLowerCase(Locale.ROOT), table(connection, name));
        }
      }
    }
    return tables;
  }

  private static Table table(Connection connection, String name) throws SQLException {
    MessageDigest digest = DigestUtils.getSha256Digest();
    long count = 0;
    long sum = 0;
    try (Statement query = connection.createStatement()) {
      query.setFetchSize(1000);
      try (ResultSet rows = query.executeQuery("select * from " + name)) {
        int columns = rows.getMetaData().getColumnCount();
        for (; rows.next(); count++) {
          for (int i = 1; i <= columns; i++) {
            Object value = rows.getObject(i);
            digest.update((byte) (value == null ? 0 : 1));
            digest.update(bytes(value));
          }
          sum += ByteBuffer.wrap(digest.digest()).getLong();
        }
      }
    }
    return new Table(count, sum);
  }

  private static byte[] bytes(Object value) {
    if (value instanceof byte[] bytes) {
      return bytes;
    }
    Object same =
        value instanceof Timestamp time
            ? time.toInstant()
            : value instanceof OffsetDateTime time ? time.toInstant() : value;
    return String.valueOf(same).getBytes(StandardCharsets.UTF_8);
  }
}
