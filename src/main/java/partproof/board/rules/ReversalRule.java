package partproof.board.rules;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import partproof.board.circuit.Fitted;
import partproof.board.circuit.Footprint;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Seating;
import partproof.board.model.Pad;
import partproof.part.Category;
import partproof.part.Pin;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** Supply pins on ground, ground pins on a supply, and diodes that short a rail. */
public final class ReversalRule {
  public static final BoardRule<Circuit> RULE =
      BoardRule.ofParts("board.polarity", ReversalRule::new, ReversalRule::judge)
          .breaking()
          .covering();

  private static final Finding PASS =
      RULE.finding(Verdict.PASS, Message.of("board.rules:reversal_rule.each_part_supply_ground"));

  private final Circuit circuit;
  private final Ties ties;

  private ReversalRule(Circuit circuit) {
    this.circuit = circuit;
    ties = circuit.ties();
  }

  private List<Finding> judge(Fitted fitted) {
    if (fitted.fit().words().isDiode()) {
      return diode(fitted);
    }
    Seating placed = fitted.fit().placed();
    Map<Pad, Pin> pins = new LinkedHashMap<>(placed.pins());
    fitted
        .fit()
        .footprint()
        .lands()
        .forEach(pad -> fitted.pin(pad).ifPresent(pin -> pins.putIfAbsent(pad, pin)));
    List<Pad> supplies = those(pins, pin -> pin.type() == Pin.Type.POWER);
    List<Pad> grounds = those(pins, pin -> pin.type() == Pin.Type.GROUND);
    // A part may hang under ground from a negative rail, or ride on a rail under a higher one.
    boolean grounded =
        grounds.stream()
                .allMatch(
                    pad ->
                        ties.isGround(pad.net()) || ties.isPositive(pad.net()) || ties.isOpen(pad))
            && !grounds.isEmpty();
    List<Pad> dead =
        those(pins, placed::isMainSupply).stream()
            .filter(pad -> grounded && ties.isGround(pad.net()))
            .toList();
    List<Pad> live =
        grounds.stream()
            .filter(pad -> ties.isPositive(pad.net()))
            .filter(
                pad ->
                    grounds.stream().anyMatch(other -> ties.isGround(other.net()))
                        || (!supplies.isEmpty()
                            && supplies.stream().noneMatch(supply -> mayBeAbove(supply, pad))))
            .toList();
    List<Pad> drained =
        those(
                pins,
                pin ->
                    pin.type() == Pin.Type.POWER_OUT
                        && fitted.part().category() == Category.REGULATOR)
            .stream()
            .filter(pad -> ties.isGround(pad.net()))
            .toList();
    boolean displaced = isDisplaced(fitted, supplies, grounds);
    List<Pad> wrong =
        Stream.of(
                dead,
                live,
                drained,
                displaced ? supplies : List.<Pad>of(),
                displaced ? grounds : List.<Pad>of())
            .flatMap(List::stream)
            .distinct()
            .toList();
    if (wrong.isEmpty()) {
      return placed.misnamed().isEmpty()
              && supplies.stream().anyMatch(pad -> ties.isRail(pad.net()))
              && grounds.stream().anyMatch(pad -> ties.isGround(pad.net()))
          ? List.of(PASS)
          : List.of();
    }
    // A part with another supply may have this one grounded because it is not used, and a pin
    // that one maker grounds is often an address or a mode on the symbol.
    boolean unpowered =
        !dead.isEmpty()
            && supplies.stream().allMatch(pad -> ties.isGround(pad.net()) || ties.isOpen(pad));
    boolean shorted =
        live.stream()
            .anyMatch(
                pad ->
                    Footprint.label(pad).isEmpty()
                        || placed.isNamedAlike(pad, pin(pins, pad))
                        || placed.misnamed().contains(pad));
    List<Message> each =
        wrong.stream()
            .limit(SymbolRule.MOST_LISTED)
            .map(
                pad ->
                    pad.net().isEmpty()
                        ? Message.of(
                            "board.rules:reversal_rule.pad_open", pad.name(), pin(pins, pad).name())
                        : Message.of(
                            "board.rules:reversal_rule.pad",
                            pad.name(),
                            pin(pins, pad).name(),
                            pad.net()))
            .toList();
    return List.of(
        Findings.citing(
            RULE.finding(
                Findings.failIf(
                    (unpowered
                            || shorted
                            || displaced
                            || (!drained.isEmpty()
                                && grounds.stream()
                                    .noneMatch(pad -> NetNames.plain(pad.net()).startsWith("-"))))
                        && (SymbolRule.isCertain(fitted, wrong)
                            || wrong.stream()
                                .allMatch(pad -> placed.isNamedAlike(pad, pin(pins, pad))))),
                Message.of(
                    "board.rules:reversal_rule.not_powered_right_way",
                    fitted.part().number(),
                    Message.clauses(each)),
                Message.of("board.rules:reversal_rule.compare_symbol_pin_numbers")),
            fitted.part(),
            pin(pins, wrong.get(0))));
  }

  /** The rail and the ground both meet other pins, as on a footprint that is turned or mirrored. */
  private boolean isDisplaced(Fitted fitted, List<Pad> supplies, List<Pad> grounds) {
    List<String> nets = fitted.component().nets();
    return !supplies.isEmpty()
        && !grounds.isEmpty()
        && Stream.concat(supplies.stream(), grounds.stream())
            .allMatch(
                pad ->
                    Footprint.label(pad).isEmpty()
                        && !circuit.rails().isRail(pad.net())
                        && !circuit.nets().isPower(pad.net()))
        && nets.stream().anyMatch(ties::isGround)
        && nets.stream().anyMatch(ties::isPositive);
  }

  private boolean mayBeAbove(Pad supply, Pad ground) {
    return !ties.isGround(supply.net())
        && !ties.isOpen(supply)
        && !supply.net().equals(ground.net())
        && ties.across(supply.net(), ground.net()).map(volts -> volts.high() > 0).orElse(true);
  }

  /** A suppressor may work both ways, whatever its symbol shows. */
  private List<Finding> diode(Fitted fitted) {
    String anode = RatingRule.only(fitted.pads("A")).orElse("");
    String cathode = RatingRule.only(fitted.pads("K")).orElse("");
    if (fitted.part().category() == Category.LED
        || !ties.isPositive(anode)
        || !ties.isGround(cathode)) {
      return List.of();
    }
    return List.of(
        RULE.finding(
            Findings.failIf(
                fitted.part().category() == Category.DIODE
                    && fitted.component().nets().size() == 2
                    && fitted.fit().footprint().lands().size() == 2),
            Message.of(
                "board.rules:reversal_rule.anode_cathode_ground_so", fitted.part().number(), anode),
            Message.of("board.rules:reversal_rule.turn_round")));
  }

  private static List<Pad> those(Map<Pad, Pin> pins, Predicate<Pin> test) {
    return pins.keySet().stream().filter(pad -> test.test(pin(pins, pad))).toList();
  }

  private static Pin pin(Map<Pad, Pin> pins, Pad pad) {
    return Objects.requireNonNull(pins.get(pad));
  }
}
