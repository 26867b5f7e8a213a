package partproof.sourcing.bom;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.part.FloorLife;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.reflow.ReflowWindow;
import partproof.report.Coverage;
import partproof.report.Finding;
import partproof.report.References;
import partproof.report.Report;
import partproof.report.Verdict;

/** A BOM held against the catalogue. */
public final class BomCheck {
  private final Bom bom;
  private final Lookup lookup;
  private final List<Match> matches;
  private final List<Substitute> substitutes;

  /** A substitute counts only while its original is on the BOM. */
  public BomCheck(Bom bom, Lookup lookup, List<Substitute> approved) {
    this.bom = bom;
    this.lookup = lookup;
    matches = Match.all(bom, lookup);
    substitutes = approved.stream().filter(s -> uses(s.approval().original())).toList();
  }

  public Bom bom() {
    return bom;
  }

  public List<Match> matches() {
    return matches;
  }

  /** Whether a fitted line is matched to the part with this number. */
  public boolean uses(String mpn) {
    return matched().anyMatch(part -> part.chosen().mpn().equals(mpn));
  }

  /** Every part that may be on the board: those matched, then the approved substitutes. */
  public List<Part> parts() {
    return revisions().stream().map(Revisions::chosen).toList();
  }

  /** As {@link #parts}, with the other revisions of those matched. */
  public List<Revisions> revisions() {
    return distinct(
        Stream.concat(
            matched(), substitutes.stream().map(s -> new Revisions(s.part(), List.of()))));
  }

  /** By reference, which is much quicker to compare than a whole sheet. */
  private static List<Revisions> distinct(Stream<Revisions> parts) {
    Map<String, Revisions> first = new LinkedHashMap<>();
    parts.forEach(part -> first.putIfAbsent(part.chosen().reference(), part));
    return List.copyOf(first.values());
  }

  /**
   * For another check of {@link #parts}: each fitted line that it misses, with the passives as one.
   */
  public List<Finding> uncovered(String rule) {
    List<Finding> findings = new ArrayList<>();
    for (Match match : matches) {
      if (match.line().fitted() && match.part() == null && !match.isPlainPassive()) {
        findings.add(
            Finding.of(
                    rule,
                    PartRule.labels(List.of(match)),
                    Verdict.UNKNOWN,
                    match.reason() + " Its limits were not checked.")
                .withFix(
                    match.offered().isEmpty()
                        ? "Import its datasheet, or correct the line."
                        : "If it is "
                            + String.join(" or ", match.offered())
                            + ", write that in the BOM.")
                .at(bom.file(), match.line().textLine()));
      }
    }
    List<Match> passives = matches.stream().filter(Match::isPlainPassive).toList();
    if (!passives.isEmpty()) {
      findings.add(
          Finding.of(
                  rule,
                  "passives",
                  Verdict.UNKNOWN,
                  "Not in the catalogue, so their limits were not checked: "
                      + PartRule.labels(passives)
                      + ".")
              .withFix(
                  "Import their datasheets, or waive this. Electrolytic and film capacitors often bear the least heat.")
              .at(bom.file(), 0));
    }
    unread().forEach(finding -> findings.add(finding.at(bom.file(), 0)));
    return findings;
  }

  /** A line without designators is known by its place. */
  public Coverage coverage() {
    return new Coverage(
        matches.stream()
            .filter(match -> match.part() != null)
            .mapToInt(match -> Math.max(1, match.line().placements()))
            .sum(),
        PartRule.designators(
            matches.stream()
                .filter(match -> match.line().fitted() && match.part() == null)
                .toList()));
  }

