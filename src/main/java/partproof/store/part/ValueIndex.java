package partproof.store.part;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import partproof.part.Key;
import partproof.part.Part;
import partproof.search.Bound;
import partproof.store.part.IndexedValues.Stated;
import partproof.store.part.IndexedValues.Value;

/** Writes the rows that search filters on. There are many and they are derived, so not entities. */
final class ValueIndex {
  static final String NEXT_GENERATION = "update value_generation set generation = generation + 1";

  private static final List<String> TABLES =
      List.of("parameter_value", "doubtful_value", "variant_value", "revision_variants");

  private ValueIndex() {}

  static void rewrite(Connection connection, long revisionId, Part part) throws SQLException {
    for (String table : TABLES) {
      execute(connection, "delete from " + table + " where revision_id = ?", revisionId);
    }
    IndexedValues values = IndexedValues.of(part);
    insertShared(connection, revisionId, values.shared());
    if (!part.whole().variants().isEmpty()) {
      String numbers = String.join("\n", IndexedValues.variants(part));
      execute(
          connection,
          "insert into revision_variants (revision_id, numbers) values (?, ?)",
          revisionId,
          numbers);
      insertVaried(connection, revisionId, values.varied());
    }
    execute(connection, NEXT_GENERATION);
  }

  /** Adds what earlier releases left out. Most revisions lack only their category. */
  static void complete(Connection connection, long revisionId, Part part) throws SQLException {
    if (part.whole().variants().isEmpty() && part.parameter(Key.CATEGORY).isEmpty()) {
      execute(
          connection,
          "delete from parameter_value where revision_id = ? and parameter_key = ?",
          revisionId,
          Key.CATEGORY.id());
      insertShared(connection, revisionId, List.of(IndexedValues.category(part)));
    } else {
      rewrite(connection, revisionId, part);
    }
    execute(connection, "delete from unindexed_revision where revision_id = ?", revisionId);
  }

  private static void insertShared(Connection connection, long revisionId, List<Value> values)
      throws SQLException {
    try (PreparedStatement preferred = insert(connection, "parameter_value", "doubtful");
        PreparedStatement doubtful = insert(connection, "doubtful_value", "unusable")) {
      for (Value value : values) {
        add(preferred, revisionId, value.key(), value.readings().get(0), value.isDoubtful());
        if (value.isDoubtful()) {
          for (Stated reading : value.readings()) {
            add(doubtful, revisionId, value.key(), reading, reading.implausible());
          }
        }
      }
      preferred.executeBatch();
      doubtful.executeBatch();
    }
  }

  private static void insertVaried(
      Connection connection, long revisionId, Map<Value, BitSet> values) throws SQLException {
    try (PreparedStatement insert =
        insert(connection, "variant_value", "unusable", "preferred", "doubtful", "holders")) {
      for (Map.Entry<Value, BitSet> entry : values.entrySet()) {
        Value value = entry.getKey();
        String holders = Base64.getEncoder().encodeToString(entry.getValue().toByteArray());
        for (int i = 0; i < value.readings().size(); i++) {
          Stated reading = value.readings().get(i);
          add(
              insert,
              revisionId,
              value.key(),
              reading,
              reading.implausible(),
              i == 0,
              value.isDoubtful(),
              holders);
        }
      }
      insert.executeBatch();
    }
  }

  private static PreparedStatement insert(Connection connection, String table, String... more)
      throws SQLException {
    return connection.prepareStatement(
        "insert into %s (revision_id, parameter_key, min_value, typ_value, max_value, text_key, %s) values (?, ?, ?, ?, ?, ?%s)"
            .formatted(table, String.join(", ", more), ", ?".repeat(more.length)));
  }

  private static void add(
      PreparedStatement insert, long revisionId, String key, Stated reading, Object... more)
      throws SQLException {
    insert.setLong(1, revisionId);
    insert.setString(2, key);
    insert.setObject(3, Bound.MIN.number(reading.bounds()), Types.DOUBLE);
    insert.setObject(4, Bound.TYP.number(reading.bounds()), Types.DOUBLE);
    insert.setObject(5, Bound.MAX.number(reading.bounds()), Types.DOUBLE);
    insert.setString(6, reading.text());
    set(insert, 7, more);
    insert.addBatch();
  }

  private static void execute(Connection connection, String sql, Object... values)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      set(statement, 1, values);
      statement.executeUpdate();
    }
  }

  private static void set(PreparedStatement statement, int first, Object... values)
      throws SQLException {
    for (int i = 0; i < values.length; i++) {
      statement.setObject(first + i, values[i]);
    }
  }
}
