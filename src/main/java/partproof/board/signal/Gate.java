package partproof.board.signal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.board.circuit.Fitted;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.board.signal.GatePin.Role;
import partproof.board.signal.GateType.Logic;
import partproof.part.Pin;

/** A buffer, gate or translator whose pins are known, with its enables as the board ties them. */
final class Gate {
  private final Component component;
  private final Logic logic;
  private final Map<Pad, GatePin> pins;
  private final Nets nets;

  /** Whether its enables are on while high; null if that is not known. */
  private final @Nullable Boolean onWhileHigh;

  private Gate(Component component, @Nullable GateType type, Map<Pad, GatePin> pins, Nets nets) {
    this.component = component;
    this.pins = pins;
    this.nets = nets;
    logic = type == null ? Logic.UNKNOWN : type.logic();
    // Symbols often leave the bar out, so its absence there proves nothing.
    List<GatePin> enables =
        (type == null ? pins.values() : type.pins())
            .stream().filter(pin -> pin.role() == Role.ENABLE).toList();
    onWhileHigh =
        enables.stream().allMatch(GatePin::barred)
            ? Boolean.FALSE
            : type == null ? null : Boolean.TRUE;
  }

  /**
   * The pins are the sheet's, else those that go with its number, else the symbol's: the first that
   * the nets and the symbol do not contradict, since another package numbers them otherwise.
   */
  static Optional<Gate> of(
      Component component, @Nullable GateType type, Optional<Fitted> sheet, Nets nets) {
    Stream<Function<Pad, Optional<GatePin>>> sources =
        Stream.of(
            pad -> sheet.flatMap(fitted -> fitted.pin(pad)).flatMap(Gate::ofSheet),
            pad ->
                Optional.ofNullable(type)
                    .map(GateType::pins)
                    .filter(all -> Pad.number(pad.name()) > 0)
                    .filter(all -> Pad.number(pad.name()) <= all.size())
                    .map(all -> all.get(Pad.number(pad.name()) - 1)),
            Gate::ofSymbol);
    return sources
        .flatMap(source -> pins(component, source).stream())
        .findFirst()
        .map(pins -> new Gate(component, type, pins, nets));
  }

  private static Optional<GatePin> ofSheet(Pin pin) {
    return GatePin.named(
        (pin.type() == Pin.Type.ENABLE_LOW ? "~" : "") + pin.name().replace("/", ""));
  }

  private static Optional<GatePin> ofSymbol(Pad pad) {
    return GatePin.named(pad.function().isEmpty() ? pad.name() : pad.function());
  }

  private static Optional<Map<Pad, GatePin>> pins(
      Component component, Function<Pad, Optional<GatePin>> source) {
    Map<Pad, GatePin> pins = new LinkedHashMap<>();
    for (Pad pad : component.pads()) {
      GatePin pin = source.apply(pad).orElse(null);
      boolean grounded = NetNames.suggestsGround(pad.net());
      if (pin == null) {
        if (!grounded && !pad.net().isEmpty()) {
          return Optional.empty();
        }
      } else if ((pin.role() == Role.GROUND ? !grounded : pin.isSupply() && grounded)
          || ofSymbol(pad).filter(drawn -> contradicts(drawn, pin)).isPresent()) {
        return Optional.empty();
      } else {
        pins.put(pad, pin);
      }
    }
    return pins.values().stream().anyMatch(GatePin::isSupply)
            && pins.values().stream().anyMatch(GatePin::carriesData)
        ? Optional.of(pins)
        : Optional.empty();
  }

  /** Makers differ on which input of a gate is A. */
  private static boolean contradicts(GatePin drawn, GatePin pin) {
    return drawn.isSupply() != pin.isSupply() || (drawn.role() == Role.Y) != (pin.role() == Role.Y);
  }

  Logic logic() {
    return logic;
  }

