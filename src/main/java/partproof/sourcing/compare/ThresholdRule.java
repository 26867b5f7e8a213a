package partproof.sourcing.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.part.SupplyRange;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.sourcing.compare.Assessment.Concern;
import partproof.text.Message;

/**
 * Whether the signals that drive the original drive the substitute, on each supply that both take.
 */
final class ThresholdRule {
  private static final String RULE = "substitute.logic";

  private static final List<Double> RAILS = List.of(5.0, 3.3, 2.5, 1.8);

  /** Sheets test at the ends of a rail's tolerance, as at 4.5 and 5.5 V. */
  private static final double RAIL_TOLERANCE = 0.11;

  /** Wide enough for a threshold tested at one end of the rail, against one at the other. */
  private static final double SAME_LEVEL = 1.13;

  private static final Pattern SUPPLY =
      Pattern.compile(
          "(?i)V ?(?:CC|DD)[\\w()]{0,3} ?= ?(\\d{1,2}(?:\\.\\d+)?) ?V?"
              + "(?: ?(?:to|[-–~～]) ?(\\d{1,2}(?:\\.\\d+)?))?");

  private ThresholdRule() {}

  static Assessment assess(Pair pair) {
    List<Finding> findings = new ArrayList<>();
    RAILS.forEach(rail -> on(pair, Key.ELECTRICAL_VIH, rail).ifPresent(findings::add));
    if (findings.isEmpty()) {
      findings.add(
          pair.either(part -> part.parameter(Key.ELECTRICAL_VIH).isEmpty())
              ? pair.lacking(
                  RULE, Key.ELECTRICAL_VIH, part -> part.parameter(Key.ELECTRICAL_VIH).isPresent())
              : pair.finding(
                      RULE,
                      Verdict.UNKNOWN,
                      Message.of("sourcing.compare:threshold_rule.sheets_give_their_thresholds"))
                  .withFix(Message.of("sourcing.compare:pair.type_it_in"))
                  .lacking(Missing.Kind.VALUE, Key.ELECTRICAL_VIH.id()));
    }
    RAILS.forEach(rail -> on(pair, Key.ELECTRICAL_VIL, rail).ifPresent(findings::add));
    return new Assessment(
        Pair.combined(findings), Concern.RATING, Message.of("sourcing.compare:topic.logic"));
  }

  private static Optional<Finding> on(Pair pair, Key key, double rail) {
    if (pair.either(part -> holding(part, key, rail).isEmpty())) {
      return Optional.empty();
    }
    return Optional.of(
        pair.judge(
            holding(pair.original(), key, rail).orElseThrow(),
            holding(pair.substitute(), key, rail).orElseThrow(),
            (was, now) -> judge(pair, key, rail, was, now)));
  }

  private static Finding judge(Pair pair, Key key, double rail, Reading was, Reading now) {
    double before = level(key, was, rail);
    double after = level(key, now, rail);
    double slack = testedAt(was).size() == 1 || testedAt(now).size() == 1 ? SAME_LEVEL : 1.01;
    Message levels =
        Message.of(
            "sourcing.compare:threshold_rule.against",
            key.label(),
            Figure.format(rail),
            Figure.format(after),
            Figure.format(before));
    if (key.equals(Key.ELECTRICAL_VIH) && after > before * slack) {
      return pair.finding(RULE, Verdict.FAIL, levels)
          .measured(after, Bounds.atMost(before), before - after, "V")
          .withFix(
              Message.of(
                  "sourcing.compare:threshold_rule.use_only_where_every", Figure.format(after)));
    }
    // Most outputs fall to near 0 V, so a lower low threshold seldom matters.
    return key.equals(Key.ELECTRICAL_VIL) && after * slack < before
        ? pair.finding(RULE, Verdict.WARN, levels)
            .withFix(
                Message.of(
                    "sourcing.compare:threshold_rule.check_every_input_driven",
                    Figure.format(after)))
        : pair.finding(RULE, Verdict.PASS, levels);
  }

  /** A figure tested at one supply is scaled to the rail, as CMOS thresholds follow it. */
  private static double level(Key key, Reading reading, double rail) {
    List<Figure> figures = reading.bounds().figures();
    Figure figure = figures.get(key.equals(Key.ELECTRICAL_VIH) ? 0 : figures.size() - 1);
    List<Double> tested = testedAt(reading);
    double scale = tested.size() == 1 && !figure.isRelative() ? rail / tested.get(0) : 1;
    return Math.rint(figure.at(rail) * scale * 100) / 100;
  }

  /** The readings that hold on a rail; empty if there are none, or the part does not take it. */
  private static Optional<Parameter> holding(Part part, Key key, double rail) {
    List<Reading> readings =
        part.parameter(key).stream()
            .flatMap(parameter -> parameter.readings().stream())
            .filter(reading -> !reading.bounds().isEmpty() && holds(part, reading, rail))
            .toList();
    return readings.isEmpty() || !takes(part, rail)
        ? Optional.empty()
        : Optional.of(
            Parameter.extracted(key.id(), readings.get(0), readings.subList(1, readings.size())));
  }

  /** A plain figure with no supply beside it is for the highest rail that the part takes. */
  private static boolean holds(Part part, Reading reading, double rail) {
    List<Double> tested = testedAt(reading);
    if (tested.isEmpty()) {
      return reading.bounds().figures().get(0).isRelative()
          || RAILS.stream().noneMatch(higher -> higher > rail && takes(part, higher));
    }
    return tested.size() == 1
        ? Math.abs(tested.get(0) - rail) <= RAIL_TOLERANCE * rail
        : tested.get(0) <= rail && rail <= tested.get(1);
  }

  private static boolean takes(Part part, double rail) {
    return SupplyRange.of(part).covers(Bounds.between(rail, rail));
  }

  /** One supply, the two ends of a range, or none. */
  private static List<Double> testedAt(Reading reading) {
    Matcher supply = SUPPLY.matcher(reading.conditions());
    return supply.find()
        ? Stream.of(supply.group(1), supply.group(2))
            .filter(Objects::nonNull)
            .map(Double::valueOf)
            .toList()
        : List.of();
  }
}
