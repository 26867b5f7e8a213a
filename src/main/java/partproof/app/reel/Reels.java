package partproof.app.reel;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.Storage;
import partproof.app.check.ReflowChecks;
import partproof.input.BadInputException;
import partproof.input.Version;
import partproof.moisture.EventKind;
import partproof.moisture.SiteSettings;
import partproof.part.Stamp;
import partproof.sourcing.bom.Design;
import partproof.store.Names;
import partproof.store.reel.BuildStore;
import partproof.store.reel.ReelStore;
import partproof.text.Text;
import partproof.tracking.Bookkeeper;
import partproof.tracking.Correction;
import partproof.tracking.EventFields;
import partproof.tracking.JudgedReel;
import partproof.tracking.LotUse;
import partproof.tracking.Recorded;
import partproof.tracking.ReelBoard;
import partproof.tracking.ReelData;
import partproof.tracking.ReelEntry;
import partproof.tracking.ReelFilter;
import partproof.tracking.ReportedEvent;
import partproof.tracking.TrackedReel;
import partproof.tracking.TrackerFields;
import partproof.tracking.TrackerSettings;
import partproof.tracking.UnknownReelException;

/**
 * The reel tracker. Histories are only added to.
 *
 * <p>A {@code key} is any text that is unique to one request, such as a form's hidden field: a
 * request that comes again with its key adds nothing. It may be empty.
 */
public final class Reels {
  private final Storage storage;
  private final Partproof app;
  private final ReelRules rules;
  private final Clock clock;

  private interface Request {
    Optional<ReelEntry> decide(ReelStore store, TrackedReel reel, Bookkeeper books);
  }

  public Reels(Storage storage, Partproof app, Clock clock) {
    this.storage = storage;
    this.app = app;
    rules = new ReelRules(storage);
    // To the precision that both databases keep.
    this.clock = Clock.tick(clock, Duration.ofMillis(1));
  }

  public ReelImports imports() {
    return new ReelImports(storage, this, rules);
  }

  public Builds builds() {
    return new Builds(storage, app, new Drafts(storage, app, rules));
  }

  public PickLists pickLists() {
    return new PickLists(storage, app, rules);
  }

  public Instant now() {
    return clock.instant();
  }

  public TrackerSettings settings() {
    return read(ReelStore::settings)
        .orElseGet(() -> TrackerSettings.cautious(ZoneId.systemDefault()));
  }

  /** Changes those of {@link TrackerSettings#FIELDS} that are given. */
  public TrackerSettings saveSettings(Map<String, String> fields, String user) {
    return saveSettings(fields, "", user);
  }

  /** Only if they still have the {@link Version} that the person saw, where one is given. */
  public TrackerSettings saveSettings(Map<String, String> fields, String version, String user) {
    return ReelStore.write(
        storage.database(),
        store -> {
          Version.require(version, store.settings().typed(), Text.of("app.reel:reels.settings"));
          TrackerSettings changed = store.settings().with(fields);
          store.save(changed, new Stamp(user, now()));
          return changed;
        });
  }

  public Optional<JudgedReel> find(long id) {
    return read(store -> store.find(id)).flatMap(reel -> reel).map(this::judge);
  }

  /** By its name in any letter case. */
  public Optional<JudgedReel> lookUp(String name) {
    return read(store -> store.named(name)).flatMap(reel -> reel).map(this::judge);
  }

  public JudgedReel named(String name) {
    return lookUp(name).orElseThrow(() -> new UnknownReelException(name));
  }

  public ReelBoard board(ReelFilter filter, int offset, int limit) {
    if (offset < 0 || limit < 1) {
      throw new BadInputException(Text.of("app.reel:reels.offset_must_more_limit"));
    }
    return storage
        .existing()
        .map(database -> new LiveBoard(database, rules, clock).list(filter, offset, limit))
        .orElseGet(() -> new ReelBoard(List.of(), Map.of(), settings().site(), now()));
  }

  /** The uses of a lot. One that no reel or record has is refused: it may be mistyped. */
  public List<LotUse> uses(String lot) {
    String wanted = TrackerFields.required(Text.of("app.reel:reels.lot"), lot);
    List<TrackedReel> reels = read(store -> store.ofLot(wanted)).orElse(List.of());
    if (reels.isEmpty()
        && storage
            .existing()
            .map(database -> new BuildStore(database).naming(wanted).isEmpty())
            .orElse(true)) {
      throw new BadInputException(Text.of("app.reel:reels.no_reel_lot", wanted));
    }
    return LotUse.of(reels.stream().map(this::judge).toList());
  }

