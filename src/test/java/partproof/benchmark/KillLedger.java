package partproof.benchmark;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** What the servers of {@link KillBenchmark} acknowledged, held against what the database has. */
final class KillLedger {
  static final int ROWS_A_TABLE = 10;

  /** Each finds the rows that a transaction would leave if only part of it were kept. */
  private static final Map<String, String> HALF_WRITTEN =
      Map.of(
          "a part without one default revision",
          "select mpn, 1 from part p where 1 <> (select count(*) from revision where part_id = p.id and is_default)",
          "a revision without its values",
          "select id, 1 from revision r where not exists (select 1 from parameter_value where revision_id = r.id)",
          "a sheet without its original",
          "select id, 1 from revision where origin = 'SHEET' and source_sha256 not in (select sha256 from document)",
          "an original without its sheet",
          "select sha256, 1 from document where sha256 not in (select source_sha256 from revision)",
          "an original that lacks a chunk",
          "select sha256, 1 from document d where byte_count is distinct from (select sum(octet_length(content)) from document_chunk where sha256 = d.sha256)",
          "a reel without its data and its seal",
          "select name_key, 1 from reel r where 2 > (select count(*) from reel_entry where reel_id = r.id)",
          "a reel whose row is behind its events",
          "select name_key, 1 from reel r where judged_at < (select max(created_at) from reel_entry where reel_id = r.id)");

  final Set<String> tables = ConcurrentHashMap.newKeySet();
  final Set<String> sheets = ConcurrentHashMap.newKeySet();
  final Map<String, Integer> events = new ConcurrentHashMap<>();
  final AtomicInteger interrupted = new AtomicInteger();
  private final AtomicInteger serial = new AtomicInteger(100_000);

  String name(String kind) {
    return kind + serial.incrementAndGet();
  }

  /** Throws at the first loss; else says how much has been checked. */
  String check(Connection database) throws SQLException {
    for (Map.Entry<String, String> fault : HALF_WRITTEN.entrySet()) {
      Set<String> found = counts(database, fault.getValue()).keySet();
      require(found.isEmpty(), fault.getKey() + ": " + found);
    }
    Map<String, Integer> rows =
        counts(
            database,
            "select left(mpn, 11), count(*) from part where mpn like 'TABLE%' group by left(mpn, 11)");
    rows.forEach((name, count) -> require(count == ROWS_A_TABLE, name + " is half imported"));
    tables.forEach(name -> require(rows.containsKey(name), name + " is lost"));
    Set<String> parts = counts(database, "select mpn, 1 from part").keySet();
    sheets.forEach(name -> require(parts.contains(name), name + " is lost"));
    Map<String, Integer> stored =
        counts(
            database,
            "select upper(name_key), count(kind) from reel r join reel_entry on reel_id = r.id group by name_key");
    events.forEach(
        (name, count) -> require(stored.getOrDefault(name, 0) >= count, name + " lost an event"));
    return "%d tables, %d sheets and %d reel events acknowledged and found; %d requests cut off"
        .formatted(
            tables.size(),
            sheets.size(),
            events.values().stream().mapToInt(count -> count).sum(),
            interrupted.get());
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(otherwise);
    }
  }

  private static Map<String, Integer> counts(Connection database, String sql) throws SQLException {
    Map<String, Integer> counts = new HashMap<>();
    try (Statement query = database.createStatement();
        ResultSet rows = query.executeQuery(sql)) {
      while (rows.next()) {
        counts.put(rows.getString(1), rows.getInt(2));
      }
    }
    return counts;
  }
}
