package partproof.store.reflow;

import java.util.List;
import partproof.reflow.OvenRun;
import partproof.store.Database;
import partproof.store.Names;
import partproof.store.Sql;

/** Filed reflow runs, by oven and design. */
public final class OvenRunStore {
  private final Database database;

  public OvenRunStore(Database database) {
    this.database = database;
  }

  public void add(OvenRun run) {
    database.write(session -> session.insert(new OvenRunRow(run)));
  }

  /** An empty name matches every run. */
  public List<OvenRun> newest(String oven, String design, int offset, int limit) {
    String sql =
        "select * from oven_run where ?1 in ('', oven_key) and ?2 in ('', design_key) order by report_id desc offset ?3 rows fetch next ?4 rows only";
    return database.read(
        session ->
            Sql.list(
                    session,
                    OvenRunRow.class,
                    sql,
                    Names.key(oven),
                    Names.key(design),
                    offset,
                    limit)
                .stream()
                .map(OvenRunRow::run)
                .toList());
  }

  public long count(String oven, String design) {
    String sql =
        "select count(*) from oven_run where ?1 in ('', oven_key) and ?2 in ('', design_key)";
    return database.read(
        session -> Sql.list(session, Long.class, sql, Names.key(oven), Names.key(design)).get(0));
  }

  public List<String> ovens() {
    String sql =
        "select oven from oven_run where report_id in (select min(report_id) from oven_run where oven_key <> '' group by oven_key)";
    return database.read(session -> Sql.sorted(Sql.list(session, String.class, sql), Names::key));
  }
}
