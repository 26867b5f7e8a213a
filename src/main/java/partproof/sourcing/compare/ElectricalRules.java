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

/** The substitute's supply range, input threshold and temperatures against the original's. */
public final class ElectricalRules {
  private static final String SUPPLY = "substitute.supply";
  private static final String LOGIC = "substitute.logic";
  private static final String TEMPERATURE = "substitute.temperature";

  private ElectricalRules() {}

  public static Assessment supply(Pair pair) {
    return supply(pair, true);
  }

  /** Unless it {@code needsFloor}, the lowest supplies count only where both sheets give theirs. */
  static Assessment supply(Pair pair, boolean needsFloor) {
    return new Assessment(
        checkSupply(pair, needsFloor).breaks(),
        Concern.BOARD,
        Message.of("sourcing.compare:topic.supply"));
  }

  public static Assessment logic(Pair pair) {
    return new Assessment(
        pair.judge(
            LOGIC, Key.ELECTRICAL_VIH, (was, now) -> threshold(pair, was.bounds(), now.bounds())),
        Concern.NONE,
        Message.of("sourcing.compare:topic.logic"));
  }

  static Assessment temperature(Pair pair) {
    Key key = Key.RATING_OPERATING_TEMP;
    return new Assessment(
        pair.judge(TEMPERATURE, key, (was, now) -> temperature(pair, was.bounds(), now.bounds())),
        Concern.NONE,
        Message.of("sourcing.compare:topic.temperature"));
  }

  private static Finding temperature(Pair pair, Bounds was, Bounds now) {
    Message ranges =
        Message.of(
            "sourcing.compare:electrical_rules.works_against",
            now.describe("°C"),
            was.describe("°C"));
    if (!now.covers(was)) {
      return pair.finding(TEMPERATURE, Verdict.WARN, ranges)
          .withFix(
              Message.of(
                  "sourcing.compare:electrical_rules.check_product_stays_within",
                  now.describe("°C")));
    }
    return (now.min() == null && was.min() != null) || (now.max() == null && was.max() != null)
        ? pair.finding(TEMPERATURE, Verdict.UNKNOWN, ranges)
            .withFix(Message.of("sourcing.compare:pair.type_it_in"))
            .lacking(Missing.Kind.VALUE, Key.RATING_OPERATING_TEMP.id())
        : pair.finding(TEMPERATURE, Verdict.PASS, ranges);
  }

  private static Finding checkSupply(Pair pair, boolean needsFloor) {
    Predicate<Part> hasRange =
        part ->
            (!needsFloor || SupplyRange.of(part).min() != null)
                && SupplyRange.of(part).max() != null;
    if (pair.either(hasRange.negate())) {
      return pair.lacking(
          SUPPLY,
          Message.of("sourcing.compare:electrical_rules.whole_supply_range"),
          Key.ELECTRICAL_SUPPLY,
          hasRange);
    }
    if (pair.either(
        part ->
            !SupplyRange.of(part).isOrdered()
                || SupplyRange.operating(part).filter(part.sheet()::variesByVariant).isPresent())) {
      return pair.finding(
              SUPPLY,
              Verdict.UNKNOWN,
              Message.of("sourcing.compare:electrical_rules.supply_range_contradicts_itself"))
          .withFix(Message.of("sourcing.compare:electrical_rules.name_one_orderable_number"))
          .lacking(Missing.Kind.READING, Key.ELECTRICAL_SUPPLY.id());
    }
    Bounds was = SupplyRange.of(pair.original()).limits();
    Bounds now = SupplyRange.of(pair.substitute()).limits();
    Bounds common = was.intersection(now);
    Message ranges =
        Message.of(
            "sourcing.compare:electrical_rules.runs_against", now.describe("V"), was.describe("V"));
    Finding finding =
        (was.min() == null ? new Bounds(null, null, now.max()) : now).covers(was)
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