  public Report report() {
    List<Part> parts = parts();
    Unmatched unmatched = new Unmatched(matches);
    List<Finding> findings = new ArrayList<>(MoistureRule.check(parts, unmatched));
    findings.addAll(WindowRule.check(parts, unmatched));
    findings.addAll(QuantityRule.check(bom));
    findings.addAll(PartRule.check(bom.file(), matches));
    findings.addAll(PartRule.sharedCodes(bom.file(), matches, lookup));
    for (Match match : matches) {
      if (match.part() != null) {
        PackageRule.check(match.line(), match.part().chosen())
            .ifPresent(f -> findings.add(f.at(bom.file(), match.line().textLine())));
      }
    }
    distinct(matched()).forEach(part -> findings.addAll(stricterRevisions(part)));
    for (Substitute substitute : substitutes) {
      distinct(
              matched()
                  .filter(part -> part.chosen().mpn().equals(substitute.approval().original())))
          .forEach(original -> findings.add(substitute.against(original.chosen())));
    }
    findings.addAll(unread());
    findings.replaceAll(f -> f.location() == null ? f.at(bom.file(), 0) : f);
    return new Report(read(), parts.stream().map(Part::reference).toList(), findings);
  }

  private Stream<Revisions> matched() {
    return matches.stream().flatMap(match -> Stream.ofNullable(match.part()));
  }

  private static List<Finding> stricterRevisions(Revisions part) {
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
                        "Revision %s was used. Revision %s sets a stricter floor life or peak."
                            .formatted(used.revision(), other.revision()))
                    .withFix(
                        "Find out which you have; "
                            + other.reference()
                            + " in the BOM selects that one."))
        .toList();
  }

  private static double hours(Part part) {
    return FloorLife.of(part).map(FloorLife::hours).orElse(Double.POSITIVE_INFINITY);
  }

  private List<Finding> unread() {
    return Stream.of(skipped(), unclearMarks(), onlyVariant()).flatMap(Optional::stream).toList();
  }

  private Optional<Finding> unclearMarks() {
    String message = "Not understood, so these lines count as fitted: %s.";
    return Optional.of(
            Finding.of(
                    "bom.skipped",
                    "DNP marks",
                    Verdict.WARN,
                    message.formatted(String.join(", ", bom.unclearMarks())))
                .withFix("Write DNP for a part that is not fitted, and nothing for one that is."))
        .filter(finding -> !bom.unclearMarks().isEmpty());
  }

  /** A variant that fits every part may have an empty column, which tells nothing. */
  private Optional<Finding> onlyVariant() {
    String message = "%s is the only variant that was found, and was followed.";
    return Optional.of(
            Finding.of(
                    "bom.skipped",
                    "variants",
                    Verdict.WARN,
                    message.formatted(bom.choices().variant()))
                .withFix("For a board that fits every part, ignore its column with --map."))
        .filter(finding -> bom.variants().size() == 1)
        .filter(finding -> bom.lines().stream().anyMatch(line -> !line.fitted()));
  }

  private Optional<Finding> skipped() {
    List<String> notes = new ArrayList<>();
    if (!bom.skippedSheets().isEmpty()) {
      notes.add(
          "Read the sheet "
              + bom.sheet()
              + ", and skipped "
              + String.join(", ", bom.skippedSheets())
              + ".");
    }
    if (!bom.skippedRows().isEmpty()) {
      notes.add("Not read as parts: " + String.join(", ", bom.skippedRows()) + ".");
    }
    return notes.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Finding.of("bom.skipped", "BOM", Verdict.WARN, String.join(" ", notes))
                .withFix("Make sure that no part of this board stands only there."));
  }

  private ObjectNode read() {
    ObjectNode read = JsonNodeFactory.instance.objectNode();
    read.put("lines", bom.lines().size()).put("placements", bom.placements());
    coverage().addTo(read);
    if (!bom.sheet().isEmpty()) {
      read.put("sheet", bom.sheet());
      bom.skippedSheets().forEach(read.putArray("skipped_sheets")::add);
    }
    bom.describeIn(read);
    read.set("columns", bom.columns().json());
    ArrayNode items = read.putArray("items");
    for (Match match : matches) {
      BomLine line = match.line();
      ObjectNode item = items.addObject().put("place", line.place());
      item.put("designators", References.describe(line.designators()));
      item.put("quantity", line.placements()).put("name", line.name());
      item.put("footprint", line.footprint()).put("match", match.state().label());
      line.orderCodes().forEach(item.putArray("order_codes")::add);
      match.offered().forEach(item.putArray("offered")::add);
      if (match.part() != null) {
        item.put("part", match.part().chosen().reference());
      }
    }
    return read;
  }
}
