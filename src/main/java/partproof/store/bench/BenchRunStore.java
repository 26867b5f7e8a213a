package partproof.store.bench;

import java.util.List;
import java.util.Optional;
import partproof.pixel.bench.BenchPlan;
import partproof.pixel.bench.BenchRun;
import partproof.pixel.bench.Measurement;
import partproof.report.SavedReport;
import partproof.store.Database;
import partproof.store.Names;
import partproof.store.Sql;
import partproof.store.report.ReportStore;

/** Filed bench runs, with their raw data. */
public final class BenchRunStore {
  private final Database database;

  public BenchRunStore(Database database) {
    this.database = database;
  }

  /** Files the report and the run in one transaction. */
  public SavedReport add(SavedReport unfiled, BenchPlan plan, Measurement seen) {
    return database.write(
        session -> {
          SavedReport saved =
              ReportStore.insert(
                  session,
                  unfiled.kind(),
                  plan.inputs(),
                  unfiled.options(),
                  unfiled.parts(),
                  unfiled.report(),
                  unfiled.stamp().who());
          session.insert(new BenchRunRow(saved, plan, seen));
          return saved;
        });
  }

  public Optional<BenchRun> find(long id) {
    return database.read(
        session -> Optional.ofNullable(session.get(BenchRunRow.class, id)).map(BenchRunRow::run));
  }

  /** An empty number matches every part. */
  public List<BenchRun> newest(String mpn, boolean withSimulated, int offset, int limit) {
    String sql =
        "select * from bench_run where ?1 in ('', mpn_key) and simulated in (false, ?2) order by report_id desc offset ?3 rows fetch next ?4 rows only";
    return database.read(
        session ->
            Sql.list(session, BenchRunRow.class, sql, Names.key(mpn), withSimulated, offset, limit)
                .stream()
                .map(BenchRunRow::run)
                .toList());
  }

  /** With the simulated runs. An empty number matches every part. */
  public long count(String mpn) {
    String sql = "select count(*) from bench_run where ?1 in ('', mpn_key)";
    return database.read(session -> Sql.list(session, Long.class, sql, Names.key(mpn)).get(0));
  }
}
