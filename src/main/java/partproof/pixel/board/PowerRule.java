package partproof.pixel.board;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Terminal;
import partproof.board.level.Sources;
import partproof.board.rules.BoardRule;
import partproof.part.Part;
import partproof.part.Pin.Role;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

/** Whether each pixel's supply and ground come from somewhere. */
final class PowerRule {
  static final BoardRule<PixelCircuit> RULE =
      new BoardRule<>("board.power", PowerRule::check).breaking();

  private final Nets nets;
  private final Sources sources;
  private final Map<Feed, Finding> judged = new HashMap<>();

  /** Pixels that share one get the same finding. */
  private record Feed(String net, Role role, boolean driver) {}

  private PowerRule(PixelCircuit circuit) {
    nets = circuit.nets();
    sources =
        new Sources(
            circuit.board(),
            nets,
            circuit.pixels().stream().map(Pixel::component).collect(Collectors.toSet()));
  }

  private static List<Finding> check(PixelCircuit circuit) {
    PowerRule rule = new PowerRule(circuit);
    return Stream.of(Role.VDD, Role.GND)
        .flatMap(role -> circuit.judgeEach(pixel -> rule.of(pixel, role)).stream())
        .toList();
  }

  private Finding of(Pixel pixel, Role role) {
    if (pixel.pads(role).isEmpty()) {
      return RULE.finding(
              Verdict.UNKNOWN,
              Message.of("pixel.board:power_rule.no_pad", role),
              Message.of("pixel.board:power_rule.name_part_part"))
          .lacking(Missing.Kind.OPTION, "part");
    }
    String net = pixel.net(role);
    // A driver IC regulates its own supply, and takes 12 or 24 V through kilohms.
    boolean driver = role == Role.VDD && pixel.part().map(Part::isDriver).orElse(pixel.pins() > 6);
    return judged.computeIfAbsent(
        new Feed(net, role, driver), feed -> judge(feed.net(), feed.role(), feed.driver()));
  }

  private Finding judge(String net, Role role, boolean driver) {
    Message what =
        role == Role.VDD
            ? Message.of("pixel.board:power_rule.supply")
            : Message.of("pixel.board:power_rule.ground");
    if (net.isEmpty()) {
      return RULE.finding(
          Verdict.FAIL,
          Message.of("pixel.board:power_rule.no_net", role),
          Message.of("pixel.board:power_rule.connect", what));
    }
    Set<String> joined = sources.joined(net, role == Role.GND, driver);
    Optional<Terminal> source = sources.on(joined);
    if (source.isPresent()) {
      return RULE.finding(
          Verdict.PASS,
          Message.of("pixel.board:power_rule.reaches", what, net, source.get().label()));
    }
    List<Terminal> terminals = joined.stream().flatMap(each -> nets.on(each).stream()).toList();
    Optional<Terminal> unfitted =
        joined.stream()
            .flatMap(each -> nets.unfittedOn(each).stream())
            .filter(terminal -> nets.kind(terminal.component()) != Kind.CAPACITOR)
            .filter(terminal -> sources.mayBringPower(terminal.component()))
            .findFirst();
    if (unfitted.isPresent()) {
      return RULE.finding(
          Verdict.WARN,
          Message.of("pixel.board:power_rule.unfitted", what, net, unfitted.get().label()),
          Message.of("pixel.board:power_rule.fit_hand_remove_mark"));
    }
    if (role == Role.GND && terminals.stream().anyMatch(sources::maySwitchPower)) {
      return RULE.finding(
              Verdict.UNKNOWN,
              Message.of("pixel.board:power_rule.only_switches", net),
              Message.of("pixel.board:power_rule.check_joined_connector_regulator"))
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
                RULE.finding(
                    Verdict.FAIL,
                    Message.of(
                        "pixel.board:power_rule.blocked", net, diode.component().reference()),
                    Message.of("pixel.board:power_rule.turn_diode_so_cathode", diode.pad().net())))
        .orElseGet(
            () ->
                RULE.finding(
                    Verdict.FAIL,
                    Message.of("pixel.board:power_rule.no_source", what, net),
                    Message.of("pixel.board:power_rule.join_pin_connector_regulator", net, what)));
  }
}
