package partproof.sourcing.bom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import partproof.part.Bounds;
import partproof.report.Finding;
import partproof.report.References;
import partproof.report.Verdict;

/** {@code bom.quantity}: whether the counts agree with the designators. */
final class QuantityRule {
  private static final String RULE = "bom.quantity";

  private QuantityRule() {}

  static List<Finding> check(Bom bom) {
    List<Finding> findings = new ArrayList<>();
    bom.lines().stream()
        .filter(line -> line.fitted() && !line.quantity().isEmpty())
        .forEach(
            line -> count(line).ifPresent(f -> findings.add(f.at(bom.file(), line.textLine()))));
    findings.addAll(repeats(bom));
    if (bom.lines().stream().allMatch(line -> line.designators().isEmpty())) {
      findings.add(
          Finding.of(
                  RULE,
                  "BOM",
                  Verdict.UNKNOWN,
                  "The list has no designators, so its quantities were not checked.")
              .withFix("Export the BOM from the design, or add a column Designator."));
    } else {
      bom.lines().stream()
          .filter(
              line -> line.fitted() && line.quantity().isEmpty() && line.designators().isEmpty())
          .forEach(line -> findings.add(uncounted(line).at(bom.file(), line.textLine())));
    }
    if (findings.isEmpty()) {
      boolean stated = bom.lines().stream().anyMatch(line -> !line.quantity().isEmpty());
      String message =
          stated
              ? "The quantities agree with the designators, and no designator is listed twice."
              : "No designator is listed twice. The BOM gives no quantities, so they were counted.";
      findings.add(Finding.of(RULE, "BOM", Verdict.PASS, message));
    }
    return findings;
  }

  private static Finding uncounted(BomLine line) {
    return Finding.of(
            RULE,
            line.label(),
            Verdict.UNKNOWN,
            "\"%s\" has neither designators nor a quantity. It was taken as fitted."
                .formatted(line.name()))
        .withFix("Give its designators, or remove the row.");
  }

  private static Optional<Finding> count(BomLine line) {
    int listed = line.designators().size();
    if (line.statedCount().isEmpty()) {
      return Optional.of(
          Finding.of(
                  RULE,
                  line.label(),
                  Verdict.UNKNOWN,
                  "The quantity \"%s\" (%s) is not a plain count, so the designators were counted."
                      .formatted(line.quantity(), line.place()))
              .withFix("Write a whole number, without separators."));
    }
    int stated = line.placements();
    if (listed == 0 || stated == listed) {
      return Optional.empty();
    }
    // Too many may be spares, or several boards. Too few leaves pads empty.
    Verdict verdict = stated < listed ? Verdict.FAIL : Verdict.WARN;
    return Optional.of(
        Finding.of(
                RULE,
                line.label(),
                verdict,
                "The quantity is %s, but the designators count %s (%s)."
                    .formatted(stated, listed, line.place()))
            .measured(stated, Bounds.typical(listed), null, "")
            .withFix("Set the quantity to " + listed + ", or correct the designators."));
  }

  private static List<Finding> repeats(Bom bom) {
    Map<String, List<String>> byPlaces = new LinkedHashMap<>();
    Map<String, Integer> lastLines = new HashMap<>();
    bom.byDesignator()
        .forEach(
            (designator, lines) -> {
              List<String> places =
                  lines.stream().filter(BomLine::fitted).map(BomLine::place).toList();
              if (places.size() > 1) {
                String where = places.stream().distinct().collect(Collectors.joining(" and "));
                byPlaces.computeIfAbsent(where, k -> new ArrayList<>()).add(designator);
                lines.stream()
                    .filter(BomLine::fitted)
                    .forEach(line -> lastLines.put(where, line.textLine()));
              }
            });
    return byPlaces.entrySet().stream()
        .map(
            entry ->
                Finding.of(
                        RULE,
                        References.describe(entry.getValue()),
                        Verdict.WARN,
                        "Listed more than once: " + entry.getKey() + ".")
                    .withFix("List each designator once, and give each board a BOM of its own.")
                    .at(bom.file(), lastLines.getOrDefault(entry.getKey(), 0)))
        .toList();
  }
}
