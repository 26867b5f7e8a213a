package partproof.app.reel;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import partproof.moisture.SiteSettings;
import partproof.report.Verdict;
import partproof.store.Database;
import partproof.store.reel.ReelBoardQuery;
import partproof.store.reel.ReelStore;
import partproof.tracking.JudgedReel;
import partproof.tracking.ReelBoard;
import partproof.tracking.ReelFilter;
import partproof.tracking.TrackedReel;

/** Lists reels by time left, after judging again those whose stored verdict may no longer hold. */
final class LiveBoard {
  /** Few enough that a scan on the floor does not wait long for its turn to write. */
  private static final int BATCH = 200;

  private final Database database;
  private final ReelRules rules;
  private final Clock clock;

  LiveBoard(Database database, ReelRules rules, Clock clock) {
    this.database = database;
    this.rules = rules;
    this.clock = clock;
  }

  ReelBoard list(ReelFilter filter, int offset, int limit) {
    SiteSettings site = ReelStore.read(database, ReelStore::settings).site();
    refresh(site);
    Instant now = clock.instant();
    Map<Verdict, Long> counts =
        ReelStore.read(database, store -> store.board().counts(filter, now.plus(site.warning())));
    List<TrackedReel> reels =
        ReelStore.read(database, store -> store.load(store.board().ids(filter, offset, limit)));
    ReelRules.Sheets sheets = rules.of(reels.stream().map(reel -> reel.data().part()).toList());
    // After the reels are read, so that none has an event that is later still.
    Instant read = clock.instant();
    return new ReelBoard(
        reels.stream()
            .map(
                reel ->
                    JudgedReel.of(
                        reel, sheets.of(reel.data().part()).orElseThrow().part(), site, read))
            .toList(),
        counts,
        site,
        read);
  }

  private void refresh(SiteSettings site) {
    List<ReelBoardQuery.Basis> bases = ReelStore.read(database, store -> store.board().bases());
    ReelRules.Sheets sheets = rules.of(bases.stream().map(ReelBoardQuery.Basis::part).toList());
    List<Long> stale =
        ReelStore.read(
            database,
            store ->
                Stream.concat(
                        store.board().outdatedAt(clock.instant()).stream(),
                        bases.stream()
                            .filter(
                                basis ->
                                    !sheets
                                        .of(basis.part())
                                        .orElseThrow()
                                        .basis(site)
                                        .equals(basis.digest()))
                            .flatMap(basis -> store.board().judgedBy(basis).stream()))
                    .distinct()
                    .sorted()
                    .toList());
    for (int from = 0; from < stale.size(); from += BATCH) {
      List<Long> batch = stale.subList(from, Math.min(stale.size(), from + BATCH));
      ReelStore.reindex(
          database,
          store -> {
            Instant now = clock.instant();
            for (TrackedReel reel : store.load(batch)) {
              // Whoever has just given it another part has judged it too.
              sheets.of(reel.data().part()).ifPresent(sheet -> sheet.index(store, reel, site, now));
            }
            return batch;
          });
    }
  }
}
