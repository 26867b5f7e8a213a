package partproof.store;

import java.util.List;
import org.hibernate.StatelessSession;
import org.hibernate.query.NativeQuery;

/** Queries are plain SQL: starting Hibernate's own query parser would slow every command. */
final class Sql {
  private Sql() {}

  static <T> List<T> list(StatelessSession session, Class<T> type, String sql, Object... values) {
    NativeQuery<T> query = session.createNativeQuery(sql, type);
    for (int i = 0; i < values.length; i++) {
      query.setParameter(i + 1, values[i]);
    }
    return query.getResultList();
  }
}
