package partproof.sourcing.bom;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import partproof.part.Bounds;
import partproof.part.FloorLife;
import partproof.part.Key;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Readings;
import partproof.report.Verdict;
import partproof.text.Message;

/** {@code bom.moisture}: the shortest floor life on the board. */
final class MoistureRule {
  private static final String RULE = "bom.moisture";

  private MoistureRule() {}

  /** The parts that are {@code unlevelled} seldom have a level, so their silence only warns. */
  static List<Finding> check(List<Part> parts, Matches matches, Predicate<Part> unlevelled) {
    List<Finding> findings = new ArrayList<>();
    List<String> silent =
        parts.stream()
            .filter(part -> FloorLife.of(part).isEmpty())
            .map(Part::mpn)
            .distinct()
            .toList();
    parts.stream()
        .flatMap(part -> FloorLife.of(part).map(life -> Map.entry(part, life)).stream())
        .min(Map.Entry.comparingByValue(Comparator.comparingDouble(FloorLife::hours)))
        .ifPresent(
            shortest ->
                findings.add(shortest(shortest.getKey(), shortest.getValue(), silent, matches)));
    for (Part part : parts) {
      if (part.sheet().value(Key.MSL_LEVEL).equals(Optional.of("6"))) {
        findings.add(
            Finding.of(
                    RULE,
                    part.mpn(),
                    Verdict.UNKNOWN,
                    Message.of("sourcing.bom:moisture_rule.level_floor_life_stands"))
                .withFix(Message.of("sourcing.bom:moisture_rule.bake_before_use_reflow"))
                .lacking(Missing.Kind.VALUE, Key.MSL_FLOOR_LIFE.id())
                .withRefs(matches.refsOf(part)));
      } else if (FloorLife.of(part).isEmpty() && unlevelled.test(part)) {
        findings.add(
            Finding.of(
                    RULE,
                    part.mpn(),
                    Verdict.WARN,
                    Message.of("sourcing.bom:moisture_rule.sheet_gives_no_moisture"))
                .withFix(Message.of("sourcing.bom:moisture_rule.if_bag_moisture_label"))
                .withRefs(matches.refsOf(part)));
      } else if (FloorLife.of(part).isEmpty()) {
        findings.add(
            Readings.missing(RULE, part.mpn(), Key.MSL_LEVEL).withRefs(matches.refsOf(part)));
      }
    }
    matches.gap(RULE).ifPresent(findings::add);
    return findings;
  }

  private static Finding shortest(Part part, FloorLife life, List<String> silent, Matches matches) {
    Message message =
        life.level().isEmpty()
            ? Message.of("sourcing.bom:moisture_rule.shortest_by_sheet", life.time(), part.mpn())
            : Message.of(
                "sourcing.bom:moisture_rule.shortest_by_level",
                life.time(),
                part.mpn(),
                life.level());
    Finding finding =
        Finding.of(RULE, "floor life", Verdict.PASS, message)
            .adding(
                silent.isEmpty()
                    ? Message.NONE
                    : Message.of("sourcing.bom:window_rule.not_stated", silent))
            .adding(matches.caveat())
            .withRefs(matches.refsOf(part))
            .citing(life.evidence());
    return Double.isInfinite(life.hours())
        ? finding
        : finding.measured(life.hours(), Bounds.NONE, null, "h");
  }
}
