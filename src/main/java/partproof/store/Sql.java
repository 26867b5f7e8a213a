package partproof.store;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.hibernate.StatelessSession;
import org.hibernate.query.MutationQuery;
import org.hibernate.query.NativeQuery;

/** Queries are plain SQL: starting Hibernate's own query parser would slow every command. */
public final class Sql {
  private static final int KEYS_PER_QUERY = 100;

  public interface RowReader {
    void read(ResultSet row) throws SQLException;
  }

  private Sql() {}

  /** Text is ordered here and never by "order by", which follows the database's collation. */
  public static <T> List<T> sorted(List<T> rows, Function<T, String> key) {
    return rows.stream().sorted(Comparator.comparing(key)).toList();
  }

  public static <T> List<T> list(
      StatelessSession session, Class<T> type, String sql, Object... values) {
    NativeQuery<T> query = session.createNativeQuery(sql, type);
    // Finding a native query's plan in Hibernate's cache takes longer than making it.
    query.setQueryPlanCacheable(false);
    for (int i = 0; i < values.length; i++) {
      query.setParameter(i + 1, values[i]);
    }
    return query.getResultList();
  }

  /** Runs a query that ends in {@code in (%s)} for any number of keys, by plain JDBC for speed. */
  public static void byKeys(
      StatelessSession session, String sql, List<String> keys, RowReader reader) {
    session.doWork(
        connection -> {
          for (int from = 0; from < keys.size(); from += KEYS_PER_QUERY) {
            List<String> some = keys.subList(from, Math.min(keys.size(), from + KEYS_PER_QUERY));
            String marks = String.join(", ", Collections.nCopies(some.size(), "?"));
            try (PreparedStatement query = connection.prepareStatement(sql.formatted(marks))) {
              for (int i = 0; i < some.size(); i++) {
                query.setString(i + 1, some.get(i));
              }
              try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                  reader.read(rows);
                }
              }
            }
          }
        });
  }

  /** Returns the number of rows changed. */
  public static int change(StatelessSession session, String sql, Object... values) {
    MutationQuery query = session.createNativeMutationQuery(sql);
    for (int i = 0; i < values.length; i++) {
      query.setParameter(i + 1, values[i]);
    }
    return query.executeUpdate();
  }
}
