package partproof.app.reel;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.Storage;
import partproof.app.check.ReflowChecks;
import partproof.input.BadFieldException;
import partproof.input.BadInputException;
import partproof.moisture.SiteSettings;
import partproof.part.Bounds;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.part.Source;
import partproof.production.BuildChoice;
import partproof.production.BuildRecord;
import partproof.production.Draft;
import partproof.production.Need;
import partproof.report.SavedReport;
import partproof.report.Waiver;
import partproof.sourcing.bom.Design;
import partproof.store.Names;
import partproof.store.reel.BuildStore;
import partproof.store.reel.ReelStore;
import partproof.text.Text;
import partproof.tracking.ReelBatch;
import partproof.tracking.ReportedEvent;
import partproof.tracking.TrackedReel;
import partproof.tracking.TrackerFields;
import partproof.tracking.UsedReel;

/** Gathers what a build's record is made from. Stores nothing. */
final class Drafts {
  private final Storage storage;
  private final Partproof app;
  private final ReelRules rules;

  Drafts(Storage storage, Partproof app, ReelRules rules) {
    this.storage = storage;
    this.app = app;
    this.rules = rules;
  }

  /** {@code replaced} is the record whose uses may be taken again. */
  Draft of(BuildChoice choice, Builds.@Nullable Signed replaced) {
    String typed =
        replaced == null
            ? BadFieldException.at(
                "design",
                () -> TrackerFields.required(Text.of("app.reel:drafts.design"), choice.design()))
            : replaced.record().design();
    if (!choice.design().isBlank() && !Names.same(choice.design(), typed)) {
      throw new BadFieldException(
          "design",
          Text.of("app.reel:drafts.build_not", choice.replaces(), typed, choice.design()));
    }
    Optional<Design> saved = app.designs().lookUp(typed);
    String name = saved.map(Design::name).orElse(typed);
    SiteSettings site = app.reels().settings().site();
    List<ReelBatch> batches = chosen(name, choice, replaced, site.zone());
    if (batches.isEmpty()) {
      throw new BadInputException(
          choice.hasPeriod()
              ? Text.of("app.reel:drafts.no_reel_placement_reflow", name)
              : Text.of("app.reel:drafts.no_reel_placement_reflow_2", name));
    }
    List<UsedReel> reels =
        grouped(batches, batch -> batch.reel().id()).stream()
            .map(some -> UsedReel.of(some, rules.of(some.get(0).reel().data().part()).part(), site))
            .toList();
    List<Draft.Oven> runs = runs(reels, choice, replaced);
    // A BOM that was mended after the build counts once the run has been checked with it.
    Instant asOf =
        Collections.max(
            Stream.concat(
                    Stream.of(Collections.min(batches.stream().map(ReelBatch::start).toList())),
                    runs.stream().map(run -> run.saved().stamp().when()))
                .toList());
    Design design = saved.map(today -> asAt(today, asOf)).orElse(null);
    return new Draft(
        name,
        design,
        design == null ? null : needs(design),
        design == null ? null : newestCheck(design),
        runs,
        reels,
        site);
  }

  /** What no record covers, or only that with the id {@code free}. */
  List<ReelBatch> unsigned(List<TrackedReel> reels, long free) {
    Set<String> covered =
        store().covered().stream()
            .filter(use -> use.build() != free)
            .map(use -> use.entry() + " " + use.designKey())
            .collect(Collectors.toSet());
    Map<Long, String> ofRuns = store().designsOfRuns();
    Map<String, String> spellings = new HashMap<>();
    Function<ReportedEvent, String> designOf =
        event -> {
          String design =
              event.design().isEmpty() ? ofRuns.getOrDefault(event.run(), "") : event.design();
          return spellings.computeIfAbsent(Names.key(design), key -> design);
        };
    return reels.stream()
        .flatMap(reel -> ReelBatch.of(reel, designOf).stream())
        .flatMap(
            batch ->
                batch
                    .keeping(entry -> !covered.contains(entry + " " + Names.key(batch.design())))
                    .stream())
        .toList();
  }

  List<TrackedReel> load(List<Long> ids) {
    return ReelStore.read(storage.database(), store -> store.load(ids));
  }

