package partproof.production;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.moisture.SiteSettings;
import partproof.part.Part;
import partproof.part.Stamp;
import partproof.report.Finding;
import partproof.report.SavedReport;
import partproof.report.SavedWaiver;
import partproof.report.Verdict;
import partproof.report.Waiver;
import partproof.sourcing.bom.Approval;
import partproof.sourcing.bom.Design;
import partproof.text.Audience;
import partproof.text.Medium;
import partproof.text.Message;
import partproof.text.Text;
import partproof.tracking.ReelData;
import partproof.tracking.ReelEntry;
import partproof.tracking.UsedReel;

/**
 * All that a build's record is made from.
 *
 * @param design null if none is saved under the name; its files are those of the build's time
 * @param needs null if the design has no BOM that can be read
 * @param designCheck with its waivers applied
 * @param reels never empty
 */
public record Draft(
    String name,
    @Nullable Design design,
    @Nullable List<Need> needs,
    @Nullable SavedReport designCheck,
    List<Oven> runs,
    List<UsedReel> reels,
    SiteSettings site) {
  /**
   * A filed run.
   *
   * @param saved with its waivers applied
   * @param chosen whether the signer chose it, and no reel names it
   * @param waivers those that stand
   * @param outdated its parts whose reflow limits have changed since
   * @param supersedes earlier reports on the same log, which the reels' events name
   */
  public record Oven(
      SavedReport saved,
      boolean chosen,
      List<SavedWaiver> waivers,
      List<String> outdated,
      List<SavedReport> supersedes) {}

  /** Worded as on a page, so that it has one version whoever asks for it. */
  public BuildRecord record() {
    return Audience.current().on(Medium.PAGE).during(this::write);
  }

  private BuildRecord write() {
    List<BuildRecord.Found> findings = new ArrayList<>();
    BuildRules.check(this).forEach(finding -> findings.add(BuildRecord.Found.of(finding, null)));
    List<BuildRecord.Reel> rows = new ArrayList<>();
    for (UsedReel reel : reels) {
      List<Finding> own =
          Stream.concat(BuildRules.check(this, reel).stream(), reel.findings().stream()).toList();
      own.forEach(finding -> findings.add(BuildRecord.Found.of(finding, null)));
      rows.add(row(reel, own));
    }
    for (Oven run : runs) {
      run.saved()
          .report()
          .findings()
          .forEach(finding -> findings.add(BuildRecord.Found.of(finding, run.saved().id())));
    }
    findings.sort(
        Comparator.comparing(BuildRecord.Found::verdict)
            .thenComparing(BuildRecord.Found::afterWaiver)
            .reversed());
    List<Instant> times =
        reels.stream().flatMap(reel -> reel.uses().stream()).map(ReelEntry::time).toList();
    return new BuildRecord(
        name,
        worst(findings.stream().map(BuildRecord.Found::verdict)),
        worst(findings.stream().map(BuildRecord.Found::afterWaiver)),
        site.zone().getId(),
        Collections.min(times).toString(),
        Collections.max(times).toString(),
        design == null ? List.of() : List.copyOf(new TreeMap<>(design.files()).values()),
        designCheck == null
            ? null
            : new BuildRecord.DesignCheck(
                designCheck.id(),
                designCheck.report().verdict(),
                designCheck.report().verdictAfterWaivers(),
                designCheck.stamp().when().toString()),
        needs == null ? List.of() : needs.stream().map(this::fitted).toList(),
        runs.stream().map(Draft::run).toList(),
        rows,
        findings,
        decisions(),
        parts().stream()
            .map(part -> new BuildRecord.Sheet(part.mpn(), part.revision(), part.source()))
            .distinct()
            .toList(),
        null);
  }

  /** The revisions that were used, those of the runs with the values that they had then. */
  public List<Part> parts() {
    Stream<Part> ofRuns = runs.stream().map(Oven::saved).flatMap(Draft::judged);
    Stream<Part> ofReels = reels.stream().flatMap(reel -> Stream.ofNullable(reel.part()));
    Stream<Part> ofBom =
        needs == null
            ? Stream.empty()
            : needs.stream().flatMap(need -> Stream.ofNullable(need.part()));
    Map<String, Part> first = new LinkedHashMap<>();
    Stream.of(ofRuns, ofReels, ofBom)
        .flatMap(some -> some)
        .forEach(part -> first.putIfAbsent(part.reference(), part));
    return List.copyOf(first.values());
  }

  /** A report also keeps the other revisions of its parts. */
  public static Stream<Part> judged(SavedReport run) {
    return run.parts().stream().filter(part -> run.report().parts().contains(part.reference()));
  }

  List<UsedReel> supplying(Need need) {
    return reels.stream()
        .filter(reel -> need.takes(reel.reel().data().part(), reel.part()))
        .toList();
  }

  private BuildRecord.Fitted fitted(Need need) {
    return new BuildRecord.Fitted(
        need.designators(),
        need.name(),
        revision(need.part()),
        supplying(need).stream().map(reel -> reel.reel().name()).toList());
  }

  private static BuildRecord.Run run(Oven oven) {
    SavedReport saved = oven.saved();
    Comparator<Finding> tightest =
        Comparator.comparing(Finding::verdict)
            .reversed()
            .thenComparing(Finding::margin, Comparator.nullsLast(Comparator.naturalOrder()));
    Map<String, Finding> window = new LinkedHashMap<>();
    saved.report().findings().stream()
        .filter(finding -> finding.found() instanceof Double && !finding.limit().isEmpty())
        .forEach(
            finding ->
                window.merge(
                    finding.rule(),
                    finding,
                    (one, other) -> tightest.compare(one, other) <= 0 ? one : other));
    return new BuildRecord.Run(
        saved.id(),
        oven.chosen(),
        saved.options().getOrDefault("oven", ""),
        saved.options().getOrDefault("paste", ""),
        saved.inputs().get(0),
        saved.stamp().when().toString(),
        saved.stamp().who(),
        window.values().stream()
            .map(finding -> BuildRecord.Found.of(finding, saved.id()))
            .toList());
  }

  private static BuildRecord.Reel row(UsedReel used, List<Finding> findings) {
    ReelData data = used.reel().data();
    return new BuildRecord.Reel(
        used.reel().id(),
        data.name(),
        data.part(),
        revision(used.part()),
        data.lot(),
        data.dateCode(),
        used.judged().check().level(),
        used.reflows().stream()
            .map(ReelEntry::time)
            .max(Comparator.naturalOrder())
            .map(Instant::toString)
            .orElse(null),
        used.exposure(),
        used.judged().status().finiteFloorLife(),
        worst(findings.stream().map(Finding::verdict)),
        used.history().stream()
            .map(
                entry ->
                    new BuildRecord.Entry(
                        entry.id(),
                        entry.time().toString(),
                        entry.describe(),
                        Message.clauses(used.reel().remarks(entry)).text(),
                        entry.stamp().who(),
                        entry.stamp().when().toString()))
            .toList());
  }

  private List<BuildRecord.Decision> decisions() {
    List<BuildRecord.Decision> all = new ArrayList<>();
    for (UsedReel reel : reels) {
      for (ReelEntry use : reel.uses()) {
        Waiver waiver = use.requireEvent().waiver();
        if (waiver != null) {
          all.add(
              decision(
                  Text.of(
                      "production:draft.reel",
                      reel.reel().name(),
                      use.waived().isEmpty() ? use.describe() : use.waived()),
                  waiver.name(),
                  waiver.reason(),
                  use.stamp()));
        }
      }
    }
    for (Oven run : runs) {
      for (SavedWaiver saved : run.waivers()) {
        all.add(
            decision(
                Text.of(
                    "production:draft.run",
                    run.saved().id(),
                    saved.finding().subject(),
                    saved.finding().message()),
                saved.waiver().name(),
                saved.waiver().reason(),
                saved.stamp()));
      }
    }
    for (Approval approval : design == null ? List.<Approval>of() : design.approvals()) {
      if (approval.stands()) {
        Approval.Signature given = approval.given();
        all.add(
            decision(
                Text.of(
                    "production:draft.approved_place", approval.substitute(), approval.original()),
                given.name(),
                given.reason(),
                given.stamp()));
      }
    }
    return all;
  }

  private static BuildRecord.Decision decision(
      String about, String name, String reason, Stamp stamp) {
    return new BuildRecord.Decision(about, name, reason, stamp.who(), stamp.when().toString());
  }

  private static String revision(@Nullable Part part) {
    return part == null ? "" : part.revision();
  }

  private static Verdict worst(Stream<Verdict> verdicts) {
    return verdicts.reduce(Verdict::worse).orElse(Verdict.UNKNOWN);
  }
}
