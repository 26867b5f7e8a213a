package partproof.sourcing.compare;

import java.util.Optional;
import java.util.function.Predicate;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Part;
import partproof.part.SupplyRange;
import partproof.pixel.PixelDraw;
import partproof.report.Finding;
import partproof.report.Verdict;

/** The substitute's supply range, input threshold and current against the original's. */
final class ElectricalRules {
  static final String SUPPLY = "substitute.supply";
  static final String LOGIC = "substitute.logic";
  static final String CURRENT = "substitute.current";

  private static final double SAME_CURRENT = 1.05;

  private ElectricalRules() {}

  static Finding supply(Pair pair) {
    Predicate<Part> hasRange =
        part -> SupplyRange.of(part).min() != null && SupplyRange.of(part).max() != null;
    if (pair.either(hasRange.negate())) {
      return pair.lacking(SUPPLY, "whole supply range", hasRange);
    }
    Bounds was = SupplyRange.of(pair.original()).limits();
    Bounds now = SupplyRange.of(pair.substitute()).limits();
    Bounds common = was.intersection(now);
    String ranges = "It runs on " + now.describe("V") + ", against " + was.describe("V") + ".";
    Finding finding =
        now.covers(was)
            ? pair.finding(SUPPLY, Verdict.PASS, ranges)
            : common.isOrdered()
                ? pair.finding(SUPPLY, Verdict.WARN, ranges)
                    .withFix("Check that the rail stays within " + common.describe("V") + ".")
                : pair.finding(SUPPLY, Verdict.FAIL, ranges + " No supply serves both.")
                    .withFix("Supply it with " + now.describe("V") + ".");
    return pair.substitute()
        .parameter("electrical.supply")
        .filter(p -> p.reading().bounds().min() != null)
        .or(() -> pair.substitute().parameter("rating.supply"))
        .map(p -> finding.citing(p.reading().mainEvidence()))
        .orElse(finding);
  }

  static Finding logic(Pair pair) {
    return pair.judge(
        LOGIC, "electrical.vih", (was, now) -> threshold(pair, was.bounds(), now.bounds()));
  }

  private static Finding threshold(Pair pair, Bounds was, Bounds now) {
    double before = was.figures().get(0).at(Bounds.USUAL_SUPPLY_VOLTS);
    double after = now.figures().get(0).at(Bounds.USUAL_SUPPLY_VOLTS);
    String levels =
        "On 5 V its input-high threshold is "
            + Figure.format(after)
            + " V, against "
            + Figure.format(before)
            + " V.";
    String check = "Check that the first pixel's data reaches " + Figure.format(after) + " V.";
    if (after > before) {
      return pair.finding(LOGIC, Verdict.WARN, levels)
          .measured(after, Bounds.atMost(before), before - after, "V")
          .withFix(check);
    }
    return now.min() == null && was.min() != null
        ? pair.finding(LOGIC, Verdict.WARN, levels + " But its figure is only typical.")
            .withFix(check)
        : pair.finding(LOGIC, Verdict.PASS, levels);
  }

  static Finding current(Pair pair) {
    Optional<PixelDraw> was = PixelDraw.of(pair.original());
    Optional<PixelDraw> now = PixelDraw.of(pair.substitute());
    if (was.isEmpty() || now.isEmpty()) {
      return pair.lacking(CURRENT, "channel current", part -> PixelDraw.of(part).isPresent());
    }
    double before = was.get().milliamps();
    double after = now.get().milliamps();
    boolean more = after > before * SAME_CURRENT;
    return pair.finding(
            CURRENT,
            more ? Verdict.WARN : Verdict.PASS,
            "A pixel draws up to "
                + Figure.format(after)
                + " mA, against "
                + Figure.format(before)
                + " mA.")
        .withFix(more ? "Check the supply, the tracks and the firmware's current limit." : "")
        .citing(now.get().evidence());
  }
}