  /** {@code sealed} is the date on the vendor's bag, if it has one. */
  public Recorded receive(ReelData typed, @Nullable Instant sealed, String key, String user) {
    ReelData data = checked(typed);
    ReelRules.Sheet sheet = rules.of(data.part());
    String scoped = scoped("received", key);
    return ReelStore.write(
        storage.database(),
        store -> {
          TrackerSettings settings = store.settings();
          Stamp stamp = new Stamp(user, now());
          Optional<TrackedReel> earlier =
              store.reelByKey(scoped).or(() -> store.named(data.name()));
          if (earlier.isPresent()) {
            requireSame(earlier.get(), data, sealed);
            return new Recorded(
                JudgedReel.of(earlier.get(), sheet.part(), settings.site(), stamp.when()), false);
          }
          ReelData named =
              data.name().isEmpty() ? data.with(Map.of("name", store.freeName())) : data;
          TrackedReel reel = create(store, named, sheet, settings.site(), stamp, scoped);
          if (sealed != null) {
            ReportedEvent seal = ReportedEvent.of(EventKind.SEALED).at(sealed);
            reel =
                store.append(
                    reel,
                    new Bookkeeper(reel, sheet.part(), settings, stamp).record(seal).orElseThrow(),
                    "");
          }
          return new Recorded(sheet.index(store, reel, settings.site(), stamp.when()), true);
        });
  }

  /**
   * Adds an event.
   *
   * @throws WaiverNeededException if it builds from a blocked reel without a waiver
   */
  public Recorded record(long reelId, ReportedEvent reported, String key, String user) {
    ReportedEvent event = linked(reported);
    String scoped = scoped(reelId + " " + event.kind().label(), key);
    return add(
        reelId,
        List.of(),
        scoped,
        user,
        (store, reel, books) -> {
          Optional<ReelEntry> earlier = store.entryByKey(scoped);
          earlier.ifPresent(entry -> books.requireRepeatOf(entry, event));
          return earlier.isPresent() ? Optional.empty() : books.record(event);
        });
  }

  /** Puts another event in an entry's place or, given none, strikes it out. Both stay on record. */
  public Recorded correct(
      long reelId, long entryId, @Nullable ReportedEvent replacement, String reason, String user) {
    ReportedEvent event = replacement == null ? null : linked(replacement);
    return add(
        reelId, List.of(), "", user, (store, reel, books) -> books.correct(entryId, event, reason));
  }

  public Recorded correct(TrackedReel reel, Correction correction, String user) {
    Integer entry = correction.entry();
    if (entry == null) {
      return amend(reel.id(), correction.fields(), correction.reason(), user);
    }
    ReportedEvent wrong = Bookkeeper.event(reel, entry).requireEvent();
    ReportedEvent right =
        correction.strike()
            ? null
            : EventFields.corrected(wrong, correction.fields(), settings().site().zone());
    return correct(reel.id(), entry, right, correction.reason(), user);
  }

  /** Corrects those of the reel's {@link ReelData#FIELDS} that are given. */
  public Recorded amend(long reelId, Map<String, String> fields, String reason, String user) {
    Map<String, String> changed = checked(stored(reelId).data().with(fields)).typed();
    changed.keySet().retainAll(fields.keySet());
    return add(
        reelId,
        Stream.ofNullable(changed.get("part")).toList(),
        "",
        user,
        (store, reel, books) -> {
          ReelData data = reel.data().with(changed);
          if (store
              .named(TrackerFields.required(Text.of("app.reel:reels.reel_name"), data.name()))
              .filter(other -> other.id() != reelId)
              .isPresent()) {
            throw new BadInputException(Text.of("app.reel:reels.another_reel_called", data.name()));
          }
          return books.amend(data, reason);
        });
  }

  static TrackedReel create(
      ReelStore store,
      ReelData data,
      ReelRules.Sheet sheet,
      SiteSettings site,
      Stamp stamp,
      String key) {
    TrackedReel received = new TrackedReel(0, List.of(ReelEntry.of(data, stamp)));
    return store.create(
        JudgedReel.of(received, sheet.part(), site, stamp.when()), sheet.basis(site), key);
  }

