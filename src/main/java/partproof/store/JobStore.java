package partproof.store;

import java.util.Collection;
import java.util.List;
import java.util.Map;

/** The progress of background imports. Times are the database's, which servers share. */
public final class JobStore {
  private final Database database;

  /**
   * A file of a job.
   *
   * @param outcome empty while the file waits
   * @param alive whether the job's server has shown a sign of life in the last minute
   */
  public record Entry(String path, Map<String, String> outcome, boolean alive) {}

  public JobStore(Database database) {
    this.database = database;
  }

  /** Also drops the jobs that have expired. */
  public void create(String id, List<String> paths, String user) {
    database.write(
        session -> {
          Sql.change(
              session,
              "delete from import_job where alive_at < current_timestamp - interval '7' day");
          Sql.change(
              session,
              "insert into import_job (id, created_by, alive_at) values (?1, ?2, current_timestamp)",
              id,
              user);
          for (int i = 0; i < paths.size(); i++) {
            Sql.change(
                session,
                "insert into import_job_file (job_id, ordinal, path, outcome) values (?1, ?2, ?3, '{}')",
                id,
                i,
                paths.get(i));
          }
          return id;
        });
  }

  public boolean has(String id, String user) {
    String sql = "select id from import_job where id = ?1 and created_by = ?2";
    return !database.read(session -> Sql.list(session, String.class, sql, id, user)).isEmpty();
  }

  /** In the order given. */
  public List<Entry> entries(String id) {
    String sql =
        "select path, outcome, alive_at > current_timestamp - interval '60' second as alive from import_job join import_job_file on job_id = id where id = ?1 order by ordinal";
    return database.read(session -> Sql.list(session, Object[].class, sql, id)).stream()
        .map(row -> new Entry((String) row[0], Json.fields((String) row[1]), (Boolean) row[2]))
        .toList();
  }

  public void finish(String id, int index, Map<String, String> outcome) {
    String sql = "update import_job_file set outcome = ?3 where job_id = ?1 and ordinal = ?2";
    database.write(session -> Sql.change(session, sql, id, index, Json.write(outcome)));
  }

  /** Gives one outcome to all the files that still wait. */
  public void finishRest(String id, Map<String, String> outcome) {
    String sql = "update import_job_file set outcome = ?2 where job_id = ?1 and outcome = '{}'";
    database.write(session -> Sql.change(session, sql, id, Json.write(outcome)));
  }

  /** Only one server writes a job's row, so this does not wait for a turn behind a long write. */
  public void keepAlive(Collection<String> ids) {
    String sql = "update import_job set alive_at = current_timestamp where id = ?1";
    ids.forEach(id -> database.read(session -> Sql.change(session, sql, id)));
  }
}
