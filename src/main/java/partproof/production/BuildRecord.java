package partproof.production;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.input.Version;
import partproof.json.Json;
import partproof.moisture.SiteSettings;
import partproof.part.Source;
import partproof.render.FindingRow;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Text;

/**
 * What a build was made of, and what was found. Its sentences are finished and its times are ISO
 * 8601 text, so that a stored one reads the same in every release. Only add optional fields.
 *
 * @param verdict the worst of the findings
 * @param verdictAfterWaivers with each waived finding as a warning
 * @param zone the site's, in which its sentences give times
 * @param start of the first placement
 * @param end of the last pass
 * @param files the design's, as they were for the build
 * @param designCheck the design's newest report of its own, which the verdict leaves out
 * @param findings the worst first
 * @param signOff null in a draft
 */
public record BuildRecord(
    String design,
    Verdict verdict,
    Verdict verdictAfterWaivers,
    String zone,
    String start,
    String end,
    List<Source> files,
    @Nullable DesignCheck designCheck,
    List<Fitted> parts,
    List<Run> runs,
    List<Reel> reels,
    List<Found> findings,
    List<Decision> waivers,
    List<Sheet> sheets,
    @Nullable SignOff signOff) {

  /** A saved report. */
  public record DesignCheck(
      long report, Verdict verdict, Verdict verdictAfterWaivers, String filed) {}

  /** A part of the BOM, and the names of the reels that supplied it. */
  public record Fitted(String designators, String part, String revision, List<String> reels) {}

  /**
   * A filed oven run.
   *
   * @param chosen whether the signer chose it, and no reel names it
   * @param window for each limit, the finding with the least margin
   */
  public record Run(
      long report,
      boolean chosen,
      String oven,
      String paste,
      Source log,
      String filed,
      String by,
      List<Found> window) {}

  /**
   * A reel that the build took parts from.
   *
   * @param revision empty if the catalogue lacks its part
   * @param reflowed the time of its last pass; null if none is recorded
   * @param exposureH the most that its parts had on their clock at a pass
   * @param floorLifeH null if it is unlimited or unknown
   */
  public record Reel(
      long id,
      String name,
      String part,
      String revision,
      String lot,
      String dateCode,
      String level,
      @Nullable String reflowed,
      @Nullable Double exposureH,
      @Nullable Double floorLifeH,
      Verdict verdict,
      List<Entry> history) {}

  /** A line of a reel's history. */
  public record Entry(
      long id, String time, String text, String remarks, String by, String entered) {}

  /** A finding. What it has none of is empty; {@code run} is null unless it is an oven run's. */
  public record Found(
      Verdict verdict,
      String rule,
      String subject,
      @Nullable Long run,
      String message,
      String fix,
      String found,
      String limit,
      String margin,
      String evidence,
      String waiver) {
    static Found of(Finding finding, @Nullable Long run) {
      FindingRow row = new FindingRow(finding);
      return new Found(
          finding.verdict(),
          finding.rule(),
          finding.subject(),
          run,
          row.message(),
          row.fix(),
          row.found(),
          row.limit(),
          row.margin(),
          row.evidence(),
          row.waiver());
    }

    public Verdict afterWaiver() {
      return waiver.isEmpty() ? verdict : Verdict.WARN;
    }
  }

  /** A waiver, or the approval of a substitute: who decided, and who entered it. */
  public record Decision(String about, String name, String reason, String by, String entered) {}

  /** A revision that the build was judged against. */
  public record Sheet(String part, String revision, Source document) {}

  /** Names all that a draft says, so that nobody signs what they have not seen. */
  public String version() {
    return Version.of(Map.of("record", Json.tree(signed(null)).toString()));
  }

  public BuildRecord signed(@Nullable SignOff by) {
    return new BuildRecord(
        design,
        verdict,
        verdictAfterWaivers,
        zone,
        start,
        end,
        files,
        designCheck,
        parts,
        runs,
        reels,
        findings,
        waivers,
        sheets,
        by);
  }

  public List<Found> open() {
    return findings.stream().filter(found -> found.verdict() != Verdict.PASS).toList();
  }

  /** One of its times, in its zone. */
  public String show(String time) {
    return SiteSettings.cautious(ZoneId.of(zone)).show(Instant.parse(time));
  }

  /** How the build would be recorded today, where that differs: a sentence each. */
  public List<String> differences(BuildRecord today) {
    List<String> changes = new ArrayList<>();
    for (Found found : today.open()) {
      if (open().stream()
          .noneMatch(
              then ->
                  then.rule().equals(found.rule())
                      && then.subject().equals(found.subject())
                      && then.afterWaiver().compareTo(found.afterWaiver()) >= 0)) {
        changes.add(
            Text.of(
                "production:build_record.now",
                found.subject(),
                found.verdict().label(),
                found.message()));
      }
    }
    Map<Long, String> names = new TreeMap<>();
    Stream.concat(today.reels.stream(), reels.stream())
        .forEach(reel -> names.put(reel.id(), reel.name()));
    names.forEach(
        (id, name) -> {
          if (!entries(id).equals(today.entries(id))) {
            changes.add(Text.of("production:build_record.history_reel_corrected_added", name));
          }
        });
    return changes;
  }

  private List<Long> entries(long reelId) {
    return reels.stream()
        .filter(reel -> reel.id() == reelId)
        .flatMap(reel -> reel.history().stream())
        .map(Entry::id)
        .toList();
  }
}
