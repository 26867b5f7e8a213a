package partproof.store.backup;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import org.h2.api.ErrorCode;
import partproof.store.Jdbc;
import partproof.store.Migrations;
import partproof.text.Text;

/** Fills a new database, whose schema is the backup's own, with the backup's rows. */
final class BackupLoader {
  /** A report is one value, and may be longer than Jackson allows by itself. */
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  private static final int BYTES_A_BATCH = 1 << 20;

  private final Connection connection;
  private final BackupFile backup;

  BackupLoader(Connection connection, BackupFile backup) {
    this.connection = connection;
    this.backup = backup;
  }

  void load(IntConsumer listener) throws SQLException, IOException {
    List<SchemaTable> tables = new ArrayList<>(SchemaTable.all(connection));
    tables.removeIf(table -> table.name().equals(Migrations.UNFINISHED));
    Map<String, BackupManifest.Table> saved = new HashMap<>();
    backup.manifest().tables().forEach(table -> saved.put(table.name(), table));
    if (!saved.keySet().equals(Set.copyOf(tables.stream().map(SchemaTable::name).toList()))) {
      throw backup.damaged(Text.of("store.backup:backup_loader.tables_not_those_schema"));
    }
    // Migrations put in first rows, which the backup holds too.
    for (int i = tables.size() - 1; i >= 0; i--) {
      Jdbc.run(connection, "delete from " + tables.get(i).name());
    }
    Map<String, Long> indexes = dropIndexes(saved);
    Percent percent =
        new Percent(
            backup.manifest().rows() + indexes.values().stream().mapToLong(rows -> rows).sum(),
            listener);
    connection.setAutoCommit(false);
    for (SchemaTable table : tables) {
      load(table, Objects.requireNonNull(saved.get(table.name())), percent);
    }
    connection.setAutoCommit(true);
    for (Map.Entry<String, Long> index : indexes.entrySet()) {
      Jdbc.run(connection, index.getKey());
      percent.advance(index.getValue());
    }
  }

  private void load(SchemaTable table, BackupManifest.Table saved, Percent percent)
      throws SQLException, IOException {
    List<String> columns = saved.columns();
    if (!Set.copyOf(columns).equals(table.columns().keySet())) {
      throw backup.damaged(
          Text.of("store.backup:backup_loader.columns_not_those_schema", table.name()));
    }
    List<ColumnType> types =
        columns.stream().map(name -> Objects.requireNonNull(table.columns().get(name))).toList();
    String sql =
        "insert into %s (%s) values (%s)"
            .formatted(
                table.name(),
                String.join(", ", columns),
                String.join(", ", Collections.nCopies(columns.size(), "?")));
    long rows = 0;
    try (JsonParser json = JSON.createParser(backup.rows(saved));
        PreparedStatement insert = connection.prepareStatement(sql)) {
      long sent = 0;
      for (; json.nextToken() != null; rows++) {
        bind(json, types, insert);
        percent.advance(1);
        long read = json.currentLocation().getByteOffset();
        if (read - sent >= BYTES_A_BATCH) {
          insert.executeBatch();
          connection.commit();
          sent = read;
        }
      }
      insert.executeBatch();
    }
    if (rows != saved.rows()) {
      throw backup.damaged(
          Text.of("store.backup:backup_loader.rows_not", table.name(), rows, saved.rows()));
    }
    for (String column : table.identities()) {
      long afterLast =
          Jdbc.number(
              connection,
              "select coalesce(max(%s), 0) + 1 from %s".formatted(column, table.name()));
      Jdbc.run(
          connection,
          "alter table %s alter column %s restart with %s"
              .formatted(
                  table.name(),
                  column,
                  Math.max(afterLast, saved.counters().getOrDefault(column, 1L))));
    }
    connection.commit();
  }

  private void bind(JsonParser json, List<ColumnType> types, PreparedStatement insert)
      throws SQLException, IOException {
    boolean fits = json.isExpectedStartArrayToken();
    for (int i = 0; fits && i < types.size(); i++) {
      fits = json.nextToken().isScalarValue();
      if (fits) {
        types.get(i).bind(json, insert, i + 1);
      }
    }
    if (!fits || json.nextToken() != JsonToken.END_ARRAY) {
      throw backup.damaged(Text.of("store.backup:backup_loader.row_does_not_fit"));
    }
    insert.addBatch();
  }

  /**
   * H2 writes each changed page anew at every commit, so it builds an index far faster at the end.
   * Returns the statement that creates each, with the rows of its table.
   */
  private Map<String, Long> dropIndexes(Map<String, BackupManifest.Table> saved)
      throws SQLException {
    Map<String, Long> dropped = new HashMap<>();
    if (!Jdbc.isH2(connection)) {
      return dropped;
    }
    for (String sql : Jdbc.texts(connection, "script nodata")) {
      String[] words = sql.split("[ (]", -1);
      for (BackupManifest.Table table : saved.values()) {
        if (sql.startsWith("CREATE INDEX ")
            && words[4].replaceAll(".*\\.|\"", "").equalsIgnoreCase(table.name())
            && drop(words[2])) {
          dropped.put(sql, table.rows());
        }
      }
    }
    return dropped;
  }

  private boolean drop(String index) throws SQLException {
    try {
      Jdbc.run(connection, "drop index " + index);
      return true;
    } catch (SQLException e) {
      if (e.getErrorCode() == ErrorCode.INDEX_BELONGS_TO_CONSTRAINT_2) {
        return false;
      }
      throw e;
    }
  }
}
