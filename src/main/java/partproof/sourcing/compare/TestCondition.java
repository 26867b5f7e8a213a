package partproof.sourcing.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Reading;
import partproof.part.TestLoad;
import partproof.part.TestSupply;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

/** A condition of test that a value depends on, so that like is compared with like. */
enum TestCondition {
  NONE,
  /** A board may drive the gate with the least voltage that the original is rated at. */
  GATE,
  /** Only the original's heaviest load counts. */
  LOAD,
  /** Each supply counts that both were tested on. */
  SUPPLY;

  /** Sheets test one rail at 4.5 or at 5 V. */
  private static final double ALIKE = 1.12;

  private static final Pattern GATE_VOLTS =
      Pattern.compile("(?i)V ?GS ?= ?[-–−+]? ?(\\d{1,2}(?:\\.\\d+)?)");

  /** Readings that name no condition, as typed ones, are taken to be tested alike. */
  Finding judge(
      Pair pair, Parameter theirs, Parameter ours, BiFunction<Reading, Reading, Finding> test) {
    NavigableMap<Double, Parameter> was = hardestFirst(theirs);
    NavigableMap<Double, Parameter> now = hardestFirst(ours);
    if (was.isEmpty() || now.isEmpty()) {
      return pair.judge(usual(theirs, was), usual(ours, now), test);
    }
    List<Finding> findings = new ArrayList<>();
    double hardest = was.firstKey();
    for (Map.Entry<Double, Parameter> each :
        (this == LOAD ? was.headMap(hardest, true) : was).entrySet()) {
      double at = each.getKey();
      Optional<Finding> found = judgeAt(at, now, other -> pair.judge(each.getValue(), other, test));
      found.ifPresent(findings::add);
      if (found.isEmpty() && at == hardest && this != SUPPLY) {
        findings.add(untested(pair, was.firstEntry(), ours));
      }
    }
    return findings.isEmpty() ? untested(pair, was.firstEntry(), ours) : Pair.combined(findings);
  }

  /** A figure with no supply beside it is most likely for 5 V. */
  private Parameter usual(Parameter parameter, Map<Double, Parameter> tested) {
    return tested.entrySet().stream()
        .filter(each -> this == SUPPLY)
        .min(
            Comparator.comparingDouble(each -> Math.abs(each.getKey() - Bounds.USUAL_SUPPLY_VOLTS)))
        .map(Map.Entry::getValue)
        .orElseGet(
            () ->
                this == NONE
                    ? parameter.asRated()
                    : firstOfEachVariant(parameter.key(), parameter.readings()));
  }

  /** A harder test that it meets, or an easier one that it fails, settles it too. */
  private Optional<Finding> judgeAt(
      double at, NavigableMap<Double, Parameter> now, Function<Parameter, Finding> test) {
    Optional<Finding> alike =
        now.entrySet().stream()
            .filter(each -> each.getKey() <= at * ALIKE && at <= each.getKey() * ALIKE)
            .min(Comparator.comparingDouble(each -> Math.abs(each.getKey() - at)))
            .map(each -> test.apply(each.getValue()));
    if (alike.isPresent() || this == SUPPLY) {
      return alike;
    }
    return Optional.ofNullable(now.lowerEntry(at))
        .map(harder -> test.apply(harder.getValue()))
        .filter(finding -> finding.verdict() == Verdict.PASS || finding.verdict() == Verdict.WARN)
        .or(
            () ->
                Optional.ofNullable(now.higherEntry(at))
                    .map(easier -> test.apply(easier.getValue()))
                    .filter(finding -> finding.verdict() == Verdict.FAIL));
  }

  private Finding untested(Pair pair, Map.Entry<Double, Parameter> was, Parameter ours) {
    return pair.finding(
            OwnValue.RULE,
            Verdict.UNKNOWN,
            Message.of(
                "sourcing.compare:test_condition.against_they_were_not",
                Keys.info(ours.key()).name(),
                describe(ours.reading(), ours.unit()),
                describe(was.getValue().reading(), ours.unit())))
        .citing(ours.reading().mainEvidence())
        .withFix(Message.of("sourcing.compare:pair.type_it_in"))
        .lacking(Missing.Kind.VALUE, ours.key())
        .judging(pair.substitute());
  }

  /** The reading, with this condition if it names one. */
  Message describe(Reading reading, String unit) {
    return in(reading)
        .map(
            at ->
                Message.of(
                    "sourcing.compare:test_condition.at",
                    reading.describe(unit),
                    Figure.format(at),
                    this == LOAD ? "mA" : "V"))
        .orElseGet(() -> Message.verbatim(reading.describe(unit)));
  }

  /**
   * For each figure of the condition, the readings at the first temperature that it is given for.
   */
  private NavigableMap<Double, Parameter> hardestFirst(Parameter parameter) {
    Map<Double, List<Reading>> readings = new HashMap<>();
    for (Reading each : parameter.readings()) {
      in(each).ifPresent(at -> readings.computeIfAbsent(at, any -> new ArrayList<>()).add(each));
    }
    NavigableMap<Double, Parameter> rated = new TreeMap<>();
    readings.forEach((at, all) -> rated.put(at, firstOfEachVariant(parameter.key(), all)));
    return this == LOAD ? rated.descendingMap() : rated;
  }

  /** Later rows and columns are for other temperatures, whether or not their conditions say so. */
  private static Parameter firstOfEachVariant(String key, List<Reading> readings) {
    Set<List<String>> seen = new HashSet<>();
    List<Reading> first = readings.stream().filter(each -> seen.add(each.appliesTo())).toList();
    return Parameter.extracted(key, first.get(0), first.subList(1, first.size()));
  }

  private Optional<Double> in(Reading reading) {
    return switch (this) {
      case NONE -> Optional.empty();
      case GATE ->
          GATE_VOLTS
              .matcher(reading.conditions())
              .results()
              .map(at -> Double.valueOf(at.group(1)))
              .findFirst();
      case LOAD -> TestLoad.in(reading.conditions());
      // A row's own supply follows any that it took over from the rows above.
      case SUPPLY ->
          TestSupply.quoted(reading.conditions()).stream()
              .reduce((above, own) -> own)
              .flatMap(TestSupply::in)
              .flatMap(Bounds::centre);
    };
  }
}
