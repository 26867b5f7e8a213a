package partproof.sourcing.bom;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.json.Json;
import partproof.part.FloorLife;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.reflow.ReflowWindow;
import partproof.report.Coverage;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.text.Message;

/** A BOM held against the catalogue. */
public final class BomCheck {
  private final Bom bom;
  private final Lookup lookup;
  private final Matches matches;
  private final List<Substitute> substitutes;

  /** A substitute counts only while its original is on the BOM. */
  public BomCheck(Bom bom, Lookup lookup, List<Substitute> approved) {
    this.bom = bom;
    this.lookup = lookup;
    matches = new Matches(Match.all(bom, lookup));
    substitutes = approved.stream().filter(s -> uses(s.approval().original())).toList();
  }

  public Bom bom() {
    return bom;
  }

  public List<Match> matches() {
    return matches.all();
  }

  /** The designators that a part is fitted at. */
  public List<String> refsOf(Part part) {
    return matches.refsOf(part);
  }

  /** The substitutes that are approved for a part of the BOM. */
  public List<Substitute> substitutesFor(Part original) {
    return substitutes.stream()
        .filter(it -> it.approval().original().equals(original.mpn()))
        .toList();
  }

  /** Whether an approved substitute can take this part's place. */
  public Finding compare(Part original, Substitute substitute) {
    return substitute
        .finding(lookup.compare(original, substitute.part()))
        .withRefs(matches.refsOf(original));
  }

  /** Whether a fitted line is matched to the part with this number. */
  public boolean uses(String mpn) {
    return matches.parts().anyMatch(part -> part.chosen().mpn().equals(mpn));
  }

  /** Every part that may be on the board: those matched, then the approved substitutes. */
  public List<Part> parts() {
    return revisions().stream().map(Revisions::chosen).toList();
  }

  /** As {@link #parts}, with the other revisions of those matched. */
  public List<Revisions> revisions() {
    // By reference, which is much quicker to compare than a whole sheet.
    Map<String, Revisions> first = new LinkedHashMap<>();
    Stream.concat(
            matches.parts(), substitutes.stream().map(s -> new Revisions(s.part(), List.of())))
        .forEach(part -> first.putIfAbsent(part.chosen().reference(), part));
    return List.copyOf(first.values());
  }

  /**
   * For a check of an oven: an unknown for each reflowed line that has neither a part nor the
   * standard's limits, and one for all such passives.
   */
  public List<Finding> uncovered(String rule) {
    List<Finding> findings = new ArrayList<>();
    Matches open = assembly(List.of()).withoutStandIns();
    for (Match match : open.unmatched()) {
      if (!match.isPlainPassive()) {
        findings.add(
            match
                .withMissing(
                    Finding.of(rule, match.line().label(), Verdict.UNKNOWN, match.reason()))
                .adding(Message.of("sourcing.bom:bom_check.not_checked"))
                .withFix(
                    match.offered().isEmpty()
                        ? Message.of("sourcing.bom:bom_check.import_datasheet_correct_line")
                        : Message.of(
                            "sourcing.bom:bom_check.if_write_bom", Message.either(match.offered())))
                .withRefs(match.line().designators())
                .at(bom.file(), match.line().textLine()));
      }
    }
    List<Match> passives = open.passives();
    if (!passives.isEmpty()) {
      findings.add(
          Finding.of(
                  rule,
                  "passives",
                  Verdict.UNKNOWN,
                  Message.of(
                      "sourcing.bom:bom_check.not_catalogue_so_their", Matches.labels(passives)))
              .withFix(Message.of("sourcing.bom:bom_check.import_their_datasheets_waive"))
              .lacking(Missing.Kind.SHEET, Missing.PASSIVES)
              .withRefs(Matches.refs(passives))
              .at(bom.file(), 0));
    }
    unread().forEach(finding -> findings.add(finding.at(bom.file(), 0)));
    return findings;
  }

  /** A line without designators is known by its place. */
  public Coverage coverage() {
    return new Coverage(
        matches.all().stream()
            .filter(match -> match.part() != null)
            .mapToInt(match -> Math.max(1, match.line().placements()))
            .sum(),
        Matches.refsOrPlaces(matches.unmatched()));
  }

  /** {@code board} is empty unless the board's own file is at hand. */
  public Assembly assembly(List<Assembly.Placed> board) {
    return new Assembly(matches.all(), substitutes.stream().map(Substitute::part).toList(), board);
  }

