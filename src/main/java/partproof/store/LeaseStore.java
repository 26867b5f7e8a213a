package partproof.store;

import java.util.UUID;

/** Which work still has a server. Times are the database's, which servers share. */
public final class LeaseStore {
  private static final String FRESH = "alive_at > current_timestamp - interval '30' second";

  /** A condition on a row that has a {@code lease_id}. */
  public static final String HELD = "lease_id in (select id from lease where " + FRESH + ")";

  private final Database database;

  public LeaseStore(Database database) {
    this.database = database;
  }

  /** Also drops the leases that have lapsed. */
  public String take() {
    String id = UUID.randomUUID().toString();
    database.outOfTurn(
        session -> Sql.change(session, "delete from lease where not (" + FRESH + ")"));
    String sql = "insert into lease (id, alive_at) values (?1, current_timestamp)";
    database.outOfTurn(session -> Sql.change(session, sql, id));
    return id;
  }

  /** False once it has lapsed: others may have acted on that, so it never comes back. */
  public boolean renew(String id) {
    String sql = "update lease set alive_at = current_timestamp where id = ?1 and " + FRESH;
    return database.outOfTurn(session -> Sql.change(session, sql, id)) > 0;
  }

  public void release(String id) {
    database.outOfTurn(session -> Sql.change(session, "delete from lease where id = ?1", id));
  }
}
