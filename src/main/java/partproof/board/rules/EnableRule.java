package partproof.board.rules;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import partproof.board.circuit.Fitted;
import partproof.board.circuit.Footprint;
import partproof.board.model.Pad;
import partproof.board.rules.Ties.Pull;
import partproof.part.Category;
import partproof.part.Pin;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** Enable pins that are left open, or tied so that their part never runs. */
public final class EnableRule {
  public static final BoardRule<Circuit> RULE =
      BoardRule.ofParts("board.enable", EnableRule::new, EnableRule::judge).breaking();

  /** Names that leave no doubt that the part runs while the pin is high. */
  private static final Pattern PLAIN = Pattern.compile("(?i)EN|ENA|ENABLE|CE|RUN|CHIP_?(?:EN|PU)");

  private static final Finding PASS =
      RULE.finding(Verdict.PASS, Message.of("board.rules:enable_rule.each_enable_pin_driven"));

  private final Circuit circuit;
  private final Ties ties;

  private EnableRule(Circuit circuit) {
    this.circuit = circuit;
    ties = circuit.ties();
  }

  private List<Finding> judge(Fitted fitted) {
    if (fitted.fit().placed().isContradicted()) {
      return List.of();
    }
    List<Pad> enables = fitted.pads(Pin.Type.ENABLE_HIGH, Pin.Type.ENABLE_LOW).toList();
    return enables.stream()
        .map(
            pad ->
                Findings.citing(
                    judge(fitted, pad, enables.size() == 1),
                    fitted.part(),
                    fitted.pin(pad).orElseThrow()))
        .map(found -> found.verdict() == Verdict.PASS ? PASS : found)
        .toList();
  }

  /** With several enables, a gate or a channel is turned off because it is spare. */
  private Finding judge(Fitted fitted, Pad pad, boolean alone) {
    Pin pin = fitted.pin(pad).orElseThrow();
    boolean high = pin.type() == Pin.Type.ENABLE_HIGH;
    String number = fitted.part().number();
    Message fix =
        high
            ? Message.of("board.rules:enable_rule.drive_pull_up_rail")
            : Message.of("board.rules:enable_rule.drive_tie_ground");
    // A part that is not fitted may be the option that turns it on.
    boolean certain =
        alone && fitted.fit().sure() && circuit.nets().unfittedOnSignal(pad.net()).isEmpty();
    boolean plain =
        high
            && PLAIN.matcher(pin.name()).matches()
            && !Footprint.label(pad).matches("[~/!].*|.*[#*]");
    if (ties.isOpen(pad)) {
      String open = fitted.part().sheet().value(pin.key("pin_open")).orElse("");
      if (open.equals("allowed")
          || open.equals(high ? "high" : "low")
          || (!alone && open.matches("high|low"))) {
        return PASS;
      }
      return RULE.finding(
          Findings.failIf(certain && (open.equals("forbidden") || (plain && !open.isEmpty()))),
          switch (open) {
            case "forbidden" ->
                Message.of(
                    "board.rules:enable_rule.pin_open_which_sheet", pin.id(), pin.name(), number);
            case "" ->
                Message.of(
                    "board.rules:enable_rule.pin_open_no_pull", pin.id(), pin.name(), number);
            default ->
                Message.of(
                    "board.rules:enable_rule.pin_open_pull_inside", pin.id(), pin.name(), number);
          },
          fix);
    }
    List<String> held = heldBy(fitted, pad);
    if (!alone || held.isEmpty() || fitted.part().category() == Category.LOGIC) {
      return PASS;
    }
    if (held.stream().allMatch(net -> high ? ties.isGround(net) : ties.isPositive(net))) {
      // A pull-down alone may be the lower half of a divider whose upper half is inside.
      return RULE.finding(
          Findings.failIf(
              certain && plain && Supplies.isRegulator(fitted) && held.contains(pad.net())),
          Message.of(
              "board.rules:enable_rule.pin_held_so_part",
              pin.id(),
              pin.name(),
              number,
              held.get(0)),
          fix);
    }
    Set<String> output =
        Capacitors.outputOf(fitted, circuit).map(circuit.rails()::joined).orElse(Set.of());
    boolean ownOutput =
        held.stream().anyMatch(output::contains)
            && held.stream().allMatch(net -> output.contains(net) || ties.isGround(net))
            && fitted.pads(Pin.Type.POWER).noneMatch(in -> output.contains(in.net()));
    return high && ownOutput && Supplies.isRegulator(fitted)
        ? RULE.finding(
            Findings.failIf(certain),
            Message.of("board.rules:enable_rule.pin_held_own_output", pin.id(), pin.name(), number),
            fix)
        : PASS;
  }

  /** The rail that it is on, or those that its resistors lead to; none if a signal can drive it. */
  private List<String> heldBy(Fitted fitted, Pad pad) {
    if (isSteady(pad.net())) {
      return List.of(pad.net());
    }
    List<String> far = ties.pulls(pad.net()).stream().map(Pull::far).toList();
    return ties.hasOnlyPassives(fitted.component(), pad) && far.stream().allMatch(this::isSteady)
        ? far
        : List.of();
  }

  private boolean isSteady(String net) {
    return ties.isGround(net) || ties.isRail(net);
  }
}
