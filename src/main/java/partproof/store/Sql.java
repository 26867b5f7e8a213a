package partproof.store;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.hibernate.StatelessSession;
import org.hibernate.query.MutationQuery;
import org.hibernate.query.NativeQuery;

/** Queries are plain SQL: starting Hibernate's own query parser would slow every command. */
final class Sql {
  private Sql() {}

  /** Text is ordered here and never by "order by", which follows the database's collation. */
  static <T> List<T> sorted(List<T> rows, Function<T, String> key) {
    return rows.stream().sorted(Comparator.comparing(key)).toList();
  }

  static <T> List<T> list(StatelessSession session, Class<T> type, String sql, Object... values) {
    NativeQuery<T> query = session.createNativeQuery(sql, type);
    for (int i = 0; i < values.length; i++) {
      query.setParameter(i + 1, values[i]);
    }
    return query.getResultList();
  }

  /** Returns the number of rows changed. */
  static int change(StatelessSession session, String sql, Object... values) {
    MutationQuery query = session.createNativeMutationQuery(sql);
    for (int i = 0; i < values.length; i++) {
      query.setParameter(i + 1, values[i]);
    }
    return query.executeUpdate();
  }
}
