package partproof.store.backup;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import partproof.store.StorableText;

/** The column types that both databases share, and how a backup spells their values. */
enum ColumnType {
  INTEGER(Types.BIGINT),
  DOUBLE(Types.DOUBLE),
  DECIMAL(Types.NUMERIC),
  BOOLEAN(Types.BOOLEAN),
  TEXT(Types.VARCHAR),
  BYTES(Types.VARBINARY),
  DATE(Types.DATE),
  INSTANT(Types.TIMESTAMP_WITH_TIMEZONE);

  private final int jdbc;

  ColumnType(int jdbc) {
    this.jdbc = jdbc;
  }

  /** By either database's name for it. */
  static ColumnType named(String name) throws SQLException {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "smallint", "integer", "bigint" -> INTEGER;
      case "double precision" -> DOUBLE;
      case "numeric" -> DECIMAL;
      case "boolean" -> BOOLEAN;
      case "character varying", "text" -> TEXT;
      case "binary varying", "bytea" -> BYTES;
      case "date" -> DATE;
      case "timestamp with time zone" -> INSTANT;
      default -> throw new SQLException("a backup cannot hold a column of type " + name);
    };
  }

  void write(ResultSet row, int column, JsonGenerator json) throws SQLException, IOException {
    Object value =
        switch (this) {
          case DATE -> row.getObject(column, LocalDate.class);
          case INSTANT -> row.getObject(column, OffsetDateTime.class);
          default -> row.getObject(column);
        };
    if (value == null) {
      json.writeNull();
      return;
    }
    switch (this) {
      case INTEGER -> json.writeNumber(((Number) value).longValue());
      case DOUBLE -> json.writeNumber((double) value);
      case BOOLEAN -> json.writeBoolean((boolean) value);
      case BYTES -> json.writeBinary((byte[]) value);
      case INSTANT -> json.writeString(((OffsetDateTime) value).toInstant().toString());
      case TEXT, DECIMAL, DATE -> json.writeString(value.toString());
    }
  }

  void bind(JsonParser json, PreparedStatement insert, int column)
      throws SQLException, IOException {
    if (json.currentToken() == JsonToken.VALUE_NULL) {
      insert.setNull(column, jdbc);
      return;
    }
    insert.setObject(
        column,
        switch (this) {
          case INTEGER -> json.getLongValue();
          case DOUBLE -> Double.valueOf(json.getText());
          case DECIMAL -> new BigDecimal(json.getText());
          case BOOLEAN -> json.getBooleanValue();
          case TEXT -> StorableText.of(json.getText());
          case BYTES -> json.getBinaryValue();
          case DATE -> LocalDate.parse(json.getText());
          case INSTANT -> Instant.parse(json.getText()).atOffset(ZoneOffset.UTC);
        });
  }
}
