package partproof.sourcing.compare;

import java.util.function.Predicate;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.SupplyRange;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.sourcing.compare.Assessment.Concern;
import partproof.text.Message;

/** The substitute's supply range, input threshold and function against the original's. */
public final class ElectricalRules {
  private static final String SUPPLY = "substitute.supply";
  private static final String LOGIC = "substitute.logic";
  private static final String FUNCTION = "substitute.function";

  private ElectricalRules() {}

  public static Assessment supply(Pair pair) {
    return new Assessment(
        checkSupply(pair).breaks(), Concern.BOARD, Message.of("sourcing.compare:topic.supply"));
  }

  public static Assessment logic(Pair pair) {
    return new Assessment(
        pair.judge(
            LOGIC, Key.ELECTRICAL_VIH, (was, now) -> threshold(pair, was.bounds(), now.bounds())),
        Concern.NONE,
        Message.of("sourcing.compare:topic.logic"));
  }

  /** For a category that has no rules of its own, so that it is never called a drop-in. */
  public static Assessment function(Pair pair) {
    Finding finding =
        pair.finding(
                FUNCTION,
                Verdict.UNKNOWN,
                Message.of("sourcing.compare:electrical_rules.function_not_compared"))
            .withFix(Message.of("sourcing.compare:electrical_rules.compare_their_functions_sheets"))
            .lacking(Missing.Kind.INPUT, "function");
    return new Assessment(finding, Concern.NONE, Message.of("sourcing.compare:topic.function"));
  }

  private static Finding checkSupply(Pair pair) {
    Predicate<Part> hasRange =
        part -> SupplyRange.of(part).min() != null && SupplyRange.of(part).max() != null;
    if (pair.either(hasRange.negate())) {
      return pair.lacking(
          SUPPLY,
          Message.of("sourcing.compare:electrical_rules.whole_supply_range"),
          Key.ELECTRICAL_SUPPLY,
          hasRange);
    }
    Bounds was = SupplyRange.of(pair.original()).limits();
    Bounds now = SupplyRange.of(pair.substitute()).limits();
    Bounds common = was.intersection(now);
    Message ranges =
        Message.of(
            "sourcing.compare:electrical_rules.runs_against", now.describe("V"), was.describe("V"));
    Finding finding =
        now.covers(was)
            ? pair.finding(SUPPLY, Verdict.PASS, ranges)
            : common.isOrdered()
                ? pair.finding(SUPPLY, Verdict.WARN, ranges)
                    .withFix(
                        Message.of(
                            "sourcing.compare:electrical_rules.check_rail_stays_within",
                            common.describe("V")))
                : pair.finding(
                        SUPPLY,
                        Verdict.FAIL,
                        ranges.then(
                            Message.of("sourcing.compare:electrical_rules.no_supply_serves_both")))
                    .withFix(
                        Message.of("sourcing.compare:electrical_rules.supply", now.describe("V")));
    return pair.substitute()
        .parameter(Key.ELECTRICAL_SUPPLY)
        .filter(p -> p.reading().bounds().min() != null)
        .or(() -> pair.substitute().parameter(Key.RATING_SUPPLY))
        .map(p -> finding.citing(p.reading().mainEvidence()))
        .orElse(finding);
  }

  private static Finding threshold(Pair pair, Bounds was, Bounds now) {
    double before = was.figures().get(0).at(Bounds.USUAL_SUPPLY_VOLTS);
    double after = now.figures().get(0).at(Bounds.USUAL_SUPPLY_VOLTS);
    Message levels =
        Message.of(
            "sourcing.compare:electrical_rules.input_high_threshold_against",
            Figure.format(after),
            Figure.format(before));
    Message check =
        Message.of(
            "sourcing.compare:electrical_rules.check_first_pixel_data", Figure.format(after));
    if (after > before) {
      return pair.finding(LOGIC, Verdict.WARN, levels)
          .measured(after, Bounds.atMost(before), before - after, "V")
          .withFix(check);
    }
    return now.min() == null && was.min() != null
        ? pair.finding(
                LOGIC,
                Verdict.WARN,
                levels.then(Message.of("sourcing.compare:electrical_rules.only_typical")))
            .withFix(check)
        : pair.finding(LOGIC, Verdict.PASS, levels);
  }
}
