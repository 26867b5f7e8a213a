package partproof.store.reel;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hibernate.StatelessSession;
import partproof.moisture.Whereabouts;
import partproof.report.Verdict;
import partproof.store.Names;
import partproof.store.Sql;
import partproof.tracking.ReelFilter;

/** The live board's order and counts, from the derived columns, and which of those are stale. */
public final class ReelBoardQuery {
  private final StatelessSession session;

  /** A part as reels name it, and a digest of what some of them were judged by. */
  public record Basis(String part, String digest) {}

  ReelBoardQuery(StatelessSession session) {
    this.session = session;
  }

  public List<Basis> bases() {
    return Sql.list(
            session, Object[].class, "select part_key, basis from reel group by part_key, basis")
        .stream()
        .map(row -> new Basis((String) row[0], (String) row[1]))
        .toList();
  }

  public List<Long> judgedBy(Basis basis) {
    return Sql.list(
        session,
        Long.class,
        "select id from reel where part_key = ?1 and basis = ?2",
        basis.part(),
        basis.digest());
  }

  /** Those whose verdict may have turned since, or that were judged by a clock that ran ahead. */
  public List<Long> outdatedAt(Instant now) {
    return Sql.list(
        session,
        Long.class,
        "select id from reel where judged_until <= ?1 union select id from reel where judged_at > ?1",
        now);
  }

  public List<Long> ids(ReelFilter filter, int offset, int limit) {
    List<Object> values = new ArrayList<>();
    String sql =
        "select id from reel where %s order by urgency, deadline nulls last, id offset %s rows fetch next %s rows only"
            .formatted(where(filter, values), bind(offset, values), bind(limit, values));
    return Sql.list(session, Long.class, sql, values.toArray());
  }

  /** A usable reel warns if its deadline is no later than {@code soon}. */
  public Map<Verdict, Long> counts(ReelFilter filter, Instant soon) {
    List<Object> values = new ArrayList<>();
    String sql =
        "select urgency, count(*), count(case when deadline <= %s then 1 end) from reel where %s group by urgency"
            .formatted(bind(soon, values), where(filter, values));
    Map<Verdict, Long> counts = new EnumMap<>(Verdict.class);
    for (Object[] row : Sql.list(session, Object[].class, sql, values.toArray())) {
      long all = ((Number) row[1]).longValue();
      long near = ((Number) row[2]).longValue();
      switch (((Number) row[0]).intValue()) {
        case ReelRow.FAILS -> counts.put(Verdict.FAIL, all);
        case ReelRow.UNKNOWN -> counts.put(Verdict.UNKNOWN, all);
        default -> counts.putAll(Map.of(Verdict.WARN, near, Verdict.PASS, all - near));
      }
    }
    return counts;
  }

  private static String where(ReelFilter filter, List<Object> values) {
    Whereabouts place = filter.place();
    List<String> terms = new ArrayList<>();
    terms.add(
        place == null
            ? "place <> " + bind(Whereabouts.FINISHED.name(), values)
            : "place = " + bind(place.name(), values));
    String part = Names.key(filter.part());
    if (!part.isEmpty()) {
      terms.add(
          "(part_key = "
              + bind(part, values)
              + " or position("
              + bind(part + "@", values)
              + " in part_key) = 1)");
    }
    if (!filter.lot().isBlank()) {
      terms.add("lot_key = " + bind(Names.key(filter.lot()), values));
    }
    Stream.of(Names.key(filter.text()).split(" "))
        .filter(word -> !word.isEmpty())
        .forEach(word -> terms.add("position(" + bind(word, values) + " in search_key) > 0"));
    return String.join(" and ", terms);
  }

  private static String bind(Object value, List<Object> values) {
    values.add(value);
    return "?" + values.size();
  }
}
