package partproof.store.reel;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hibernate.StatelessSession;
import partproof.part.Stamp;
import partproof.store.Database;
import partproof.store.Json;
import partproof.store.Names;
import partproof.store.Sql;
import partproof.tracking.JudgedReel;
import partproof.tracking.ReelEntry;
import partproof.tracking.TrackedReel;
import partproof.tracking.TrackerSettings;

/** The tracker's tables, within one transaction. Work in it must not start another. */
public final class ReelStore {
  private static final int IDS_PER_QUERY = 500;

  private final StatelessSession session;

  private ReelStore(StatelessSession session) {
    this.session = session;
  }

  public static <T> T read(Database database, Function<ReelStore, T> work) {
    return database.read(session -> work.apply(new ReelStore(session)));
  }

  /** After every other writer, so what it reads stays true until it ends. */
  public static <T> T write(Database database, Function<ReelStore, T> work) {
    return database.write(session -> work.apply(new ReelStore(session)));
  }

  /** As {@link #write}, for the derived columns alone. A reader waits for it, so it goes first. */
  public static <T> T reindex(Database database, Function<ReelStore, T> work) {
    return database.housekeep(session -> work.apply(new ReelStore(session)));
  }

  public ReelBoardQuery board() {
    return new ReelBoardQuery(session);
  }

  public Optional<TrackedReel> find(long id) {
    return load(List.of(id)).stream().findFirst();
  }

  public Optional<TrackedReel> named(String name) {
    return load(ids("select id from reel where name_key = ?1", Names.key(name))).stream()
        .findFirst();
  }

  /** The reel that a request with this key has added to. */
  public Optional<TrackedReel> reelByKey(String key) {
    return byKey(key).flatMap(row -> find(row.reelId));
  }

  public Optional<ReelEntry> entryByKey(String key) {
    return byKey(key).map(ReelEntryRow::entry);
  }

  public List<TrackedReel> ofLot(String lot) {
    return load(ids("select id from reel where lot_key = ?1 order by id", Names.key(lot)));
  }

  /** The keys of the parts that have a reel in stock. */
  public List<String> partsInStock() {
    return Sql.list(
        session, String.class, "select distinct part_key from reel where place <> 'FINISHED'");
  }

  public List<TrackedReel> inStock(String partKey) {
    return load(
        ids(
            "select id from reel where part_key = ?1 and place <> 'FINISHED' order by id",
            partKey));
  }

  /** In the order of the ids. */
  public List<TrackedReel> load(List<Long> ids) {
    List<TrackedReel> reels = new ArrayList<>();
    for (int from = 0; from < ids.size(); from += IDS_PER_QUERY) {
      reels.addAll(loadSome(ids.subList(from, Math.min(ids.size(), from + IDS_PER_QUERY))));
    }
    return reels;
  }

  private List<TrackedReel> loadSome(List<Long> ids) {
    Map<Long, List<ReelEntry>> histories = new HashMap<>();
    session
        .createNativeQuery(
            "select * from reel_entry where reel_id in (:ids) order by reel_id, id",
            ReelEntryRow.class)
        .setQueryPlanCacheable(false)
        .setParameterList("ids", ids)
        .getResultList()
        .forEach(
            row -> histories.computeIfAbsent(row.reelId, id -> new ArrayList<>()).add(row.entry()));
    return ids.stream()
        .flatMap(
            id -> Stream.ofNullable(histories.get(id)).map(history -> new TrackedReel(id, history)))
        .toList();
  }

  /** Such as {@code R-000012}. */
  public String freeName() {
    long number = ids("select count(*) from reel").get(0);
    String name;
    do {
      name = String.format(Locale.ROOT, "R-%06d", ++number);
    } while (named(name).isPresent());
    return name;
  }

  /** Stores a new reel, whose history is its receipt. An empty key is none. */
  public TrackedReel create(JudgedReel received, String basis, String key) {
    ReelRow row = new ReelRow(received, basis);
    session.insert(row);
    return append(new TrackedReel(row.id, List.of()), received.reel().history().get(0), key);
  }

  /** The caller must then {@link #index} the reel. */
  public TrackedReel append(TrackedReel reel, ReelEntry entry, String key) {
    ReelEntryRow row = new ReelEntryRow(reel.id(), entry, key);
    session.insert(row);
    return new TrackedReel(
        reel.id(), Stream.concat(reel.history().stream(), Stream.of(row.entry())).toList());
  }

  /** Rewrites what the board sorts and filters by. */
  public void index(JudgedReel reel, String basis) {
    session.update(new ReelRow(reel, basis));
  }

  /** Until somebody chooses, they are the cautious ones in this machine's zone. */
  public TrackerSettings settings() {
    TrackerSettings cautious = TrackerSettings.cautious(ZoneId.systemDefault());
    return Sql.list(
            session,
            String.class,
            "select fields from reel_settings order by id desc fetch first 1 row only")
        .stream()
        .findFirst()
        .map(fields -> cautious.with(Json.fields(fields)))
        .orElse(cautious);
  }

  public void save(TrackerSettings settings, Stamp stamp) {
    session
        .createNativeMutationQuery(
            "insert into reel_settings (fields, created_by, created_at) values (?1, ?2, ?3)")
        .setParameter(1, Json.write(settings.typed()))
        .setParameter(2, stamp.who())
        .setParameter(3, stamp.when())
        .executeUpdate();
  }

  private Optional<ReelEntryRow> byKey(String key) {
    return key.isEmpty()
        ? Optional.empty()
        : Sql.list(
                session, ReelEntryRow.class, "select * from reel_entry where request_key = ?1", key)
            .stream()
            .findFirst();
  }

  private List<Long> ids(String sql, Object... values) {
    return Sql.list(session, Long.class, sql, values);
  }
}