  private Recorded add(
      long reelId, List<String> newParts, String key, String user, Request request) {
    while (true) {
      ReelRules.Sheets sheets =
          rules.of(
              Stream.concat(Stream.of(stored(reelId).data().part()), newParts.stream()).toList());
      Optional<Recorded> done =
          ReelStore.write(
              storage.database(),
              store -> {
                TrackedReel reel = store.find(reelId).orElseThrow();
                return sheets
                    .of(reel.data().part())
                    .map(
                        sheet -> {
                          TrackerSettings settings = store.settings();
                          Stamp stamp = new Stamp(user, now());
                          Optional<ReelEntry> entry =
                              request.decide(
                                  store, reel, new Bookkeeper(reel, sheet.part(), settings, stamp));
                          TrackedReel after =
                              entry.map(added -> store.append(reel, added, key)).orElse(reel);
                          ReelRules.Sheet applies = sheets.of(after.data().part()).orElseThrow();
                          return new Recorded(
                              applies.index(store, after, settings.site(), stamp.when()),
                              entry.isPresent());
                        });
              });
      if (done.isPresent()) {
        return done.get();
      }
    }
  }

  private static void requireSame(TrackedReel earlier, ReelData data, @Nullable Instant sealed) {
    boolean sameSeal =
        sealed == null
            || earlier.events().stream()
                .anyMatch(
                    entry ->
                        entry.requireEvent().kind() == EventKind.SEALED
                            && entry.time().equals(sealed));
    boolean sameName = data.name().isEmpty() || Names.same(data.name(), earlier.name());
    if (!sameSeal
        || !sameName
        || !data.with(Map.of("name", earlier.name())).equals(earlier.data())) {
      throw new BadInputException(
          Text.of("app.reel:reels.reel_already_been_received", earlier.name()));
    }
  }

  private ReelData checked(ReelData data) {
    return tidied(data.with(Map.of("part", ownNumber(data.part()))));
  }

  /** An alias or an order code gives way to the part's own number. */
  String ownNumber(String part) {
    String typed = TrackerFields.required(Text.of("app.reel:reels.part_number"), part);
    return app.parts()
        .lookUp(typed)
        .map(found -> typed.contains("@") ? found.chosen().reference() : found.chosen().mpn())
        .orElse(typed);
  }

  static ReelData tidied(ReelData data) {
    return new ReelData(
        data.name().isBlank()
            ? ""
            : Names.checked(Text.of("app.reel:reels.reel_name_2"), data.name()),
        TrackerFields.key(Text.of("app.reel:reels.part_number"), data.part()),
        TrackerFields.key(Text.of("app.reel:reels.lot"), data.lot()),
        TrackerFields.line(Text.of("app.reel:reels.date_code"), data.dateCode()),
        data.quantity(),
        data.label());
  }

  /** A design need not be saved, as a run's need not; a run must be. */
  private ReportedEvent linked(ReportedEvent event) {
    Long run = event.run();
    if (run != null
        && app.reports()
            .find(run)
            .filter(saved -> saved.kind().equals(ReflowChecks.KIND))
            .isEmpty()) {
      throw new BadInputException(Text.of("app.reel:reels.report_no_saved_reflow", run));
    }
    String design = TrackerFields.line(Text.of("app.reel:reels.design"), event.design());
    return event.building(
        design.isEmpty() ? "" : app.designs().lookUp(design).map(Design::name).orElse(design), run);
  }

  private static String scoped(String scope, String key) {
    return key.isBlank()
        ? ""
        : scope + " " + Names.checked(Text.of("app.reel:reels.request_key"), key);
  }

  private TrackedReel stored(long id) {
    return read(store -> store.find(id))
        .flatMap(reel -> reel)
        .orElseThrow(() -> new UnknownReelException(String.valueOf(id)));
  }

  private JudgedReel judge(TrackedReel reel) {
    return JudgedReel.of(reel, rules.of(reel.data().part()).part(), settings().site(), now());
  }

  private <T> Optional<T> read(Function<ReelStore, T> work) {
    return storage.existing().map(database -> ReelStore.read(database, work));
  }
}
