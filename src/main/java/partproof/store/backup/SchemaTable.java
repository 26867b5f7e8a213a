package partproof.store.backup;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A table as the database itself describes it, so that a new migration needs no code here. */
public record SchemaTable(
    String name, Map<String, ColumnType> columns, List<String> key, List<String> identities) {
  public static final String HISTORY = "flyway_schema_history";

  /** Each after those that it refers to, and without Flyway's own. */
  static List<SchemaTable> all(Connection connection) throws SQLException {
    Map<String, Set<String>> waiting = new TreeMap<>();
    Map<String, SchemaTable> tables = new TreeMap<>();
    for (String stored : storedNames(connection)) {
      if (!lower(stored).equals(HISTORY)) {
        tables.put(lower(stored), describe(connection, stored));
        waiting.put(lower(stored), parents(connection, stored));
      }
    }
    List<SchemaTable> ordered = new ArrayList<>();
    while (!waiting.isEmpty()) {
      String next =
          waiting.entrySet().stream()
              .filter(table -> table.getValue().stream().noneMatch(waiting::containsKey))
              .findFirst()
              .orElseThrow(() -> new SQLException("tables refer to each other in a circle"))
              .getKey();
      waiting.remove(next);
      ordered.add(tables.get(next));
    }
    return ordered;
  }

  /** Every table's, in the database's own letter case. */
  public static List<String> storedNames(Connection connection) throws SQLException {
    List<String> names = new ArrayList<>();
    try (PreparedStatement query =
            connection.prepareStatement(
                "select table_name from information_schema.tables"
                    + " where table_schema = current_schema and table_type = 'BASE TABLE'");
        ResultSet rows = query.executeQuery()) {
      while (rows.next()) {
        names.add(rows.getString(1));
      }
    }
    return names;
  }

  /** In order of key, which puts a row after an earlier one that it corrects. */
  String select() {
    return "select %s from %s%s"
        .formatted(
            String.join(", ", columns.keySet()),
            name,
            key.isEmpty() ? "" : " order by " + String.join(", ", key));
  }

  private static SchemaTable describe(Connection connection, String stored) throws SQLException {
    Map<String, ColumnType> columns = new LinkedHashMap<>();
    List<String> identities = new ArrayList<>();
    try (PreparedStatement query =
        connection.prepareStatement(
            "select column_name, data_type, is_identity from information_schema.columns"
                + " where table_schema = current_schema and table_name = ?"
                + " order by ordinal_position")) {
      query.setString(1, stored);
      try (ResultSet rows = query.executeQuery()) {
        while (rows.next()) {
          columns.put(lower(rows.getString(1)), ColumnType.named(rows.getString(2)));
          if (rows.getString(3).equals("YES")) {
            identities.add(lower(rows.getString(1)));
          }
        }
      }
    }
    Map<Integer, String> key = new TreeMap<>();
    try (ResultSet rows =
        connection.getMetaData().getPrimaryKeys(null, connection.getSchema(), stored)) {
      while (rows.next()) {
        key.put(rows.getInt("KEY_SEQ"), lower(rows.getString("COLUMN_NAME")));
      }
    }
    return new SchemaTable(lower(stored), columns, List.copyOf(key.values()), identities);
  }

  private static Set<String> parents(Connection connection, String stored) throws SQLException {
    Set<String> parents = new HashSet<>();
    try (ResultSet rows =
        connection.getMetaData().getImportedKeys(null, connection.getSchema(), stored)) {
      while (rows.next()) {
        parents.add(lower(rows.getString("PKTABLE_NAME")));
      }
    }
    parents.remove(lower(stored));
    return parents;
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
