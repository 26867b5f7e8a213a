package partproof.store.reel;

import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import partproof.input.InputFile;
import partproof.part.Source;
import partproof.part.Stamp;
import partproof.production.Draft;
import partproof.production.SignOff;
import partproof.store.Database;
import partproof.store.Names;
import partproof.store.Sql;
import partproof.store.StoreException;
import partproof.store.file.DocumentStore;
import partproof.text.Text;
import partproof.tracking.ReelEntry;
import partproof.tracking.TrackedReel;
import partproof.tracking.UsedReel;

/** Signed records of builds. Nothing here changes or removes one. */
public final class BuildStore {
  /** The endings of the files that a record is kept as. */
  public static final List<String> FORMATS = List.of("json", "pdf", "xlsx");

  private static final String NEWEST =
      "not exists (select 1 from build_record later where later.name_key = b.name_key and later.edition > b.edition)";

  private final Database database;

  /** A use that a record covers. */
  public record Covered(long build, String designKey, long entry, long reel) {}

  public BuildStore(Database database) {
    this.database = database;
  }

  /** Returns its id. {@code files} has one for each of the {@link #FORMATS}. */
  public long add(SignOff signOff, Draft draft, List<InputFile> files, Stamp stamp) {
    return database.write(
        session -> {
          files.forEach(file -> DocumentStore.keep(session, file, stamp));
          Sql.change(
              session,
              "insert into build_record (name_key, edition, design_key, json_sha256, pdf_sha256, xlsx_sha256) values (?1, ?2, ?3, ?4, ?5, ?6)",
              Names.key(signOff.build()),
              signOff.edition(),
              Names.key(draft.name()),
              files.get(0).sha256(),
              files.get(1).sha256(),
              files.get(2).sha256());
          long id = editions(signOff.build()).get(signOff.edition() - 1);
          for (UsedReel used : draft.reels()) {
            TrackedReel reel = used.reel();
            for (ReelEntry use : used.uses()) {
              Sql.change(
                  session,
                  "insert into build_use (build_id, entry_id, reel_id, lot_key) values (?1, ?2, ?3, ?4)",
                  id,
                  reel.firstId(use),
                  reel.id(),
                  Names.key(reel.data().lot()));
            }
          }
          return id;
        });
  }

  /** The ids of the records of this name, from its first edition on. */
  public List<Long> editions(String name) {
    return list(
        Long.class,
        "select id from build_record where name_key = ?1 order by edition",
        Names.key(name));
  }

  /** The newest edition of each build, the last signed first. An empty design matches all. */
  public List<Long> current(String design) {
    return list(
        Long.class,
        "select id from build_record b where ?1 in ('', design_key) and "
            + NEWEST
            + " order by id desc",
        Names.key(design));
  }

  /** Those that named the lot when they were signed. */
  public List<Long> naming(String lot) {
    return list(
        Long.class, "select distinct build_id from build_use where lot_key = ?1", Names.key(lot));
  }

  /** By the newest editions. */
  public List<Covered> covered() {
    return list(
            Object[].class,
            "select u.build_id, b.design_key, u.entry_id, u.reel_id from build_use u join build_record b on b.id = u.build_id where "
                + NEWEST)
        .stream()
        .map(row -> new Covered((Long) row[0], (String) row[1], (Long) row[2], (Long) row[3]))
        .toList();
  }

  /** The SHA-256 of each of a record's files, by its ending; empty if there is no such record. */
  public Map<String, String> checksums(long id) {
    Map<String, String> sums = new TreeMap<>();
    for (Object[] row :
        list(
            Object[].class,
            "select json_sha256, pdf_sha256, xlsx_sha256 from build_record where id = ?1",
            id)) {
      for (int i = 0; i < row.length; i++) {
        sums.put(FORMATS.get(i), (String) row[i]);
      }
    }
    return sums;
  }

  /** A file that is no longer the one that was signed is never handed out. */
  public byte[] file(String sha256) {
    return new DocumentStore(database)
        .find(new Source("record", sha256))
        .filter(file -> file.sha256().equals(sha256))
        .orElseThrow(
            () ->
                StoreException.because(
                    Text.of("store.reel:build_store.signed_record_damaged_so"),
                    new IOException(Text.of("store.reel:build_store.file_no_longer_sha", sha256))))
        .bytes();
  }

  /** The reels with a placement or a reflow that no record may cover. */
  public List<Long> reelsInUse() {
    return list(
        Long.class,
        "select distinct reel_id from reel_entry where kind in ('PLACED', 'REFLOWED') and id not in (select u.entry_id from build_use u join build_record b on b.id = u.build_id where "
            + NEWEST
            + ") order by reel_id");
  }

  /** The design of each oven run that has one. */
  public Map<Long, String> designsOfRuns() {
    return list(Object[].class, "select report_id, design from oven_run where design <> ''")
        .stream()
        .collect(Collectors.toMap(row -> (Long) row[0], row -> (String) row[1]));
  }

  /** The files that a design had at a time, by their kind. */
  public Map<String, Source> filesAt(long designId, Instant time) {
    Map<String, Source> files = new HashMap<>();
    list(
            Object[].class,
            "select kind, file_name, sha256 from design_file where design_id = ?1 and created_at <= ?2 order by id",
            designId,
            time)
        .forEach(row -> files.put((String) row[0], new Source((String) row[1], (String) row[2])));
    return files;
  }

  private <T> List<T> list(Class<T> type, String sql, Object... values) {
    return database.read(session -> Sql.list(session, type, sql, values));
  }
}
