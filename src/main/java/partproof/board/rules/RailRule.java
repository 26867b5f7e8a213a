package partproof.board.rules;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.board.circuit.Fitted;
import partproof.board.circuit.NetNames;
import partproof.board.level.Rails;
import partproof.board.level.Voltage;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.part.Bounds;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.Pin;
import partproof.part.Pin.Role;
import partproof.part.Revisions;
import partproof.part.SupplyRange;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Passing;
import partproof.report.Readings;
import partproof.report.RevisionRule;
import partproof.report.SupplyRule;
import partproof.report.Verdict;
import partproof.text.Message;

/** The voltage of each catalogue part's rail against its operating range and ratings. */
public final class RailRule {
  public static final BoardRule<Circuit> RULE =
      new BoardRule<>(
          "board.supply", RailRule::check, circuit -> supplied(circuit).map(Map.Entry::getKey));

  private RailRule() {}

  private static List<Finding> check(Circuit circuit) {
    Map<Component, Finding> findings = new LinkedHashMap<>();
    supplied(circuit)
        .forEach(
            each ->
                findings.put(
                    each.getKey(),
                    judge(each.getKey(), each.getValue().identity().part(), circuit.rails())));
    return Findings.grouped(findings, circuit.board());
  }

  /** Leaves out the parts that have no supply, such as a diode. */
  private static Stream<Map.Entry<Component, Fitted>> supplied(Circuit circuit) {
    return circuit.others().entrySet().stream()
        .filter(
            each -> {
              Part part = each.getValue().part();
              return part.parameter(Key.RATING_SUPPLY).isPresent()
                  || SupplyRange.operating(part).isPresent();
            });
  }

  private static Finding judge(Component component, Revisions revisions, Rails rails) {
    Part part = revisions.chosen();
    List<Integer> numbers =
        part.sheet().pins().stream()
            .filter(pin -> pin.role() == Role.VDD)
            .map(Pin::number)
            .toList();
    List<Pad> named =
        component.pads().stream()
            .filter(pad -> pad.function().matches("(?i)V(?:CC|DD|\\+)"))
            .toList();
    List<Finding> each =
        (named.isEmpty()
                ? component.pads().stream().filter(pad -> numbers.contains(Pad.number(pad.name())))
                : named.stream())
            .map(Pad::net)
            .distinct()
            .map(net -> judge(revisions, net, rails.of(net), rails))
            .toList();
    if (each.isEmpty()) {
      return RULE.finding(
              Verdict.UNKNOWN,
              Message.of("board.rules:rail_rule.no_supply_pad", part.mpn()),
              Message.of("board.rules:rail_rule.type_pins_part_page"))
          .lacking(Missing.Kind.VALUE, Key.pin(1).id())
          .judging(part);
    }
    Finding worst = Readings.worst(each);
    return Readings.agree(each)
        ? worst
        : worst
            .withVerdict(
                Verdict.UNKNOWN,
                worst.message().then(Message.of("board.rules:rail_rule.several_supplies")))
            .lacking(Missing.Kind.READING, Key.ELECTRICAL_SUPPLY.id());
  }

  /** One part, supplied from one net. */
  public static Finding judge(Revisions part, String net, Optional<Voltage> voltage, Rails rails) {
    return withoutVoltage(SupplyRange.of(part.chosen()), net, voltage, rails)
        .orElseGet(
            () ->
                RevisionRule.check(
                        part, revision -> List.of(within(revision, net, voltage.orElseThrow())))
                    .stream()
                    .reduce(
                        (sum, other) ->
                            sum.withVerdict(
                                    sum.verdict().worse(Verdict.WARN),
                                    sum.message().then(other.message()))
                                .withFix(sum.fix().then(other.fix())))
                    .orElseThrow());
  }

  /** The finding for a net that gives no voltage to judge; empty if it gives one. */
  public static Optional<Finding> withoutVoltage(
      Bounds range, String net, Optional<Voltage> voltage, Rails rails) {
    if (NetNames.isGround(net) && voltage.filter(volts -> volts.low() > 0).isEmpty()) {
      return Optional.of(
          RULE.finding(
                  Verdict.UNKNOWN,
                  Message.of("board.rules:rail_rule.on_ground", net),
                  Message.of("board.rules:rail_rule.mend_polarity_first"))
              .lacking(Missing.Kind.INPUT, "polarity"));
    }
    if (voltage.isPresent()) {
      return Optional.empty();
    }
    Finding unknown =
        RULE.finding(
            Verdict.UNKNOWN,
            rails
                .whyUnknown(net)
                .then(
                    range.isEmpty()
                        ? Message.NONE
                        : Message.of("board.rules:rail_rule.takes", range.describe("V"))));
    return Optional.of(
        net.isEmpty()
            ? unknown.lacking(Missing.Kind.INPUT, "supply net")
            : unknown
                .withFix(Rails.giveIt(net))
                .lacking(Missing.Kind.OPTION, "rail", net)
                .passingWith(Passing.within(range, "V")));
  }

  private static Finding within(Part part, String net, Voltage volts) {
    Finding full = SupplyRule.check(RULE.name(), "", part, volts.high());
    Finding flat = SupplyRule.check(RULE.name(), "", part, volts.low());
    if (flat.verdict() == Verdict.FAIL && full.verdict() == Verdict.PASS) {
      return flat.withVerdict(
          Verdict.WARN,
          Message.of("board.rules:rail_rule.flat_battery", part.mpn(), net, flat.message()));
    }
    Finding worst = Readings.worst(List.of(full, flat));
    return worst.withVerdict(
        worst.verdict(),
        Message.of("board.rules:rail_rule.on_net", part.mpn(), net, worst.message()));
  }
}
