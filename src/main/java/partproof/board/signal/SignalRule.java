package partproof.board.signal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import partproof.board.circuit.Kind;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Terminal;
import partproof.board.level.Rails;
import partproof.board.level.Voltage;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.board.rules.BoardRule;
import partproof.board.rules.Circuit;
import partproof.board.rules.Findings;
import partproof.board.signal.GatePin.Role;
import partproof.part.Figure;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** The signals between any chips. It is silent where a direction or a level is not known. */
public final class SignalRule {
  public static final BoardRule<Circuit> RULE =
      new BoardRule<>("board.logic", circuit -> new SignalRule(circuit).check());

  /** The most that the A side of a translator that senses its direction may have. */
  private static final double LOW_SIDE_VOLTS = 3.6;

  /** Two rails that are meant to be alike may be worked out a little apart. */
  private static final double RAIL_TOLERANCE = 1.05;

  /** An array of protection diodes. */
  private static final int MOST_CLAMP_PADS = 6;

  private final Circuit circuit;
  private final Nets nets;
  private final Rails rails;
  private final Chips chips;
  private final Drives drives;
  private final InputLimits limits;
  private final Grounds grounds;

  /** What is said alike of several pads is one finding. */
  private final Map<Finding, Set<Component>> found = new LinkedHashMap<>();

  private SignalRule(Circuit circuit) {
    this.circuit = circuit;
    nets = circuit.nets();
    rails = circuit.rails();
    chips = new Chips(circuit);
    drives = new Drives(circuit, chips);
    limits = new InputLimits(chips, rails);
    grounds = new Grounds(nets);
  }

  static Finding pass() {
    return RULE.finding(
        Verdict.PASS, Message.of("board.signal:signal_rule.high_levels_known_meet"));
  }

  private List<Finding> check() {
    Set<String> seen = new HashSet<>();
    for (Component chip : circuit.board().components()) {
      if (chip.fitted() && (chips.family(chip).isPresent() || chips.sheet(chip).isPresent())) {
        chips.gate(chip).ifPresent(gate -> sides(chip, gate));
        for (String net : chip.nets()) {
          if (!nets.isPower(net) && !seen.contains(net)) {
            seen.addAll(nets.signal(net));
            signal(net);
          }
        }
      }
    }
    Set<Component> passed = found.remove(pass());
    if (passed != null) {
      found.values().forEach(passed::removeAll);
      found.put(pass(), passed);
    }
    return found.entrySet().stream()
        .filter(entry -> !entry.getValue().isEmpty())
        .map(entry -> Findings.at(List.copyOf(entry.getValue()), entry.getKey(), circuit.board()))
        .toList();
  }

  private void signal(String net) {
    List<Terminal> all = nets.onSignal(net).toList();
    if (nets.signal(net).size() > Drives.MOST_NETS || all.stream().anyMatch(chips::isSupplyPin)) {
      return;
    }
    List<Terminal> known = all.stream().filter(pad -> chips.flow(pad) != Flow.UNKNOWN).toList();
    // What else could drive the line, load it or clamp it.
    List<Terminal> strangers =
        all.stream()
            .filter(pad -> chips.flow(pad) == Flow.UNKNOWN && !isPassive(pad.component()))
            .toList();
    for (Terminal pad : known) {
      grounds
          .apart(RULE, known.get(0).component(), pad.component())
          .ifPresent(finding -> add(finding, known.get(0), pad));
    }
    disabled(known, strangers);
    if (!clash(known)) {
      levels(known, strangers);
    }
  }

  private boolean mayClamp(Component component) {
    return nets.kind(component) != Kind.CONNECTOR && component.padNames().size() <= MOST_CLAMP_PADS;
  }

  private boolean isPassive(Component component) {
    return nets.isInSeries(component)
        || nets.kind(component) == Kind.CAPACITOR
        || (component.pads().size() == 1 && component.reference().startsWith("TP"));
  }

