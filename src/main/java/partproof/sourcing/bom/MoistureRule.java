package partproof.sourcing.bom;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import partproof.part.Bounds;
import partproof.part.FloorLife;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Verdict;

/** {@code bom.moisture}: the shortest floor life on the board. */
final class MoistureRule {
  private static final String RULE = "bom.moisture";

  private MoistureRule() {}

  static List<Finding> check(List<Part> parts, Unmatched unmatched) {
    List<Finding> findings = new ArrayList<>();
    parts.stream()
        .flatMap(part -> FloorLife.of(part).map(life -> Map.entry(part, life)).stream())
        .min(Map.Entry.comparingByValue(Comparator.comparingDouble(FloorLife::hours)))
        .ifPresent(
            shortest -> findings.add(shortest(shortest.getKey(), shortest.getValue(), unmatched)));
    for (Part part : parts) {
      if (part.sheet().value("msl.level").equals(Optional.of("6"))) {
        findings.add(
            Finding.of(
                    RULE,
                    part.mpn(),
                    Verdict.UNKNOWN,
                    "At level 6 the floor life stands on the bag's label.")
                .withFix("Bake it before use, and reflow it within the label's time."));
      } else if (FloorLife.of(part).isEmpty()) {
        findings.add(Readings.missing(RULE, part.mpn(), "msl.level"));
      }
    }
    unmatched.gap(RULE).ifPresent(findings::add);
    return findings;
  }

  private static Finding shortest(Part part, FloorLife life, Unmatched unmatched) {
    String basis = life.level().isEmpty() ? "the sheet" : "level " + life.level();
    String message =
        "The shortest floor life is %s: %s, by %s.%s"
            .formatted(life.time(), part.mpn(), basis, unmatched.caveat());
    Finding finding = Finding.of(RULE, "floor life", Verdict.PASS, message).citing(life.evidence());
    return Double.isInfinite(life.hours())
        ? finding
        : finding.measured(life.hours(), Bounds.NONE, null, "h");
  }
}