  /** In the order that each key first appears. */
  static <K> Collection<List<ReelBatch>> grouped(
      List<ReelBatch> batches, Function<ReelBatch, K> key) {
    return batches.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private List<ReelBatch> chosen(
      String design, BuildChoice choice, Builds.@Nullable Signed replaced, ZoneId zone) {
    Predicate<Instant> period = choice.period(zone);
    if (storage.existing().isEmpty()) {
      return List.of();
    }
    long free = replaced == null ? 0 : replaced.id();
    List<BuildStore.Covered> own =
        store().covered().stream().filter(use -> use.build() == free).toList();
    List<Long> ids =
        Stream.concat(store().reelsInUse().stream(), own.stream().map(BuildStore.Covered::reel))
            .distinct()
            .sorted()
            .toList();
    Set<Long> entries = own.stream().map(BuildStore.Covered::entry).collect(Collectors.toSet());
    return unsigned(load(ids), free).stream()
        .filter(batch -> Names.same(batch.design(), design))
        .filter(
            batch ->
                (replaced == null || choice.hasPeriod())
                    ? period.test(batch.start())
                    : batch.keeping(entries::contains).isPresent()
                        || overlaps(batch, replaced.record()))
        .toList();
  }

  private static boolean overlaps(ReelBatch batch, BuildRecord record) {
    return batch.start().isBefore(Instant.parse(record.end()))
        && batch.end().isAfter(Instant.parse(record.start()));
  }

  /** A chosen run never hides another: it replaces only earlier reports on its own log. */
  private List<Draft.Oven> runs(
      List<UsedReel> reels, BuildChoice choice, Builds.@Nullable Signed replaced) {
    Integer typed =
        BadFieldException.at(
            "run", () -> TrackerFields.count(Text.of("tracking:event_fields.run"), choice.run()));
    Set<Long> onReels =
        reels.stream()
            .flatMap(reel -> reel.uses().stream())
            .flatMap(use -> Stream.ofNullable(use.requireEvent().run()))
            .collect(Collectors.toSet());
    Set<Long> named = new TreeSet<>(onReels);
    if (typed != null) {
      named.add((long) typed);
    } else if (replaced != null) {
      replaced.record().runs().stream()
          .filter(BuildRecord.Run::chosen)
          .forEach(run -> named.add(run.report()));
    }
    Map<String, List<SavedReport>> byLog =
        named.stream()
            .map(this::run)
            .collect(
                Collectors.groupingBy(
                    run -> run.inputs().get(0).sha256(), LinkedHashMap::new, Collectors.toList()));
    return byLog.values().stream().map(reports -> oven(reports, onReels)).toList();
  }

  /** The reports are on one log, oldest first. */
  private Draft.Oven oven(List<SavedReport> reports, Set<Long> onReels) {
    SavedReport saved = reports.get(reports.size() - 1);
    List<String> outdated =
        Draft.judged(saved)
            .filter(
                then ->
                    app.parts()
                        .lookUp(then.orderedReference())
                        .filter(now -> !limits(now.chosen()).equals(limits(then)))
                        .isPresent())
            .map(Part::mpn)
            .toList();
    return new Draft.Oven(
        app.waivers().applied(saved),
        !onReels.contains(saved.id()),
        app.waivers().of(saved).stream().filter(waiver -> waiver.standsOn(Waiver.today())).toList(),
        outdated,
        reports.subList(0, reports.size() - 1));
  }

  private static Map<String, List<Bounds>> limits(Part part) {
    return part.sheet().parameters().stream()
        .filter(parameter -> parameter.key().startsWith("reflow"))
        .collect(
            Collectors.toMap(
                Parameter::key,
                parameter -> parameter.readings().stream().map(Reading::bounds).toList()));
  }

  private SavedReport run(long id) {
    return app.reports()
        .find(id)
        .filter(saved -> saved.kind().equals(ReflowChecks.KIND))
        .orElseThrow(
            () ->
                new BadFieldException("run", Text.of("app.reel:reels.report_no_saved_reflow", id)));
  }

  /** A kind of file that it got only later is today's. */
  private Design asAt(Design today, Instant time) {
    Map<String, Source> files = new HashMap<>(today.files());
    files.putAll(store().filesAt(today.id(), time));
    return new Design(
        today.id(),
        today.name(),
        files,
        today.options(),
        today.stamp(),
        today.approvals(),
        today.reportIds());
  }

  private @Nullable List<Need> needs(Design design) {
    try {
      return Need.of(app.bomChecks().check(design), design.approvals());
    } catch (BadInputException noBom) {
      return null;
    }
  }

  private @Nullable SavedReport newestCheck(Design design) {
    Set<Long> runs = store().designsOfRuns().keySet();
    return design.reportIds().stream()
        .filter(id -> !runs.contains(id))
        .findFirst()
        .flatMap(app.reports()::find)
        .map(app.waivers()::applied)
        .orElse(null);
  }

  private BuildStore store() {
    return new BuildStore(storage.database());
  }
}
