package partproof.store.bench;

import java.util.Collection;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import partproof.store.Database;
import partproof.store.LeaseStore;
import partproof.store.Sql;

/** The rigs that the running servers were given. */
public final class RigStore {
  private final Database database;

  public RigStore(Database database) {
    this.database = database;
  }

  /** They are offered for as long as the lease is held. */
  public void offer(String lease, Collection<String> names) {
    database.outOfTurn(
        session -> {
          Sql.change(session, "delete from offered_rig where lease_id = ?1", lease);
          for (String name : names) {
            Sql.change(
                session, "insert into offered_rig (lease_id, name) values (?1, ?2)", lease, name);
          }
          return lease;
        });
  }

  /** By name, the lease of the server that has the rig and last showed a sign of life. */
  public Map<String, String> offered() {
    String sql =
        "select name, lease_id from offered_rig join lease on id = lease_id where "
            + LeaseStore.HELD
            + " order by alive_at";
    SortedMap<String, String> leases = new TreeMap<>();
    for (Object[] row : database.read(session -> Sql.list(session, Object[].class, sql))) {
      leases.put((String) row[0], (String) row[1]);
    }
    return leases;
  }
}