  private void levels(List<Terminal> known, List<Terminal> strangers) {
    List<Terminal> drivers = drivers(known, strangers);
    // A pull-up hints at an open drain, such as an I2C pin, whatever the sheet calls the pin.
    if (!drivers.isEmpty()
        && drivers.stream().noneMatch(this::surelyDrivesHigh)
        && !new Resistors(nets.signal(drivers.get(0).pad().net()), nets).rails().isEmpty()) {
      judge(known, List.of(), strangers);
    } else if (!drivers.isEmpty() || strangers.isEmpty()) {
      judge(known, drivers, strangers);
    }
  }

  private boolean surelyDrivesHigh(Terminal pad) {
    return isTransmitter(pad)
        || (chips.flow(pad).isPushPull() && chips.gate(pad.component()).isPresent());
  }

  /** Without drivers, the line has the level of its pull-ups. */
  private void judge(List<Terminal> known, List<Terminal> drivers, List<Terminal> strangers) {
    boolean clamped = strangers.stream().anyMatch(pad -> mayClamp(pad.component()));
    Set<Component> driving = drivers.stream().map(Terminal::component).collect(Collectors.toSet());
    Map<String, Drive> byNet = new HashMap<>();
    for (Terminal input : known) {
      Flow flow = chips.flow(input);
      if ((flow != Flow.INPUT && flow != Flow.EITHER) || driving.contains(input.component())) {
        continue;
      }
      String net = input.pad().net();
      Drive drive =
          byNet.computeIfAbsent(
              net, key -> drivers.isEmpty() ? drives.pulledUp(net) : drives.of(net, drivers));
      Voltage level = drive.level();
      if (level == null) {
        continue;
      }
      boolean sameRail =
          chips.supply(input).filter(rail -> rails.joined(rail).contains(drive.rail())).isPresent();
      boolean direct =
          !drivers.isEmpty()
              && (surelyDrivesHigh(drivers.get(0))
                  || chips.isController(drivers.get(0).component()))
              && rails.joined(drivers.get(0).pad().net()).contains(net);
      // A line that is only divided from a rail is measured, and has no threshold to meet.
      boolean logic = !drivers.isEmpty() || (!drive.rail().isEmpty() && known.size() > 1);
      limits
          .rating(input, level, !direct)
          .filter(over -> !clamped && !sameRail)
          .or(() -> limits.threshold(input, level, sameRail).filter(any -> logic))
          .map(
              finding ->
                  finding.verdict() == Verdict.PASS
                      ? finding
                      : finding.withVerdict(
                          finding.verdict(), drive.source().then(finding.message())))
          .ifPresent(finding -> add(finding, input));
    }
  }

  /** The outputs; else the one pad that can drive where all others are inputs. */
  private List<Terminal> drivers(List<Terminal> known, List<Terminal> strangers) {
    List<Terminal> outputs =
        known.stream()
            .filter(pad -> chips.flow(pad).isPushPull() || chips.flow(pad) == Flow.OPEN_DRAIN)
            .toList();
    if (!outputs.isEmpty()) {
      return outputs;
    }
    List<Terminal> either = known.stream().filter(pad -> chips.flow(pad) == Flow.EITHER).toList();
    // A controller and a translator talk at one level, whichever of them drives.
    List<Terminal> controllers =
        either.stream().filter(pad -> chips.gate(pad.component()).isEmpty()).toList();
    List<Terminal> able = controllers.isEmpty() ? either : controllers;
    return able.size() == 1 && known.size() > 1 && strangers.isEmpty() ? able : List.of();
  }

  /** Outputs of one chip are often joined on purpose, for more current. */
  private boolean clash(List<Terminal> known) {
    Map<String, List<Terminal>> byNet = new LinkedHashMap<>();
    known.stream()
        .filter(pad -> chips.flow(pad) == Flow.OUTPUT || isTransmitter(pad))
        .forEach(pad -> byNet.computeIfAbsent(pad.pad().net(), net -> new ArrayList<>()).add(pad));
    byNet.values().removeIf(pads -> pads.stream().map(this::source).distinct().count() < 2);
    byNet.forEach(
        (net, outputs) ->
            add(
                RULE.finding(
                        outputs.stream().allMatch(this::isListedGate) ? Verdict.FAIL : Verdict.WARN,
                        Message.of(
                            "board.signal:signal_rule.outputs_drive_against_each",
                            Message.all(outputs.stream().map(Terminal::label).toList()),
                            net),
                        Message.of("board.signal:signal_rule.leave_one_output_net"))
                    .breaks(),
                outputs.toArray(Terminal[]::new)));
    return !byNet.isEmpty();
  }

