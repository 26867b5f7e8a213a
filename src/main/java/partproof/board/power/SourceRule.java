package partproof.board.power;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import partproof.board.circuit.Fitted;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.PinNames;
import partproof.board.circuit.Terminal;
import partproof.board.level.Sources;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.board.rules.Circuit;
import partproof.board.rules.Findings;
import partproof.part.Pin;
import partproof.part.Pin.Role;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

/** Whether a part's supply and ground come from somewhere. */
public final class SourceRule {
  public static final String NAME = "board.power";

  private final Circuit circuit;
  private final Nets nets;
  private final Sources sources;
  private final Map<Need, Finding> judged = new HashMap<>();

  /** Parts that share one get the same finding. */
  private record Need(String net, Role role, boolean anyResistor) {}

  /** The loads are known to take power and give none, though they may have no sheet. */
  public SourceRule(Circuit circuit, Set<Component> loads) {
    this.circuit = circuit;
    nets = circuit.nets();
    sources = new Sources(circuit.board(), nets, circuit.rails(), circuit.others(), loads);
  }

  /**
   * Of a supply or a ground.
   *
   * @param anyResistor whether the part may be fed through kilohms
   */
  public Finding of(String net, Role role, boolean anyResistor) {
    return judged.computeIfAbsent(
        new Need(net, role, anyResistor), need -> judge(net, role, anyResistor));
  }

  /** Of the chips whose sheets are known. Those that have both are one finding. */
  public List<Finding> ofChips() {
    Map<Component, Finding> supplies = new LinkedHashMap<>();
    Map<Component, Finding> grounds = new LinkedHashMap<>();
    List<Component> sound = new ArrayList<>();
    circuit
        .others()
        .forEach(
            (chip, fitted) -> {
              if (Sources.CHIPS.contains(fitted.part().category()) && !chip.nets().isEmpty()) {
                Optional<Finding> supply = of(fitted, Role.VDD);
                Optional<Finding> ground = of(fitted, Role.GND);
                supply.filter(SourceRule::isOpen).ifPresent(open -> supplies.put(chip, open));
                ground.filter(SourceRule::isOpen).ifPresent(open -> grounds.put(chip, open));
                if (supply.isPresent()
                    && ground.isPresent()
                    && !isOpen(supply.get())
                    && !isOpen(ground.get())) {
                  sound.add(chip);
                }
              }
            });
    List<Finding> findings = new ArrayList<>(Findings.grouped(supplies, circuit.board()));
    findings.addAll(Findings.grouped(grounds, circuit.board()));
    if (!sound.isEmpty()) {
      findings.add(
          Findings.at(
              sound,
              finding(Verdict.PASS, Message.of("board.power:source_rule.supply_ground_each_reach")),
              circuit.board()));
    }
    return findings;
  }

  /**
   * Beside a pin that is fed, another is judged only on a named rail, since a chip may join or make
   * it inside. A pin on the opposite rail is left to the pinout's rule.
   */
  private Optional<Finding> of(Fitted chip, Role role) {
    boolean ground = role == Role.GND;
    List<Pad> pads = chip.pads(ground ? Pin.Type.GROUND : Pin.Type.POWER).toList();
    if (pads.stream().anyMatch(pad -> ground && NetNames.isSupply(pad.net()))) {
      return Optional.empty();
    }
    if (!ground && pads.stream().map(Pad::net).anyMatch(this::isAtOrBelowGround)) {
      return Optional.empty();
    }
    List<Pad> unfed = pads.stream().filter(pad -> isOpen(of(pad.net(), role, false))).toList();
    Optional<Pad> fault =
        unfed.stream()
            .filter(pad -> unfed.size() == pads.size() || isShared(pad, chip))
            .max(Comparator.comparing(pad -> isConfirmed(pad, ground)));
    if (fault.isEmpty()) {
      return pads.stream()
          .filter(pad -> !unfed.contains(pad))
          .findFirst()
          .map(pad -> of(pad.net(), role, false));
    }
    Pad pad = fault.get();
    Finding finding = of(pad.net(), role, false);
    // A chip that draws microamperes, or shunts its own supply, is fed through kilohms.
    boolean doubted =
        !isConfirmed(pad, ground)
            || (!NetNames.isSupply(pad.net()) && !isOpen(of(pad.net(), role, true)));
    return Optional.of(
        doubted && finding.verdict() == Verdict.FAIL
            ? finding.withVerdict(Verdict.WARN, finding.message())
            : finding);
  }

