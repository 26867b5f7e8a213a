package partproof.sourcing.compare;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
 * @param slack the factor by which the substitute may miss the demand with only a warning
 */
record OwnValue(
    List<String> categories,
    Key key,
    String bound,
    Demand demand,
    double slack,
    When when,
    TestCondition condition) {
  static final String RULE = "substitute.value";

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
                      row.get(4).equals("any")
                          ? Double.POSITIVE_INFINITY
                          : Double.parseDouble(row.get(4)),
                      When.valueOf(row.get(5).toUpperCase(Locale.ROOT)),
                      row.size() > 6
                          ? TestCondition.valueOf(row.get(6).toUpperCase(Locale.ROOT))
                          : TestCondition.NONE))
          .toList();

  enum Demand {
    EQUAL,
    AT_LEAST,
    AT_MOST
  }

  /** When the value is compared; the table explains each. */
  enum When {
    ALWAYS,
    OWN,
    FAMILY,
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
      case OWN -> !pair.isOnePart();
      case FAMILY -> !pair.shares(key);
      case EITHER -> pair.either(gives);
      case BOTH -> !pair.either(gives.negate());
    };
  }

  /** A sheet may give its reference for the fixed versions too, where no board depends on it. */
  private static boolean isAdjustable(Part part) {
    return part.parameter(Key.OUTPUT_VOLTAGE).isEmpty();
  }

  Assessment assessment(Pair pair) {
    Optional<Parameter> theirs = pair.original().parameter(key);
    Optional<Parameter> ours = pair.substitute().parameter(key);
    Finding finding =
        theirs.isEmpty() || ours.isEmpty()
            ? pair.lacking(RULE, key, part -> part.parameter(key).isPresent())
            : condition.judge(pair, theirs.get(), ours.get(), (was, now) -> judge(pair, was, now));
    finding = finding.restingOn(pair.original(), key.id());
    return demand == Demand.EQUAL
        ? assessment(key, finding.breaks(), Concern.FUNCTION)
        : assessment(key, finding, Concern.RATING);
  }

  static Assessment assessment(Key key, Finding finding, Concern concern) {
    return new Assessment(
        finding.about(finding.subject() + " " + key.id()),
        concern,
        Message.of("sourcing.compare:topic.value", key.label()));
  }

  private Finding judge(Pair pair, Reading was, Reading now) {
    Message values =
        Message.of(
            "sourcing.compare:process_rules.stricter",
            key.label(),
            condition.describe(now, key.unit()),
            condition.describe(was, key.unit()));
    if (meets(was, now, 1)) {
      return pair.finding(RULE, Verdict.PASS, values);
    }
    boolean slight = Double.isInfinite(slack) || meets(was, now, slack);
    return pair.finding(RULE, slight ? Verdict.WARN : Verdict.FAIL, values)
        .withFix(
            demand == Demand.EQUAL
                ? Message.of("sourcing.compare:own_value.choose_part_variant_same")
                : Message.of("sourcing.compare:own_value.check_design_against_substitute"));
  }

  private boolean meets(Reading original, Reading substitute, double factor) {
    if (bound.equals("text")) {
      return original.describe("").equalsIgnoreCase(substitute.describe(""));
    }
    // One sheet's typical figure is not held against the other's limit.
    boolean typical =
        Stream.of(original, substitute).allMatch(each -> each.bounds().typ() != null)
            && Stream.of(original, substitute)
                .anyMatch(each -> named(each.bounds(), bound) == null);
    double was = number(original.bounds(), typical ? "typ" : bound);
    double now = number(substitute.bounds(), typical ? "typ" : bound);
    return switch (demand) {
      case EQUAL -> Math.abs(now - was) <= SAME_SHARE * was;
      case AT_LEAST -> now * factor >= was;
      case AT_MOST -> now <= was * factor;
    };
  }

  /** Sheets put a lone figure in any column, so the middle of what is given stands in. */
  private static double number(Bounds bounds, String bound) {
    Figure named = named(bounds, bound);
    return Math.abs(named != null ? named.constant() : bounds.centre().orElse(Double.NaN));
  }

  private static @Nullable Figure named(Bounds bounds, String bound) {
    return switch (bound) {
      case "min" -> bounds.min();
      case "max" -> bounds.max();
      default -> bounds.typ();
    };
  }
}