  public Report report() {
    return report(List.of());
  }

  /** The board's components count for the reflow window and the floor life. */
  public Report report(List<Assembly.Placed> board) {
    List<Part> parts = parts();

    Assembly fitted = assembly(board);
    Report assembly = fitted.report();
    List<Finding> findings = new ArrayList<>(assembly.findings());
    findings.addAll(QuantityRule.check(bom));
    findings.addAll(PartRule.check(bom.file(), matches.without(fitted.needingNoSheet())));
    findings.addAll(PartRule.sharedCodes(bom.file(), matches.all(), lookup));
    findings.addAll(ValueRule.check(bom));
    for (Match match : matches.all()) {
      if (match.part() != null) {
        PackageRule.check(match.line(), match.part().chosen())
            .ifPresent(f -> findings.add(f.at(bom.file(), match.line().textLine())));
      }
    }
    matches.parts().forEach(part -> findings.addAll(stricterRevisions(part)));
    for (Substitute substitute : substitutes) {
      matches
          .parts()
          .map(Revisions::chosen)
          .filter(part -> part.mpn().equals(substitute.approval().original()))
          .forEach(original -> findings.add(compare(original, substitute)));
    }
    findings.addAll(unread());
    findings.replaceAll(f -> f.location() == null ? f.at(bom.file(), 0) : f);
    return new Report(
        Json.tree(BomRead.of(this)).setAll((ObjectNode) assembly.read()),
        parts.stream().map(Part::reference).toList(),
        findings);
  }

  private List<Finding> stricterRevisions(Revisions part) {
    Part used = part.chosen();
    return part.others().stream()
        .filter(
            other ->
                hours(other) < hours(used) || ReflowWindow.peak(other) < ReflowWindow.peak(used))
        .map(
            other ->
                Finding.of(
                        "part.revision",
                        used.mpn(),
                        Verdict.WARN,
                        Message.of(
                            "sourcing.bom:bom_check.revision_used_revision_sets",
                            used.revision(),
                            other.revision()))
                    .withFix(
                        Message.of("sourcing.bom:bom_check.find_out_which_you", other.reference()))
                    .withRefs(matches.refsOf(used)))
        .toList();
  }

  private static double hours(Part part) {
    return FloorLife.of(part).map(FloorLife::hours).orElse(Double.POSITIVE_INFINITY);
  }

  /** Warnings of the sheets, rows and marks that were not read. */
  public List<Finding> unread() {
    return Stream.of(skipped(), unclearMarks(), onlyVariant()).flatMap(Optional::stream).toList();
  }

  private Optional<Finding> unclearMarks() {

    return Optional.of(
            Finding.of(
                    "bom.skipped",
                    "DNP marks",
                    Verdict.WARN,
                    Message.of("sourcing.bom:bom_check.unclear_marks", bom.unclearMarks()))
                .withFix(Message.of("sourcing.bom:bom_check.write_dnp_part_not")))
        .filter(finding -> !bom.unclearMarks().isEmpty());
  }

  /** A variant that fits every part may have an empty column, which tells nothing. */
  private Optional<Finding> onlyVariant() {

    return Optional.of(
            Finding.of(
                    "bom.skipped",
                    "variants",
                    Verdict.WARN,
                    Message.of("sourcing.bom:bom_check.only_variant", bom.choices().variant()))
                .withFix(Message.of("sourcing.bom:bom_check.board_fits_every_part")))
        .filter(finding -> bom.variants().size() == 1)
        .filter(finding -> bom.lines().stream().anyMatch(line -> !line.fitted()));
  }

  private Optional<Finding> skipped() {
    List<Message> notes = new ArrayList<>();
    if (!bom.skippedSheets().isEmpty()) {
      notes.add(
          Message.of(
              "sourcing.bom:bom_check.read_sheet_skipped", bom.sheet(), bom.skippedSheets()));
    }
    if (!bom.skippedRows().isEmpty()) {
      notes.add(Message.of("sourcing.bom:bom_check.not_read_parts", bom.skippedRows()));
    }
    return notes.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Finding.of("bom.skipped", "BOM", Verdict.WARN, Message.sentences(notes))
                .withFix(Message.of("sourcing.bom:bom_check.make_sure_no_part")));
  }
}
