package partproof.sourcing.bom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import partproof.part.Bounds;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.References;
import partproof.report.Verdict;
import partproof.text.Message;

/** {@code bom.quantity}: whether the counts agree with the designators. */
final class QuantityRule {
  private static final String RULE = "bom.quantity";

  private QuantityRule() {}

  static List<Finding> check(Bom bom) {
    List<Finding> findings = new ArrayList<>();
    bom.lines().stream()
        .filter(line -> line.fitted() && !line.quantity().isEmpty())
        .forEach(
            line ->
                count(line)
                    .ifPresent(
                        f ->
                            findings.add(
                                f.withRefs(line.designators()).at(bom.file(), line.textLine()))));
    findings.addAll(repeats(bom));
    if (bom.lines().stream().allMatch(line -> line.designators().isEmpty())) {
      findings.add(
          Finding.of(
                  RULE,
                  "BOM",
                  Verdict.UNKNOWN,
                  Message.of("sourcing.bom:quantity_rule.list_no_designators_so"))
              .withFix(Message.of("sourcing.bom:quantity_rule.export_bom_from_design"))
              .lacking(Missing.Kind.INPUT, "designators"));
    } else {
      bom.lines().stream()
          .filter(
              line -> line.fitted() && line.quantity().isEmpty() && line.designators().isEmpty())
          .forEach(line -> findings.add(uncounted(line).at(bom.file(), line.textLine())));
    }
    if (findings.isEmpty()) {
      boolean stated = bom.lines().stream().anyMatch(line -> !line.quantity().isEmpty());
      Message message =
          stated
              ? Message.of("sourcing.bom:quantity_rule.quantities_agree_designators_no")
              : Message.of("sourcing.bom:quantity_rule.no_designator_listed_twice");
      findings.add(Finding.of(RULE, "BOM", Verdict.PASS, message));
    }
    return findings;
  }

  private static Finding uncounted(BomLine line) {
    return Finding.of(
            RULE,
            line.label(),
            Verdict.UNKNOWN,
            Message.of("sourcing.bom:quantity_rule.uncounted", line.name()))
        .withFix(Message.of("sourcing.bom:quantity_rule.give_designators_remove_row"))
        .lacking(Missing.Kind.INPUT, "designators");
  }

  private static Optional<Finding> count(BomLine line) {
    int listed = line.designators().size();
    if (line.statedCount().isEmpty()) {
      return Optional.of(
          Finding.of(
                  RULE,
                  line.label(),
                  Verdict.UNKNOWN,
                  Message.of("sourcing.bom:quantity_rule.no_count", line.quantity(), line.place()))
              .withFix(Message.of("sourcing.bom:quantity_rule.write_whole_number_without"))
              .lacking(Missing.Kind.INPUT, "quantity"));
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
                Message.of("sourcing.bom:quantity_rule.miscounted", stated, listed, line.place()))
            .measured(stated, Bounds.typical(listed), null, "")
            .withFix(
                Message.of("sourcing.bom:quantity_rule.set_quantity_correct_designators", listed)));
  }

  private static List<Finding> repeats(Bom bom) {
    Map<Message, List<String>> byPlaces = new LinkedHashMap<>();
    Map<Message, Integer> lastLines = new HashMap<>();
    bom.byDesignator()
        .forEach(
            (designator, lines) -> {
              List<String> places =
                  lines.stream().filter(BomLine::fitted).map(BomLine::place).toList();
              if (places.size() > 1 && !lines.stream().allMatch(BomLine::isNoPart)) {
                Message where = Message.all(places.stream().distinct().toList());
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
                        Message.of("sourcing.bom:quantity_rule.repeated", entry.getKey()))
                    .withFix(Message.of("sourcing.bom:quantity_rule.list_each_designator_once"))
                    .withRefs(entry.getValue())
                    .at(bom.file(), lastLines.getOrDefault(entry.getKey(), 0)))
        .toList();
  }
}