  Flow flow(Pad pad) {
    GatePin pin = pins.get(pad);
    if (pin == null || !pin.carriesData()) {
      return pin != null && (pin.role() == Role.ENABLE || pin.role() == Role.DIRECTION)
          ? Flow.INPUT
          : Flow.UNKNOWN;
    }
    boolean output = pin.role() == Role.Y;
    if (!output) {
      if (!isTwoWay()) {
        return Flow.INPUT;
      }
      Strap direction = direction(pad).map(this::strap).orElse(Strap.FREE);
      if (direction == Strap.FREE) {
        return disabler(pad).isPresent() ? Flow.DISABLED : Flow.EITHER;
      }
      if ((direction == Strap.HIGH) == (pin.role() == Role.A)) {
        return Flow.INPUT;
      }
    }
    if (disabler(pad).isPresent()) {
      return Flow.DISABLED;
    }
    return controls(pad, Role.ENABLE).allMatch(enable -> isTied(enable, true))
        ? Flow.OUTPUT
        : Flow.THREE_STATE;
  }

  /** The enable that is tied so that this pad never drives. */
  Optional<Pad> disabler(Pad pad) {
    return controls(pad, Role.ENABLE).filter(enable -> isTied(enable, false)).findFirst();
  }

  /** The pin that sets which way this pad's data goes. */
  Optional<Pad> direction(Pad pad) {
    return controls(pad, Role.DIRECTION).findFirst();
  }

  /** The other pads of a pad's channel that can bring it data. */
  List<Pad> inputs(Pad output) {
    GatePin own = pins.get(output);
    return own == null
        ? List.of()
        : pads(pin ->
                pin.carriesData()
                    && pin.role() != own.role()
                    && pin.channel().equals(own.channel()))
            .toList();
  }

  /** Some designs send the data to an enable, and tie the input. */
  boolean isSwitched(Pad output) {
    return controls(output, Role.ENABLE).anyMatch(enable -> strap(enable) == Strap.FREE);
  }

  Strap strap(Pad pad) {
    Set<String> supplies = pads(GatePin::isSupply).map(Pad::net).collect(Collectors.toSet());
    return pad.net().isEmpty() ? Strap.FREE : Strap.of(pad.net(), component, supplies, nets);
  }

  /** The supply pads that a pad's levels follow; none if that is not known. */
  List<Pad> supplies(Pad pad) {
    GatePin own = pins.get(pad);
    if (own == null || (!own.carriesData() && logic != Logic.AUTO && !side(Role.VCCB).isEmpty())) {
      return List.of();
    }
    if (!side(Role.VCCB).isEmpty()) {
      return side(own.role() == Role.B || own.role() == Role.Y ? Role.VCCB : Role.VCCA);
    }
    // Two-way with one supply and no direction pin is a bus switch, which passes levels through.
    return isTwoWay() && logic == Logic.UNKNOWN && direction(pad).isEmpty()
        ? List.of()
        : side(Role.VCC);
  }

  List<Pad> side(Role supply) {
    return pads(pin -> pin.role() == supply).toList();
  }

  private boolean isTwoWay() {
    return logic == Logic.UNKNOWN
        ? side(Role.Y).isEmpty()
        : logic == Logic.TRANSCEIVER || logic == Logic.AUTO;
  }

  private boolean isTied(Pad enable, boolean on) {
    return onWhileHigh != null && strap(enable) == (onWhileHigh == on ? Strap.HIGH : Strap.LOW);
  }

  /** 1OE rules 1A and 1A2. OE1 rules A1 alone where each channel has its own, else them all. */
  private Stream<Pad> controls(Pad pad, Role role) {
    GatePin own = pins.get(pad);
    if (own == null) {
      return Stream.empty();
    }
    boolean oneEach = side(role).size() == side(Role.A).size();
    return pads(
        pin ->
            pin.role() == role
                && (pin.group().isEmpty()
                    ? pin.index().isEmpty() || !oneEach || pin.index().equals(own.channel())
                    : own.channel().startsWith(pin.group())));
  }

  private Stream<Pad> pads(Predicate<GatePin> wanted) {
    return pins.entrySet().stream()
        .filter(entry -> wanted.test(entry.getValue()))
        .map(Map.Entry::getKey);
  }
}