  private boolean isAtOrBelowGround(String net) {
    return NetNames.isGround(net)
        || circuit.rails().of(net).filter(volts -> volts.high() <= 0).isPresent();
  }

  private boolean isShared(Pad pad, Fitted chip) {
    return NetNames.isSupply(pad.net())
        && nets.on(pad.net()).stream()
            .map(Terminal::component)
            .anyMatch(other -> !other.equals(chip.component()) && nets.kind(other) == Kind.OTHER);
  }

  /** Whether the design agrees with the sheet on what the pin is for. */
  private boolean isConfirmed(Pad pad, boolean ground) {
    String name = PinNames.plain(pad.function());
    return ground
        ? NetNames.isGround(name) || NetNames.isGround(pad.net())
        : PinNames.isSupply(name) || name.equals("VIN") || NetNames.isSupply(pad.net());
  }

  private static boolean isOpen(Finding finding) {
    return finding.verdict() != Verdict.PASS;
  }

  private Finding judge(String net, Role role, boolean anyResistor) {
    Message what =
        role == Role.VDD
            ? Message.of("board.power:source_rule.supply")
            : Message.of("board.power:source_rule.ground");
    if (net.isEmpty()) {
      return finding(
          Verdict.FAIL,
          Message.of("board.power:source_rule.no_net", role),
          Message.of("board.power:source_rule.connect", what));
    }
    Optional<Terminal> source = sources.of(net, role == Role.GND, anyResistor);
    if (source.isPresent()) {
      return finding(
          Verdict.PASS,
          Message.of("board.power:source_rule.reaches", what, net, source.get().label()));
    }
    Set<String> joined = sources.joined(net, role == Role.GND, anyResistor);
    List<Terminal> terminals = joined.stream().flatMap(each -> nets.on(each).stream()).toList();
    Optional<Terminal> unfitted =
        joined.stream()
            .flatMap(each -> nets.unfittedOn(each).stream())
            .filter(terminal -> nets.kind(terminal.component()) != Kind.CAPACITOR)
            .filter(terminal -> sources.mayBringPower(terminal.component()))
            .findFirst();
    if (unfitted.isPresent()) {
      return finding(
          Verdict.WARN,
          Message.of("board.power:source_rule.unfitted", what, net, unfitted.get().label()),
          Message.of("board.power:source_rule.fit_hand_remove_mark"));
    }
    if (role == Role.GND && terminals.stream().anyMatch(sources::maySwitchPower)) {
      return finding(
              Verdict.UNKNOWN,
              Message.of("board.power:source_rule.only_switches", net),
              Message.of("board.power:source_rule.check_joined_connector_regulator"))
          .lacking(Missing.Kind.INPUT, "switch contacts");
    }
    return terminals.stream()
        .filter(terminal -> role == Role.VDD && sources.blocks(terminal))
        .filter(terminal -> terminal.component().nets().stream().noneMatch(NetNames::isGround))
        .filter(
            terminal ->
                terminal.component().nets().stream()
                    .filter(nets::isPower)
                    .anyMatch(other -> !joined.contains(other)))
        .findFirst()
        .map(
            diode ->
                finding(
                    Verdict.FAIL,
                    Message.of(
                        "board.power:source_rule.blocked", net, diode.component().reference()),
                    Message.of("board.power:source_rule.turn_diode_so_cathode", diode.pad().net())))
        .orElseGet(
            () ->
                finding(
                    Verdict.FAIL,
                    Message.of("board.power:source_rule.no_source", what, net),
                    Message.of("board.power:source_rule.join_pin_connector_regulator", net, what)));
  }

  private static Finding finding(Verdict verdict, Message message) {
    return Finding.of(NAME, "", verdict, message);
  }

  private static Finding finding(Verdict verdict, Message message, Message fix) {
    return finding(verdict, message).withFix(fix);
  }
}
