package partproof.app.reel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import partproof.app.Storage;
import partproof.input.InputFile;
import partproof.input.table.ColumnMap;
import partproof.input.text.TextSource;
import partproof.moisture.ReelEvent;
import partproof.moisture.SiteSettings;
import partproof.moisture.read.LoggedReel;
import partproof.moisture.read.MoistureLog;
import partproof.part.Stamp;
import partproof.quantity.DateOrder;
import partproof.quantity.TypedTime;
import partproof.store.Names;
import partproof.store.reel.ReelStore;
import partproof.tracking.LogMerge;
import partproof.tracking.ReelData;
import partproof.tracking.ReelEntry;
import partproof.tracking.TrackedReel;

/** Takes moisture logs into the tracker. */
public final class ReelImports {
  private final Storage storage;
  private final Reels reels;
  private final ReelRules rules;

  /** What a log added, and the headings of its columns that were not read. */
  public record Imported(LogMerge.Counts counts, List<String> unread) {}

  ReelImports(Storage storage, Reels reels, ReelRules rules) {
    this.storage = storage;
    this.reels = reels;
    this.rules = rules;
  }

  /**
   * All or nothing; a second time, nothing. An empty zone is the site's; the order may be empty.
   */
  public Imported add(
      InputFile log,
      String zone,
      String dateOrder,
      ColumnMap map,
      String user,
      IntConsumer percent) {
    MoistureLog parsed =
        TextSource.namingEncodings(
            List.of(log),
            () ->
                MoistureLog.read(
                    log,
                    zone.isBlank() ? reels.settings().site().zone() : TypedTime.zone(zone),
                    DateOrder.parse(dateOrder),
                    map));
    List<LoggedReel> logged = parsed.reels();
    Map<String, String> numbers = new HashMap<>();
    List<ReelData> data =
        logged.stream()
            .map(
                reel ->
                    Reels.tidied(
                        new ReelData(
                            reel.name(),
                            numbers.computeIfAbsent(reel.part(), reels::ownNumber),
                            reel.lot(),
                            "",
                            null,
                            reel.label())))
            .toList();
    ReelRules.Sheets sheets = rules.of(List.copyOf(numbers.values()));
    return ReelStore.write(
        storage.database(),
        store -> {
          SiteSettings site = store.settings().site();
          Stamp stamp = new Stamp(user, reels.now());
          LogMerge.Counts counts = new LogMerge.Counts(0, 0, 0);
          for (int i = 0; i < logged.size(); i++) {
            counts =
                counts.plus(
                    merge(
                        store,
                        data.get(i),
                        logged.get(i).events(),
                        log.name(),
                        sheets,
                        site,
                        stamp));
            percent.accept(100 * (i + 1) / logged.size());
          }
          return new Imported(counts, parsed.columns().unread());
        });
  }

  private static LogMerge.Counts merge(
      ReelStore store,
      ReelData data,
      List<ReelEvent> events,
      String file,
      ReelRules.Sheets sheets,
      SiteSettings site,
      Stamp stamp) {
    // The key finds a reel that was renamed since the first import.
    String key = "imported " + Names.key(data.name());
    Optional<TrackedReel> known = store.named(data.name()).or(() -> store.reelByKey(key));
    TrackedReel reel =
        known.orElseGet(
            () ->
                Reels.create(store, data, sheets.of(data.part()).orElseThrow(), site, stamp, key));
    LogMerge.requireAgreement(reel, data, events.get(0).origin(), Names::same);
    List<ReelEntry> additions = LogMerge.additions(reel, events, file, site, stamp);
    for (ReelEntry entry : additions) {
      reel = store.append(reel, entry, "");
    }
    if (!additions.isEmpty()) {
      // If its part has been corrected to one that the log lacks, the board judges it again.
      sheets
          .of(reel.data().part())
          .orElse(ReelRules.NOT_LOOKED_UP)
          .index(store, reel, site, stamp.when());
    }
    return new LogMerge.Counts(
        known.isPresent() ? 0 : 1, additions.size(), events.size() - additions.size());
  }
}
