package partproof.sourcing.compare;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.sourcing.compare.Assessment.Concern;
import partproof.text.Message;

/** What follows from the type of a diode, a transistor or a regulator's capacitor. */
final class TypeRules {
  private static final String RULE = OwnValue.RULE;

  /** A Zener's voltage, built-in resistors and a Darlington's drop are not read. */
  private static final Set<String> SPECIAL = Set.of("zener", "pre-biased", "darlington");

  private static final Set<String> CAPACITORS = Set.of("ceramic", "tantalum");

  /** Rectifiers are sold as fast up to 500 ns, and as ultrafast up to about 50. */
  private static final double FAST_NS = 500;

  private static final double ULTRAFAST_NS = 50;

  private static final OwnValue RECOVERY_TIME =
      new OwnValue(
          List.of(),
          Key.DIODE_RECOVERY_TIME,
          "max",
          OwnValue.Demand.AT_MOST,
          2,
          OwnValue.When.OWN,
          TestCondition.NONE);

  private TypeRules() {}

  /** Whether neither is of a type whose job the values that are read do not describe. */
  static boolean arePlain(Pair pair) {
    return !pair.either(
        part ->
            SPECIAL.contains(type(part, Key.DIODE_TYPE))
                || SPECIAL.contains(type(part, Key.TRANSISTOR_TYPE)));
  }

  /**
   * Sheets of Schottky diodes and of standard rectifiers seldom give a time, so their type tells.
   */
  static Optional<Assessment> recovery(Pair pair) {
    if (pair.isOnePart()) {
      return Optional.empty();
    }
    return Optional.of(
        recoveryByType(pair)
            .map(verdict -> byType(pair, Key.DIODE_TYPE, verdict, diodeFix(pair)))
            .orElseGet(() -> RECOVERY_TIME.assessment(pair)));
  }

  private static Optional<Verdict> recoveryByType(Pair pair) {
    String was = type(pair.original(), Key.DIODE_TYPE);
    String now = type(pair.substitute(), Key.DIODE_TYPE);
    Optional<Double> before = recoveryNs(pair.original());
    Optional<Double> after = recoveryNs(pair.substitute());
    if (now.equals("schottky")) {
      return Optional.of(was.equals(now) ? Verdict.PASS : Verdict.WARN);
    }
    if (before.isPresent() && after.isPresent()) {
      return Optional.empty();
    }
    if (was.equals("standard") && before.orElse(Double.MAX_VALUE) > FAST_NS && !now.isEmpty()) {
      return Optional.of(Verdict.PASS);
    }
    boolean wasFast =
        was.equals("schottky")
            || was.equals("fast")
            || before.filter(ns -> ns <= FAST_NS).isPresent();
    if (wasFast && now.equals("standard") && after.isEmpty()) {
      return Optional.of(Verdict.FAIL);
    }
    return after
        .filter(ns -> was.equals("schottky"))
        .map(ns -> ns <= ULTRAFAST_NS ? Verdict.WARN : Verdict.FAIL);
  }

  private static Message diodeFix(Pair pair) {
    return type(pair.substitute(), Key.DIODE_TYPE).equals("schottky")
        ? Message.of("sourcing.compare:type_rules.check_design_bears_schottky")
        : Message.of("sourcing.compare:type_rules.recovers_more_slowly_use");
  }

  /** A regulator made for a tantalum's series resistance may oscillate on a ceramic capacitor. */
  static Optional<Assessment> stability(Pair pair) {
    Key key = Key.DESIGN_OUTPUT_CAPACITOR_TYPE;
    if (pair.shares(key)) {
      return Optional.empty();
    }
    if (pair.either(part -> !CAPACITORS.contains(type(part, key)))) {
      Finding unknown = pair.lacking(RULE, key, part -> CAPACITORS.contains(type(part, key)));
      return Optional.of(
          OwnValue.assessment(
              key,
              unknown.withFix(
                  unknown
                      .fix()
                      .then(Message.of("sourcing.compare:type_rules.ceramic_if_part_stable"))),
              Concern.RATING));
    }
    String now = type(pair.substitute(), key);
    if (now.equals(type(pair.original(), key))) {
      return Optional.of(byType(pair, key, Verdict.PASS, Message.NONE));
    }
    return Optional.of(
        now.equals("tantalum")
            ? byType(
                pair,
                key,
                Verdict.FAIL,
                Message.of("sourcing.compare:type_rules.may_oscillate_ceramic_capacitor"))
            : byType(
                pair,
                key,
                Verdict.WARN,
                Message.of("sourcing.compare:type_rules.check_sheet_allows_series")));
  }

  private static Assessment byType(Pair pair, Key key, Verdict verdict, Message fix) {
    Finding finding =
        pair.finding(
                RULE,
                verdict,
                Message.of(
                    "sourcing.compare:process_rules.stricter",
                    key.label(),
                    describe(pair.substitute(), key),
                    describe(pair.original(), key)))
            .withFix(verdict == Verdict.PASS ? Message.NONE : fix);
    return OwnValue.assessment(
        key,
        pair.substitute()
            .parameter(key)
            .map(type -> finding.citing(type.reading().mainEvidence()))
            .orElse(finding),
        Concern.RATING);
  }

  private static Message describe(Part part, Key key) {
    List<String> known =
        Stream.of(key, Key.DIODE_RECOVERY_TIME)
            .flatMap(each -> part.parameter(each).stream())
            .map(Parameter::describe)
            .toList();
    return known.isEmpty()
        ? Message.of("sourcing.compare:type_rules.unknown")
        : Message.list(known);
  }

  private static Optional<Double> recoveryNs(Part part) {
    return part.parameter(Key.DIODE_RECOVERY_TIME).stream()
        .flatMap(parameter -> parameter.readings().stream())
        .flatMap(reading -> reading.bounds().figures().stream())
        .map(Figure::constant)
        .max(Double::compare);
  }

  private static String type(Part part, Key key) {
    return part.sheet().value(key).orElse("").strip().toLowerCase(Locale.ROOT);
  }
}
