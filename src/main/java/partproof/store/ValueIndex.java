package partproof.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import org.jspecify.annotations.Nullable;
import partproof.part.Datasheet;
import partproof.part.Figure;
import partproof.part.Parameter;
import partproof.part.Reading;

/** Writes the rows that search filters on. There are many and they are derived, so not entities. */
final class ValueIndex {
  private static final String INSERT =
      """
      insert into parameter_value
        (revision_id, parameter_key, min_value, typ_value, max_value, text_key, doubtful)
      values (?, ?, ?, ?, ?, ?, ?)
      """;

  /** PostgreSQL cannot index a long text. */
  private static final int MAX_TEXT = 200;

  private ValueIndex() {}

  static void rewrite(Connection connection, long revisionId, Datasheet sheet) throws SQLException {
    try (PreparedStatement delete =
            connection.prepareStatement("delete from parameter_value where revision_id = ?");
        PreparedStatement insert = connection.prepareStatement(INSERT)) {
      delete.setLong(1, revisionId);
      delete.executeUpdate();
      for (Parameter parameter : sheet.parameters()) {
        Reading reading = parameter.reading();
        insert.setLong(1, revisionId);
        insert.setString(2, parameter.key());
        insert.setObject(3, number(reading.bounds().min()), Types.DOUBLE);
        insert.setObject(4, number(reading.bounds().typ()), Types.DOUBLE);
        insert.setObject(5, number(reading.bounds().max()), Types.DOUBLE);
        insert.setString(6, text(reading.value()));
        insert.setBoolean(7, reading.implausible() || !parameter.alternatives().isEmpty());
        insert.addBatch();
      }
      insert.executeBatch();
    }
  }

  private static @Nullable Double number(@Nullable Figure figure) {
    return figure == null || figure.isRelative() ? null : figure.constant();
  }

  private static @Nullable String text(@Nullable String value) {
    String key = value == null ? null : Names.key(value);
    return key == null || key.length() <= MAX_TEXT ? key : key.substring(0, MAX_TEXT);
  }
}
