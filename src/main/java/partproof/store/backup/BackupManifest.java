package partproof.store.backup;

import java.util.List;
import java.util.Map;

/**
 * What a backup holds. It is the archive's {@code manifest.json}, so its names are the format.
 *
 * @param schema the number of the last migration
 * @param taken in ISO 8601
 */
public record BackupManifest(int format, int schema, String taken, List<Table> tables) {
  static final int FORMAT = 1;
  static final String ENTRY = "manifest.json";

  /** {@code counters} has the next value of each identity column. */
  public record Table(
      String name, List<String> columns, long rows, Map<String, Long> counters, String sha256) {}

  public long rows() {
    return tables.stream().mapToLong(Table::rows).sum();
  }

  static String entry(String table) {
    return table + ".jsonl";
  }
}
