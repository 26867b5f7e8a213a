package partproof.board.signal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Terminal;
import partproof.board.level.LogicFamily.Form;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.board.rules.Circuit;
import partproof.text.Message;

/** Follows signals back through buffers, gates, translators and transistors. */
public final class Routes {
  /** The trail is given up after this many parts. */
  private static final int MOST_STAGES = 8;

  private final Nets nets;
  private final Chips chips;
  private final Map<Terminal, Route> known = new HashMap<>();
  private final Map<String, List<Terminal>> sources = new HashMap<>();

  public Routes(Circuit circuit) {
    nets = circuit.nets();
    chips = new Chips(circuit);
  }

  /** The likeliest of the ways through an input's {@link Nets#feeders}, of which there is one. */
  public Route of(List<Terminal> feeders) {
    return best(feeders, 0).orElseThrow();
  }

  /** The name of the controller's pin that a route starts at, such as IO4; else empty. */
  public String controllerPin(Route route) {
    return chips.isController(route.origin().component()) ? chips.name(route.origin()) : "";
  }

  private Optional<Route> best(List<Terminal> feeders, int depth) {
    return feeders.stream()
        .map(feeder -> to(feeder, depth))
        .min(
            Comparator.comparing(Route::isCut)
                .thenComparing(route -> chips.flow(route.feeder()) == Flow.INPUT)
                .thenComparing(route -> !chips.isController(route.origin().component()))
                .thenComparing(route -> nets.kind(route.feeder().component()) == Kind.CONNECTOR)
                .thenComparingInt(route -> route.outputs().size()));
  }

  private Route to(Terminal output, int depth) {
    // Noted before it is followed, so that a loop ends here.
    Route route = known.putIfAbsent(output, Route.from(output));
    if (route == null) {
      route = depth < MOST_STAGES ? follow(output, depth + 1) : Route.from(output);
      known.put(output, route);
    }
    return route;
  }

  private Route follow(Terminal output, int depth) {
    Component chip = output.component();
    Optional<Gate> gate = chips.gate(chip);
    if (gate.isPresent()) {
      return throughGate(output, gate.get(), depth);
    }
    Set<String> driven = nets.signal(output.pad().net());
    List<String> others =
        chip.nets().stream()
            .filter(net -> !driven.contains(net) && !NetNames.isGround(net))
            .filter(net -> !nets.isPower(net) || nets.mayBeASignal(net))
            .toList();
    if (chips.is(chip, Form.GATE)) {
      return others.stream().allMatch(net -> isIdle(net, chip)) ? idle(output) : Route.from(output);
    }
    if (!chips.isTransistor(chip) || others.size() != 1 || chips.name(output).matches("[GB1]")) {
      return Route.from(output);
    }
    // Any pad but the gate can drive. With its source on ground it inverts; with its gate on a rail
    // it does not.
    return best(nets.feeders(others.get(0), Set.of(chip)), depth)
        .orElse(new Route(List.of(), List.of(), Message.NONE, Message.NONE))
        .through(output, chip.nets().stream().anyMatch(NetNames::isGround));
  }

  private Route throughGate(Terminal output, Gate gate, int depth) {
    Component chip = output.component();
    Pad pad = output.pad();
    Flow flow = chips.flow(output);
    if (flow == Flow.DISABLED) {
      return disabled(output, gate);
    }
    if (flow == Flow.INPUT) {
      return gate.direction(pad)
          .filter(direction -> !direction.equals(pad))
          .map(
              direction ->
                  Route.cut(
                      output,
                      Message.of(
                          "board.signal:routes.input_since_direction_pin",
                          output.label(),
                          direction.name(),
                          direction.net()),
                      Message.of("board.signal:routes.tie_direction_pin_other")))
          .orElse(
              Route.cut(
                  output,
                  Message.of("board.signal:routes.input_gate", output.label()),
                  Message.of("board.signal:routes.exchange_gate_input_output")));
    }
    List<Pad> inputs = gate.inputs(pad);
    if (flow == Flow.UNKNOWN) {
      return Route.from(output);
    }
    for (Pad input : inputs) {
      if (gate.logic().isHeldBy(gate.strap(input))) {
        return Route.cut(
            output,
            Message.of(
                "board.signal:routes.never_changes_since_gate",
                output.label(),
                input.name(),
                input.net()),
            Message.of("board.signal:routes.tie_input_other_way"));
      }
    }
    List<String> fed =
        inputs.stream()
            .filter(input -> gate.strap(input) == Strap.FREE && !isIdle(input.net(), chip, pad))
            .map(Pad::net)
            .toList();
    if (fed.isEmpty()) {
      boolean tied = inputs.stream().anyMatch(input -> gate.strap(input) != Strap.FREE);
      return tied && gate.isSwitched(pad) ? Route.from(output) : idle(output);
    }
    return best(fed.stream().flatMap(net -> feeders(net, chip, pad).stream()).toList(), depth)
        .filter(
            route ->
                !route.isCut()
                    || fed.stream().allMatch(net -> nets.unfittedOnSignal(net).isEmpty()))
        .map(route -> route.through(output, gate.logic().inverts()))
        .orElse(Route.from(output));
  }

  static Route disabled(Terminal output, Gate gate) {
    Pad enable = gate.disabler(output.pad()).orElseThrow();
    return Route.cut(
        output,
        Message.of(
            "board.signal:routes.always_disabled_since_enable",
            output.label(),
            enable.name(),
            enable.net()),
        gate.strap(enable) == Strap.HIGH
            ? Message.of("board.signal:routes.tie_enable_ground")
            : Message.of("board.signal:routes.tie_enable_supply"));
  }

  private static Route idle(Terminal output) {
    return Route.cut(
        output,
        Message.of("board.signal:routes.no_signal_reaches_input", output.label()),
        Message.of("board.signal:routes.connect_input_controller"));
  }

  private boolean isIdle(String net, Component chip) {
    return nets.unfittedOnSignal(net).isEmpty() && nets.feeders(net, Set.of(chip)).isEmpty();
  }

  private boolean isIdle(String net, Component chip, Pad output) {
    return net.isEmpty()
        || (!nets.isPower(net)
            && nets.unfittedOnSignal(net).isEmpty()
            && feeders(net, chip, output).isEmpty());
  }

  /** Another channel of the same chip may feed it, as where two inverters follow each other. */
  private List<Terminal> feeders(String net, Component chip, Pad output) {
    return sources.computeIfAbsent(net, this::sources).stream()
        .filter(
            feeder ->
                !feeder.component().equals(chip)
                    || (!feeder.pad().equals(output) && chips.flow(feeder) != Flow.EITHER))
        .toList();
  }

  private List<Terminal> sources(String net) {
    return nets.feeders(net, Set.of()).stream()
        .filter(feeder -> chips.flow(feeder) != Flow.INPUT)
        .toList();
  }
}
