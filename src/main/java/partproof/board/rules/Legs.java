package partproof.board.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.board.circuit.Fitted;
import partproof.board.circuit.Footprint;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Terminal;
import partproof.board.model.Pad;
import partproof.board.rules.Ties.Pull;
import partproof.part.Category;
import partproof.part.Key;
import partproof.report.Finding;
import partproof.text.Message;

/** What a transistor's nets show of its legs, where no symbol names them. */
final class Legs {
  private static final Pattern NEGATIVE =
      Pattern.compile("-.*|VEE.*|.*NEG.*|V\\w*-|\\w*BAT\\w*-|[BP]-");

  private final Map<String, Boolean> driven = new HashMap<>();
  private final Nets nets;
  private final Ties ties;
  private final boolean hasNegativeRail;

  Legs(Circuit circuit, Ties ties) {
    nets = circuit.nets();
    this.ties = ties;
    hasNegativeRail = nets.names().stream().anyMatch(Legs::mayBeNegative);
  }

  Optional<Finding> fault(Fitted fitted) {
    boolean bipolar = fitted.part().category() == Category.BJT;
    List<Pad> legs =
        Stream.of((bipolar ? "B E C" : "G S D").split(" "))
            .map(fitted::pads)
            .filter(pads -> RatingRule.only(pads).isPresent())
            .map(pads -> pads.get(0))
            .filter(pad -> !ties.isOpen(pad))
            .toList();
    if (!fitted.fit().words().isTransistor()
        || legs.stream().map(Pad::net).distinct().count() != 3) {
      return Optional.empty();
    }
    // Where the symbol names the legs as the sheet does, the odd circuit is more likely meant.
    boolean certain =
        legs.stream().allMatch(pad -> Footprint.label(pad).isEmpty())
            && SymbolRule.isCertain(fitted, legs);
    Pad control = legs.get(0);
    Pad common = legs.get(1);
    Pad out = legs.get(2);
    String polarity = fitted.part().sheet().value(Key.TRANSISTOR_POLARITY).orElse("");
    boolean sinks = polarity.startsWith("N");
    String number = fitted.part().number();
    boolean heldOff =
        sinks
            ? ties.isGround(control.net())
                && !NetNames.isGround(common.net())
                && (!hasNegativeRail
                    || (isFedBySignal(fitted, common)
                        && ties.pulls(common.net()).stream()
                            .noneMatch(pull -> mayBeNegative(pull.far()))))
            : polarity.startsWith("P")
                && ties.isPositive(control.net())
                && isFedBySignal(fitted, common);
    if (heldOff) {
      return finding(
          fitted,
          control,
          certain,
          Message.of(
              "board.rules:legs.can_never_turn_pad",
              number,
              control.name(),
              Supplies.name(fitted, control),
              control.net(),
              common.name(),
              Supplies.name(fitted, common),
              common.net()));
    }
    if (bipolar
        && hasDriver(control.net())
        && isFedBySignal(fitted, common)
        && !nets.isPower(out.net())) {
      return finding(
          fitted,
          control,
          certain,
          Message.of(
              "board.rules:legs.base_resistor_emitter_pad",
              number,
              common.name(),
              control.name(),
              control.net()));
    }
    if (sinks
        && ties.isGround(out.net())
        && !hasNegativeRail
        && !nets.isPower(common.net())
        && !nets.isPower(control.net())) {
      return finding(
          fitted,
          out,
          false,
          Message.of(
              "board.rules:legs.pad_ground_load_pad",
              number,
              out.name(),
              Supplies.name(fitted, out),
              common.name(),
              Supplies.name(fitted, common)));
    }
    return Optional.empty();
  }

  /** Through a resistor, from a chip or a connector, as a base is. */
  private boolean isFedBySignal(Fitted fitted, Pad pad) {
    List<Pull> pulls = ties.pulls(pad.net());
    return !pulls.isEmpty()
        && ties.hasOnlyPassives(fitted.component(), pad)
        && pulls.stream().anyMatch(pull -> hasDriver(pull.far()));
  }

  private static boolean mayBeNegative(String net) {
    return !NetNames.isAutomatic(net) && NEGATIVE.matcher(NetNames.plain(net)).matches();
  }

  /** A signal with a connector on it, or a part with more pads than a transistor has. */
  private boolean hasDriver(String net) {
    return driven.computeIfAbsent(
        net,
        key ->
            !nets.isPower(net)
                && !ties.isRail(net)
                && nets.on(net).stream()
                    .map(Terminal::component)
                    .anyMatch(
                        each ->
                            nets.kind(each) == Kind.CONNECTOR
                                || (nets.kind(each) == Kind.OTHER && each.padNames().size() > 4)));
  }

  private static Optional<Finding> finding(
      Fitted fitted, Pad pad, boolean certain, Message message) {
    return Optional.of(
        Findings.citing(
            SymbolRule.RULE.finding(Findings.failIf(certain), message, SymbolRule.REDRAW),
            fitted.part(),
            fitted.pin(pad).orElseThrow()));
  }
}
