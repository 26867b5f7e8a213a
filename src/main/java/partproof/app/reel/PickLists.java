package partproof.app.reel;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import partproof.app.Partproof;
import partproof.app.Storage;
import partproof.input.BadFieldException;
import partproof.input.BadInputException;
import partproof.moisture.Hours;
import partproof.moisture.SiteSettings;
import partproof.production.Need;
import partproof.production.PickList;
import partproof.quantity.Amount;
import partproof.quantity.TypedTime;
import partproof.sourcing.bom.Design;
import partproof.store.reel.ReelStore;
import partproof.text.Text;
import partproof.tracking.JudgedReel;
import partproof.tracking.TrackedReel;
import partproof.tracking.TrackerSettings;

/** Which reels to take for a build. Stores nothing. */
public final class PickLists {
  public static final List<String> FIELDS = List.of("design", "boards", "start", "hours");
  private static final double MOST_HOURS = 24 * 365;

  private final Storage storage;
  private final Partproof app;
  private final ReelRules rules;

  PickLists(Storage storage, Partproof app, ReelRules rules) {
    this.storage = storage;
    this.app = app;
    this.rules = rules;
  }

  /** From the {@link #FIELDS} as typed, by their names. */
  public PickList of(UnaryOperator<String> field) {
    TrackerSettings settings = app.reels().settings();
    Integer boards = Builds.boards(field.apply("boards"));
    double hours = hours(field.apply("hours"), settings.site());
    Design design =
        BadFieldException.at("design", () -> app.designs().named(field.apply("design")));
    List<Need> needs = Need.of(app.bomChecks().check(design), design.approvals());
    List<String> inStock = ReelStore.read(storage.database(), ReelStore::partsInStock);
    ReelRules.Sheets sheets = rules.of(inStock);
    Map<TrackedReel, ReelRules.Sheet> reels = new LinkedHashMap<>();
    for (String key : inStock) {
      ReelRules.Sheet sheet = sheets.of(key).orElseThrow();
      if (needs.stream().anyMatch(need -> need.takes(key, sheet.part()))) {
        ReelStore.read(storage.database(), store -> store.inStock(key))
            .forEach(reel -> reels.put(reel, sheet));
      }
    }
    // After the reels are read, so that none has an event that is later still.
    Instant start =
        BadFieldException.at("start", () -> start(field.apply("start"), settings.site()));
    List<JudgedReel> stock =
        reels.entrySet().stream()
            .map(
                each ->
                    JudgedReel.of(each.getKey(), each.getValue().part(), settings.site(), start))
            .toList();
    return PickList.of(design.name(), needs, stock, boards, start, hours, settings);
  }

  private Instant start(String typed, SiteSettings site) {
    Instant now = app.reels().now();
    Instant start = typed.isBlank() ? now : TypedTime.parse(typed, site.zone());
    if (start.isBefore(now.truncatedTo(ChronoUnit.MINUTES))) {
      throw new BadInputException(
          Text.of("app.reel:pick_lists.start_passed_leave_empty", site.show(start)));
    }
    return start.isBefore(now) ? now : start;
  }

  /** By default the site's warning time, so that no reel that is about to expire is picked. */
  private static double hours(String typed, SiteSettings site) {
    return typed.isBlank()
        ? Hours.of(site.warning())
        : Amount.positive(typed, "h")
            .filter(hours -> hours <= MOST_HOURS)
            .orElseThrow(
                () ->
                    new BadFieldException(
                        "hours", Text.of("app.reel:pick_lists.time_until_reflow_must", typed)));
  }
}
