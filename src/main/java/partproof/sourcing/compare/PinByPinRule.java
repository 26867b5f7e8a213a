package partproof.sourcing.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import partproof.part.Key;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Pin;
import partproof.part.PinSynonyms;
import partproof.part.Reading;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Readings;
import partproof.report.Verdict;
import partproof.sourcing.compare.Assessment.Concern;
import partproof.text.Message;

/** Whether each pin of the substitute can meet the net that the original's pin meets. */
final class PinByPinRule {
  private static final String RULE = PinoutRule.RULE;
  private static final int MOST_NAMED = 8;

  private PinByPinRule() {}

  /** Empty for parts with two ends, which are placed by their mark however a sheet numbers them. */
  static Optional<Assessment> assess(Pair pair) {
    if (!pair.either(part -> count(part) != 2)) {
      return Optional.empty();
    }
    return Optional.of(
        new Assessment(
            check(pair).breaks(), Concern.BOARD, Message.of("sourcing.compare:topic.pinout")));
  }

  private static Finding check(Pair pair) {
    Predicate<Part> hasPins = part -> !part.sheet().pinout().isEmpty();
    if (pair.either(hasPins.negate())) {
      return pair.lacking(
          RULE, Message.of("sourcing.compare:pinout_rule.pin_table"), name("1"), hasPins);
    }
    Map<String, Pin> was = byId(pair.original());
    Map<String, Pin> now = byId(pair.substitute());
    int before = count(pair.original());
    int after = count(pair.substitute());
    List<Finding> findings = new ArrayList<>();
    if (pair.either(part -> !isWhole(part))) {
      findings.add(
          pair.finding(
                  RULE,
                  Verdict.UNKNOWN,
                  Message.of("sourcing.compare:pinout_rule.pin_table_gaps_covers"))
              .withFix(Message.of("sourcing.compare:pinout_rule.complete_pick_package_you"))
              .lacking(Missing.Kind.READING, name("1").id()));
    } else if (before != after) {
      return pair.finding(
              RULE,
              Verdict.FAIL,
              Message.of("sourcing.compare:pin_by_pin_rule.pins_against", after, before))
          .withFix(PinoutRule.NEW_FOOTPRINT);
    } else if (!was.keySet().equals(now.keySet())) {
      findings.add(
          pair.finding(
                  RULE,
                  Verdict.WARN,
                  Message.of("sourcing.compare:pin_by_pin_rule.only_one_sheet_says"))
              .withFix(Message.of("sourcing.compare:pinout_rule.compare_them_sheets")));
    }
    PinMatch match = new PinMatch(pair);
    was.forEach(
        (id, pin) -> {
          Pin other = now.get(id);
          if (other != null) {
            boolean doubted = pair.either(part -> isInDoubt(part, pin.id()));
            findings.add(
                finding(
                    pair, pin, other, doubted ? PinMatch.Result.NOT_KNOWN : match.of(pin, other)));
          }
        });
    return summary(findings, after);
  }

  private static Finding summary(List<Finding> findings, int pins) {
    Verdict worst = Readings.worst(findings).verdict();
    List<Finding> named = findings.stream().filter(each -> each.verdict() == worst).toList();
    if (worst == Verdict.PASS) {
      return named
          .get(0)
          .withVerdict(
              worst, Message.of("sourcing.compare:pin_by_pin_rule.all_pins_do_same", pins));
    }
    Finding first = Pair.combined(named.stream().limit(MOST_NAMED).toList());
    return named.size() > MOST_NAMED
        ? first.adding(
            Message.of("sourcing.compare:pin_by_pin_rule.so_more", named.size() - MOST_NAMED))
        : first;
  }

  private static Finding finding(Pair pair, Pin was, Pin now, PinMatch.Result result) {
    String id = was.id();
    Message message =
        switch (result) {
          case SAME -> Message.NONE;
          case BYPASS, DIFFERENT ->
              Message.of(
                  "sourcing.compare:pin_by_pin_rule.pin_against", id, now.name(), was.name());
          case NOT_KNOWN ->
              Message.of(
                  "sourcing.compare:pin_by_pin_rule.pin_against_which_may",
                  id,
                  now.name(),
                  was.name());
          case SENSE_NOT_KNOWN ->
              Message.of("sourcing.compare:pin_by_pin_rule.pin_enables_both_but", id, now.name());
          case OTHER_SENSE ->
              Message.of(
                  "sourcing.compare:pin_by_pin_rule.pin_enables_opposite_level", id, now.name());
          case OTHER_DRIVE ->
              Message.of("sourcing.compare:pin_by_pin_rule.pin_open_drain_only", id, now.name());
        };
    Finding finding =
        pair.finding(RULE, result.verdict, message)
            .withFix(
                switch (result.verdict) {
                  case PASS -> Message.NONE;
                  case FAIL ->
                      Message.of("sourcing.compare:pin_by_pin_rule.wire_board_substitute_pins");
                  case WARN, UNKNOWN ->
                      Message.of("sourcing.compare:pinout_rule.compare_them_sheets");
                })
            .lacking(Missing.Kind.VALUE, "pin_type." + id);
    return pair.substitute()
        .parameter(name(now.id()))
        .map(pin -> finding.citing(pin.reading().mainEvidence()))
        .orElse(finding);
  }

  /** Sheets call a tab or pad by a name or by the next number, so all go by one id here. */
  private static Map<String, Pin> byId(Part part) {
    int count = count(part);
    Map<String, Pin> pins = new LinkedHashMap<>();
    part.sheet()
        .pinout()
        .forEach(
            pin ->
                pins.putIfAbsent(
                    isTab(pin) || pin.number() > count ? "tab" : pin.id(), withSense(part, pin)));
    return pins;
  }

  /** The pin table may leave an enable's sense to the table of thresholds. */
  private static Pin withSense(Part part, Pin pin) {
    boolean open =
        pin.type() == Pin.Type.INPUT
            && PinSynonyms.of(part.category()).usual(pin.name()).equals("EN");
    return switch (part.parameter(Key.ELECTRICAL_ENABLE_LEVEL)
        .filter(level -> open)
        .map(Parameter::describeAll)
        .orElse("")) {
      case "high" -> new Pin(pin.id(), pin.name(), Pin.Type.ENABLE_HIGH, pin.role());
      case "low" -> new Pin(pin.id(), pin.name(), Pin.Type.ENABLE_LOW, pin.role());
      default -> pin;
    };
  }

  private static boolean isTab(Pin pin) {
    return pin.number() == 0 || pin.id().chars().noneMatch(Character::isDigit);
  }

  /** Without a tab or pad. */
  private static int count(Part part) {
    return part.sheet()
        .value(Key.PACKAGE_PINS)
        .filter(pins -> pins.matches("\\d{1,4}"))
        .map(Integer::valueOf)
        .orElseGet(
            () ->
                (int)
                    part.sheet().pinout().stream()
                        .filter(pin -> !isTab(pin) && pin.type() != Pin.Type.TAB)
                        .count());
  }

  private static boolean isWhole(Part part) {
    return byId(part).keySet().stream().filter(id -> !id.equals("tab")).count() == count(part);
  }

  private static boolean isInDoubt(Part part, String id) {
    return part.parameter(name(id)).stream()
            .flatMap(parameter -> parameter.readings().stream())
            .map(Reading::value)
            .distinct()
            .count()
        > 1;
  }

  private static Key name(String id) {
    return new Key("pin_name." + id);
  }
}
