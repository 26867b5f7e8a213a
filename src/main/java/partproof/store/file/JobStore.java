package partproof.store.file;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import partproof.input.SentFile;
import partproof.input.text.Encodings;
import partproof.store.Database;
import partproof.store.Json;
import partproof.store.LeaseStore;
import partproof.store.Sql;

/** Background imports: their files, and how far they are. */
public final class JobStore {
  private static final String ORPHANED = "lease_id is not null and not " + LeaseStore.HELD;

  private final Database database;

  /**
   * What an import was asked to do.
   *
   * @param mpn empty to take each file's own, as is {@code revision}
   */
  public record Job(String id, String user, String mpn, String revision, boolean pictures) {}

  /** A file of a job. Its outcome is empty while it waits. */
  public record Entry(String path, Map<String, String> outcome) {}

  public JobStore(Database database) {
    this.database = database;
  }

  /** Also drops the jobs that have expired. */
  public boolean create(Job job, String lease, List<String> paths, List<SentFile> upload) {
    return database.write(
        session -> {
          Sql.change(
              session,
              "delete from import_job where lease_id is null and started_at < current_timestamp - interval '7' day");
          Sql.change(
              session,
              "insert into import_job (id, created_by, started_at, lease_id, mpn, revision, pictures) values (?1, ?2, current_timestamp, ?3, ?4, ?5, ?6)",
              job.id(),
              job.user(),
              lease,
              job.mpn(),
              job.revision(),
              job.pictures());
          for (int i = 0; i < paths.size(); i++) {
            Sql.change(
                session,
                "insert into import_job_file (job_id, ordinal, path, outcome) values (?1, ?2, ?3, '{}')",
                job.id(),
                i,
                paths.get(i));
          }
          String sql =
              "insert into import_upload (job_id, upload, ordinal, path, content, encoding) values (?1, ?2, ?3, ?4, ?5, ?6)";
          for (int i = 0; i < upload.size(); i++) {
            int place = i;
            SentFile sent = upload.get(i);
            Chunks.each(
                sent.bytes(),
                (chunk, ordinal) ->
                    Sql.change(
                        session,
                        sql,
                        job.id(),
                        place,
                        ordinal,
                        sent.path(),
                        chunk,
                        Encodings.nameOf(sent.encoding())));
          }
          return true;
        });
  }

  public Optional<Job> find(String id, String user) {
    return first("id = ?1 and created_by = ?2", id, user);
  }

  /** The oldest unfinished job that has no server. */
  public Optional<Job> orphan() {
    return first(ORPHANED);
  }

  /** False if another server was quicker. */
  public boolean takeOver(String id, String lease) {
    String sql =
        "update import_job set lease_id = ?2, tries = tries + 1 where id = ?1 and " + ORPHANED;
    return database.housekeep(session -> Sql.change(session, sql, id, lease)) > 0;
  }

  /** How often it was taken over since a file was last finished. */
  public int tries(String id) {
    return database
        .read(
            session ->
                Sql.list(session, Integer.class, "select tries from import_job where id = ?1", id))
        .get(0);
  }

  /** Call it in the transaction that finishes a file. False if another server has taken over. */
  public boolean goesOn(String id, String lease) {
    String sql = "update import_job set tries = 0 where id = ?1 and lease_id = ?2";
    return database.write(session -> Sql.change(session, sql, id, lease)) > 0;
  }

  /** In the order given. */
  public List<Entry> entries(String id) {
    String sql = "select path, outcome from import_job_file where job_id = ?1 order by ordinal";
    return database.read(session -> Sql.list(session, Object[].class, sql, id)).stream()
        .map(row -> new Entry((String) row[0], Json.fields((String) row[1])))
        .toList();
  }

  /** The size of its upload. */
  public long bytes(String id) {
    String sql =
        "select cast(coalesce(sum(octet_length(content)), 0) as bigint) from import_upload where job_id = ?1";
    return database.read(session -> Sql.list(session, Long.class, sql, id)).get(0);
  }

  public List<SentFile> upload(String id) {
    String sql =
        "select path, content, upload, encoding from import_upload where job_id = ?1 order by upload, ordinal";
    return database.read(session -> Sql.list(session, Object[].class, sql, id)).stream()
        .collect(Collectors.groupingBy(row -> (Integer) row[2], TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            rows ->
                new SentFile(
                    (String) rows.get(0)[0],
                    Chunks.joined(rows, row -> (byte[]) row[1]),
                    Encodings.named((String) rows.get(0)[3])))
        .toList();
  }

  public void finish(String id, int index, Map<String, String> outcome) {
    String sql = "update import_job_file set outcome = ?3 where job_id = ?1 and ordinal = ?2";
    database.write(session -> Sql.change(session, sql, id, index, Json.write(outcome)));
  }

  /** Gives one outcome to the files that still wait, and drops the upload, if the job is ours. */
  public void end(String id, String lease, Map<String, String> rest) {
    database.housekeep(
        session -> {
          if (Sql.change(
                  session,
                  "update import_job set lease_id = null where id = ?1 and lease_id = ?2",
                  id,
                  lease)
              > 0) {
            Sql.change(
                session,
                "update import_job_file set outcome = ?2 where job_id = ?1 and outcome = '{}'",
                id,
                Json.write(rest));
            Sql.change(session, "delete from import_upload where job_id = ?1", id);
          }
          return id;
        });
  }

  private Optional<Job> first(String condition, Object... values) {
    String sql =
        "select id, created_by, mpn, revision, pictures from import_job where "
            + condition
            + " order by started_at fetch first row only";
    return database.read(session -> Sql.list(session, Object[].class, sql, values)).stream()
        .map(
            row ->
                new Job(
                    (String) row[0],
                    (String) row[1],
                    (String) row[2],
                    (String) row[3],
                    (Boolean) row[4]))
        .findFirst();
  }
}
