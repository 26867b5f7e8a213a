package partproof.store.file;

import java.util.List;
import java.util.Optional;
import org.hibernate.StatelessSession;
import partproof.input.InputFile;
import partproof.input.text.Encodings;
import partproof.part.Source;
import partproof.part.Stamp;
import partproof.store.Database;
import partproof.store.Sql;

/** Original files, each kept once under its checksum. */
public final class DocumentStore {

  private final Database database;

  public DocumentStore(Database database) {
    this.database = database;
  }

  public boolean has(Source source) {
    return database.read(session -> session.get(DocumentRow.class, source.sha256()) != null);
  }

  public Optional<InputFile> find(Source source) {
    String sql = "select * from document_chunk where sha256 = ?1 order by ordinal";
    return database.read(
        session ->
            Optional.ofNullable(session.get(DocumentRow.class, source.sha256()))
                .map(
                    row -> {
                      List<ChunkRow> chunks = Sql.list(session, ChunkRow.class, sql, row.sha256);
                      return InputFile.of(
                              source.name(), Chunks.joined(chunks, chunk -> chunk.content))
                          .in(Encodings.named(row.encoding));
                    }));
  }

  /** Whether a report or a design has it as a controller's file. A board's comes last. */
  public boolean isControllers(Source source) {
    // With "like", H2 would parse it anew for every part's page.
    String sql =
        """
        select sha256 from document d where sha256 = ?1
          and (exists (select 1 from design_file where sha256 = d.sha256 and kind = 'controller')
            or exists (select 1 from report_input i join saved_report r on r.id = i.report_id
              where i.sha256 = d.sha256
                and (r.kind in ('controller', 'bench', 'bench-simulated')
                  or r.kind = 'board' and position('"controller_file":' in r.report) > 0
                    and i.id = (select max(id) from report_input where report_id = r.id))))
        """;
    return !database
        .read(session -> Sql.list(session, String.class, sql, source.sha256()))
        .isEmpty();
  }

  /** Whether this user was the first to store the file. */
  public boolean isFrom(Source source, String user) {
    DocumentRow row = database.read(session -> session.get(DocumentRow.class, source.sha256()));
    return row != null && row.createdBy.equals(user);
  }

  /** Returns whether the file is new. It keeps the encoding that was last named for it. */
  public static boolean keep(StatelessSession session, InputFile file, Stamp stamp) {
    String sha256 = file.sha256();
    String encoding = Encodings.nameOf(file.namedEncoding());
    if (session.get(DocumentRow.class, sha256) != null) {
      if (!encoding.isEmpty()) {
        Sql.change(
            session, "update document set encoding = ?2 where sha256 = ?1", sha256, encoding);
      }
      return false;
    }
    byte[] bytes = file.bytes();
    session.insert(new DocumentRow(sha256, bytes.length, encoding, stamp));
    Chunks.each(
        bytes, (content, ordinal) -> session.insert(new ChunkRow(sha256, ordinal, content)));
    return true;
  }
}
