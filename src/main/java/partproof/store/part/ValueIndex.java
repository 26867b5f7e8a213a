package partproof.store.part;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.part.Datasheet;
import partproof.part.Parameter;
import partproof.part.Reading;
import partproof.search.Bound;
import partproof.search.Spelling;
import partproof.store.Names;

/** Writes the rows that search filters on. There are many and they are derived, so not entities. */
final class ValueIndex {
  static final String NEXT_GENERATION = "update value_generation set generation = generation + 1";

  private static final String INSERT =
      """
      insert into %s
        (revision_id, parameter_key, min_value, typ_value, max_value, text_key, %s)
      values (?, ?, ?, ?, ?, ?, ?)
      """;

  /** PostgreSQL cannot index a long text. */
  private static final int MAX_TEXT = 200;

  private ValueIndex() {}

  static void rewrite(Connection connection, long revisionId, Datasheet sheet) throws SQLException {
    for (String table : List.of("parameter_value", "doubtful_value")) {
      try (PreparedStatement delete =
          connection.prepareStatement("delete from " + table + " where revision_id = ?")) {
        delete.setLong(1, revisionId);
        delete.executeUpdate();
      }
    }
    try (PreparedStatement preferred =
            connection.prepareStatement(INSERT.formatted("parameter_value", "doubtful"));
        PreparedStatement doubtful =
            connection.prepareStatement(INSERT.formatted("doubtful_value", "unusable"));
        PreparedStatement generation = connection.prepareStatement(NEXT_GENERATION)) {
      for (Parameter parameter : sheet.parameters()) {
        add(preferred, revisionId, parameter.key(), parameter.reading(), isDoubtful(parameter));
        if (isDoubtful(parameter)) {
          for (Reading reading : parameter.readings()) {
            add(doubtful, revisionId, parameter.key(), reading, reading.implausible());
          }
        }
      }
      preferred.executeBatch();
      doubtful.executeBatch();
      generation.executeUpdate();
    }
  }

  static boolean isDoubtful(Parameter parameter) {
    return parameter.reading().implausible() || !parameter.alternatives().isEmpty();
  }

  static @Nullable String text(@Nullable String value) {
    String key = value == null ? null : Spelling.fold(Names.key(value));
    return key == null || key.length() <= MAX_TEXT ? key : key.substring(0, MAX_TEXT);
  }

  private static void add(
      PreparedStatement insert, long revisionId, String key, Reading reading, boolean flag)
      throws SQLException {
    insert.setLong(1, revisionId);
    insert.setString(2, key);
    insert.setObject(3, Bound.MIN.number(reading.bounds()), Types.DOUBLE);
    insert.setObject(4, Bound.TYP.number(reading.bounds()), Types.DOUBLE);
    insert.setObject(5, Bound.MAX.number(reading.bounds()), Types.DOUBLE);
    insert.setString(6, text(reading.value()));
    insert.setBoolean(7, flag);
    insert.addBatch();
  }
}
