package partproof.store.file;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.StatelessSession;
import partproof.input.InputFile;
import partproof.input.text.Encodings;
import partproof.store.Database;
import partproof.store.Sql;

/** Uploads that wait for their user's next step. Times are the database's, which servers share. */
public final class HeldStore {
  private static final long MAX_BYTES_PER_USER = 3L * InputFile.MAX_BYTES;
  private static final String FRESH = "held_at > current_timestamp - interval '24' hour";

  private final Database database;

  public HeldStore(Database database) {
    this.database = database;
  }

  /** Also drops the files that have expired, and the user's oldest if they take too much room. */
  public void hold(String token, InputFile file, String user) {
    database.housekeep(
        session -> {
          Sql.change(session, "delete from held_file where not (" + FRESH + ")");
          String renew =
              "update held_file set held_at = current_timestamp, file_name = ?3, encoding = ?4 where created_by = ?1 and token = ?2";
          if (Sql.change(
                  session, renew, user, token, file.name(), Encodings.nameOf(file.namedEncoding()))
              == 0) {
            makeRoom(session, file.bytes().length, user);
            insert(session, token, file, user);
          }
          return token;
        });
  }

  public Optional<InputFile> find(String token, String user) {
    String sql =
        "select file_name, content, encoding from held_file join held_chunk on file_id = id where created_by = ?1 and token = ?2 and "
            + FRESH
            + " order by ordinal";
    List<Object[]> chunks =
        database.read(session -> Sql.list(session, Object[].class, sql, user, token));
    return chunks.stream()
        .findFirst()
        .map(
            row ->
                InputFile.of((String) row[0], Chunks.joined(chunks, each -> (byte[]) each[1]))
                    .in(Encodings.named((String) row[2])));
  }

  public void drop(String token, String user) {
    String sql = "delete from held_file where created_by = ?1 and token = ?2";
    database.housekeep(session -> Sql.change(session, sql, user, token));
  }

  private static void makeRoom(StatelessSession session, long wanted, String user) {
    String sql = "select id, byte_count from held_file where created_by = ?1 order by held_at desc";
    long total = wanted;
    for (Object[] row : Sql.list(session, Object[].class, sql, user)) {
      total += ((Number) row[1]).longValue();
      if (total > MAX_BYTES_PER_USER) {
        Sql.change(session, "delete from held_file where id = ?1", row[0]);
      }
    }
  }

  private static void insert(StatelessSession session, String token, InputFile file, String user) {
    String id = UUID.randomUUID().toString();
    byte[] bytes = file.bytes();
    Sql.change(
        session,
        "insert into held_file (id, created_by, token, file_name, byte_count, encoding, held_at) values (?1, ?2, ?3, ?4, ?5, ?6, current_timestamp)",
        id,
        user,
        token,
        file.name(),
        bytes.length,
        Encodings.nameOf(file.namedEncoding()));
    String sql = "insert into held_chunk (file_id, ordinal, content) values (?1, ?2, ?3)";
    Chunks.each(bytes, (chunk, ordinal) -> Sql.change(session, sql, id, ordinal, chunk));
  }
}
