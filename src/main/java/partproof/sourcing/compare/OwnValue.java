package partproof.sourcing.compare;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import partproof.part.Bounds;
import partproof.part.DataFile;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.sourcing.compare.Assessment.Concern;
import partproof.text.Message;

/**
 * One value that a category's substitute must match, from {@code own-values.tsv}.
 *
 * @param bound min, typ, max or text
 * @param missed the verdict if the substitute's value does not meet the demand
 */
record OwnValue(
    List<String> categories, Key key, String bound, Demand demand, Verdict missed, When when) {
  private static final String RULE = "substitute.value";

  /** Sheets round one nominal value differently, as a reference of 0.8 or 0.803 V. */
  private static final double SAME_SHARE = 0.005;

  private static final List<OwnValue> ALL =
      DataFile.rows(OwnValue.class, "own-values.tsv").stream()
          .map(
              row ->
                  new OwnValue(
                      List.of(row.get(0).split(" ")),
                      new Key(row.get(1)),
                      row.get(2),
                      Demand.valueOf(row.get(3).toUpperCase(Locale.ROOT)),
                      Verdict.valueOf(row.get(4).toUpperCase(Locale.ROOT)),
                      When.valueOf(row.get(5).toUpperCase(Locale.ROOT))))
          .toList();

  enum Demand {
    EQUAL,
    AT_LEAST,
    AT_MOST
  }

  /** Which of the sheets must give the value for it to be compared. */
  enum When {
    ALWAYS,
    EITHER,
    BOTH
  }

  static List<Assessment> assess(Pair pair) {
    return ALL.stream()
        .filter(value -> value.categories.contains(pair.category().label()) && value.isDue(pair))
        .map(value -> value.assessment(pair))
        .toList();
  }

  private boolean isDue(Pair pair) {
    if (key.equals(Key.OUTPUT_REFERENCE) && !pair.either(OwnValue::isAdjustable)) {
      return false;
    }
    Predicate<Part> gives = part -> part.parameter(key).isPresent();
    return switch (when) {
      case ALWAYS -> true;
      case EITHER -> pair.either(gives);
      case BOTH -> !pair.either(gives.negate());
    };
  }

  /** A sheet may give its reference for the fixed versions too, where no board depends on it. */
  private static boolean isAdjustable(Part part) {
    return part.parameter(Key.OUTPUT_VOLTAGE).isEmpty();
  }

  private Assessment assessment(Pair pair) {
    Finding finding =
        pair.judge(RULE, key, Parameter::asRated, (was, now) -> judge(pair, was, now));
    return new Assessment(
        (demand == Demand.EQUAL ? finding.breaks() : finding)
            .about(finding.subject() + " " + key.id()),
        demand == Demand.EQUAL ? Concern.FUNCTION : Concern.RATING,
        Message.of("sourcing.compare:topic.value", key.label()));
  }

  private Finding judge(Pair pair, Reading was, Reading now) {
    Message values =
        Message.of(
            "sourcing.compare:process_rules.stricter",
            key.label(),
            now.describe(key.unit()),
            was.describe(key.unit()));
    boolean met =
        bound.equals("text")
            ? was.describe("").equalsIgnoreCase(now.describe(""))
            : meets(number(was.bounds()), number(now.bounds()));
    return met
        ? pair.finding(RULE, Verdict.PASS, values)
        : pair.finding(RULE, missed, values)
            .withFix(
                demand == Demand.EQUAL
                    ? Message.of("sourcing.compare:own_value.choose_part_variant_same")
                    : Message.of("sourcing.compare:own_value.check_design_against_substitute"));
  }

  private boolean meets(double was, double now) {
    return switch (demand) {
      case EQUAL -> Math.abs(now - was) <= SAME_SHARE * was;
      case AT_LEAST -> now >= was;
      case AT_MOST -> now <= was;
    };
  }

  /** Sheets put a lone figure in any column, so the middle of what is given stands in. */
  private double number(Bounds bounds) {
    Figure named =
        switch (bound) {
          case "min" -> bounds.min();
          case "max" -> bounds.max();
          default -> bounds.typ();
        };
    return Math.abs(named != null ? named.constant() : bounds.centre().orElse(Double.NaN));
  }
}