  /** One that the table lacks may have an open drain. */
  private boolean isListedGate(Terminal pad) {
    return chips
        .gate(pad.component())
        .filter(gate -> gate.logic() != GateType.Logic.UNKNOWN)
        .isPresent();
  }

  /** A serial port's output is never three-state. */
  private boolean isTransmitter(Terminal pad) {
    return chips.flow(pad) == Flow.THREE_STATE && chips.name(pad).matches("TXD?");
  }

  /** Gates whose inputs are joined give the same signal. */
  private Object source(Terminal output) {
    return chips
        .gate(output.component())
        .<Object>map(
            gate ->
                gate.inputs(output.pad()).stream()
                    .filter(input -> !input.net().isEmpty())
                    .map(input -> nets.signal(input.net()).iterator().next())
                    .collect(Collectors.toSet()))
        .orElse(output.component());
  }

  /**
   * A disabled output that leads to no known input or connector is a spare, or not ours to judge.
   */
  private void disabled(List<Terminal> known, List<Terminal> strangers) {
    if (known.stream().anyMatch(pad -> chips.flow(pad).isPushPull())) {
      return;
    }
    boolean toInput = known.stream().anyMatch(pad -> chips.flow(pad) == Flow.INPUT);
    boolean mayBeFed =
        known.stream()
                .anyMatch(
                    pad -> chips.flow(pad) == Flow.EITHER || chips.flow(pad) == Flow.OPEN_DRAIN)
            || strangers.stream().anyMatch(pad -> nets.kind(pad.component()) == Kind.CONNECTOR);
    for (Terminal output : known) {
      if (chips.flow(output) == Flow.DISABLED && (toInput || mayBeFed)) {
        Gate gate = chips.gate(output.component()).orElseThrow();
        Route route = Routes.disabled(output, gate);
        boolean hasData =
            gate.inputs(output.pad()).stream()
                .anyMatch(
                    input -> gate.strap(input) == Strap.FREE && nets.on(input.net()).size() > 1);
        if (hasData) {
          Verdict verdict = !mayBeFed && strangers.isEmpty() ? Verdict.FAIL : Verdict.WARN;
          add(RULE.finding(verdict, route.fault(), route.fix()).breaks(), output);
        }
      }
    }
  }

  private void sides(Component chip, Gate gate) {
    Optional<Double> a = volts(gate.side(Role.VCCA));
    Optional<Double> b = volts(gate.side(Role.VCCB));
    if (gate.logic() == GateType.Logic.AUTO
        && a.filter(own -> own > Math.min(LOW_SIDE_VOLTS, b.orElse(own) * RAIL_TOLERANCE))
            .isPresent()) {
      Finding finding =
          RULE.finding(
              Verdict.FAIL,
              Message.of(
                  "board.signal:signal_rule.side_but_may_most",
                  Chips.named(chip),
                  Figure.format(a.get()),
                  Figure.format(LOW_SIDE_VOLTS)),
              Message.of("board.signal:signal_rule.put_lower_supply_signals"));
      found.computeIfAbsent(finding.breaks(), key -> new LinkedHashSet<>()).add(chip);
    }
  }

  private Optional<Double> volts(List<Pad> supply) {
    return chips
        .only(supply.stream().map(Pad::net).toList())
        .flatMap(rails::of)
        .filter(volts -> !volts.isRange())
        .map(Voltage::high);
  }

  private void add(Finding finding, Terminal... pads) {
    for (Terminal pad : pads) {
      found.computeIfAbsent(finding, key -> new LinkedHashSet<>()).add(pad.component());
    }
  }
}
