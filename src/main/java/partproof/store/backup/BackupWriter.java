package partproof.store.backup;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import partproof.store.Jdbc;
import partproof.store.Json;
import partproof.store.Migrations;

/** Streams every table, as of one moment, into a ZIP archive. Writers do not wait for it. */
final class BackupWriter {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build()
          .setRootValueSeparator("");

  /** A row may hold a quarter of a megabyte of a document, or a whole report. */
  private static final int ROWS_A_FETCH = 100;

  private final Connection connection;
  private final ZipOutputStream zip;

  private BackupWriter(Connection connection, OutputStream out) {
    this.connection = connection;
    zip = new ZipOutputStream(new BufferedOutputStream(out, 1 << 16));
    zip.setLevel(Deflater.BEST_SPEED);
  }

  /** After a failure the archive is left unfinished, so that it cannot pass for a backup. */
  static BackupManifest write(Connection connection, OutputStream out, IntConsumer percent)
      throws SQLException, IOException {
    boolean h2 = Jdbc.isH2(connection);
    // H2's repeatable read freezes a table only when it is first read.
    connection.setTransactionIsolation(
        h2 ? Connection.TRANSACTION_SERIALIZABLE : Connection.TRANSACTION_REPEATABLE_READ);
    if (h2) {
      Jdbc.run(connection, "set lazy_query_execution true");
    } else {
      // Sorting a large table may outlast the pool's timeout. The pool sets it back.
      connection.setNetworkTimeout(Runnable::run, 0);
    }
    connection.setAutoCommit(false);
    try {
      return new BackupWriter(connection, out).write(percent);
    } finally {
      connection.rollback();
      if (h2) {
        Jdbc.run(connection, "set lazy_query_execution false");
      }
    }
  }

  private BackupManifest write(IntConsumer listener) throws SQLException, IOException {
    String taken = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    int schema = Migrations.applied(connection);
    List<SchemaTable> tables = SchemaTable.all(connection);
    long total = 0;
    for (SchemaTable table : tables) {
      total += Jdbc.number(connection, "select count(*) from " + table.name());
    }
    Percent percent = new Percent(total, listener);
    List<BackupManifest.Table> written = new ArrayList<>();
    for (SchemaTable table : tables) {
      written.add(write(table, percent));
    }
    BackupManifest manifest = new BackupManifest(BackupManifest.FORMAT, schema, taken, written);
    zip.putNextEntry(new ZipEntry(BackupManifest.ENTRY));
    zip.write(Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
    zip.finish();
    zip.flush();
    return manifest;
  }

  private BackupManifest.Table write(SchemaTable table, Percent percent)
      throws SQLException, IOException {
    zip.putNextEntry(new ZipEntry(BackupManifest.entry(table.name())));
    MessageDigest digest = DigestUtils.getSha256Digest();
    List<ColumnType> types = List.copyOf(table.columns().values());
    long count = 0;
    try (JsonGenerator json = JSON.createGenerator(new DigestOutputStream(zip, digest));
        Statement query = connection.createStatement()) {
      query.setFetchSize(ROWS_A_FETCH);
      try (ResultSet rows = query.executeQuery(table.select())) {
        for (; rows.next(); count++) {
          json.writeStartArray();
          for (int i = 0; i < types.size(); i++) {
            types.get(i).write(rows, i + 1, json);
          }
          json.writeEndArray();
          json.writeRaw('\n');
          percent.advance(1);
        }
      }
    }
    Map<String, Long> counters = new TreeMap<>();
    for (String column : table.identities()) {
      counters.put(column, counter(table.name(), column));
    }
    return new BackupManifest.Table(
        table.name(),
        List.copyOf(table.columns().keySet()),
        count,
        counters,
        HexFormat.of().formatHex(digest.digest()));
  }

  /** The highest id would not do: that of a removed row must not be given out again. */
  private long counter(String table, String column) throws SQLException {
    if (Jdbc.isH2(connection)) {
      return Jdbc.number(
          connection,
          ("select identity_base from information_schema.columns where table_schema = current_schema"
                  + " and lower(table_name) = '%s' and lower(column_name) = '%s'")
              .formatted(table, column));
    }
    String sequence =
        Jdbc.texts(connection, "select pg_get_serial_sequence('%s', '%s')".formatted(table, column))
            .get(0);
    return Jdbc.number(connection, "select last_value + is_called::int from " + sequence);
  }
}
