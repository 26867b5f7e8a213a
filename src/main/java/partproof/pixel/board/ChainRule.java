package partproof.pixel.board;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Terminal;
import partproof.board.level.LogicFamily;
import partproof.board.model.Component;
import partproof.board.rules.BoardRule;
import partproof.board.rules.Findings;
import partproof.board.signal.Route;
import partproof.board.signal.Routes;
import partproof.part.Pin.Role;
import partproof.pixel.board.circuit.Chain;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.pixel.board.circuit.Roles;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

/** Whether data can reach every pixel. */
final class ChainRule {
  static final BoardRule<PixelCircuit> RULE =
      new BoardRule<>("board.chain", ChainRule::check).breaking();
  static final Message NO_DIRECTION = Message.of("pixel.board:chain_rule.no_direction");

  private ChainRule() {}

  private static List<Finding> check(PixelCircuit circuit) {
    Routes routes = new Routes(circuit);
    Map<Component, Finding> heads = new LinkedHashMap<>();
    circuit
        .chains()
        .forEach(
            chain -> heads.put(chain.first().component(), judge(chain, circuit.nets(), routes)));
    List<Finding> findings = new ArrayList<>(Findings.grouped(heads, circuit.board()));
    Map<String, List<Pixel>> byOutput =
        circuit.pixels().stream()
            .filter(pixel -> pixel.roles().from() != Roles.From.GUESS)
            .collect(
                Collectors.groupingBy(
                    pixel -> Chain.key(pixel, Role.DOUT, circuit.nets()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    Map<Component, Finding> clashes = new LinkedHashMap<>();
    byOutput
        .values()
        .forEach(
            pixels ->
                outputs(pixels, circuit.nets())
                    .ifPresent(
                        finding ->
                            pixels.forEach(pixel -> clashes.put(pixel.component(), finding))));
    findings.addAll(Findings.grouped(clashes, circuit.board()));
    if (!circuit.bypasses().isEmpty()) {
      Finding bypass =
          RULE.finding(
              Verdict.WARN,
              Message.of("pixel.board:chain_rule.bypass"),
              Message.of("pixel.board:chain_rule.mark_either_those_pixels"));
      findings.add(Findings.at(circuit.bypasses(), bypass, circuit.board()));
    }
    return findings;
  }

  private static Finding judge(Chain chain, Nets nets, Routes routes) {
    int size = chain.pixels().size();
    if (chain.first().roles().from() == Roles.From.GUESS && !hasOpenEnds(chain, nets)) {
      return RULE.finding(
              Verdict.UNKNOWN,
              NO_DIRECTION,
              Message.of("pixel.board:chain_rule.name_part_part_check"))
          .lacking(Missing.Kind.OPTION, "part");
    }
    return switch (chain.start()) {
      case LOOP ->
          RULE.finding(
              Verdict.FAIL,
              Message.of("pixel.board:chain_rule.loop", size),
              Message.of("pixel.board:chain_rule.open_loop_feed_first"));
      case BRANCH ->
          RULE.finding(
              Verdict.WARN,
              Message.of("pixel.board:chain_rule.branch", size),
              Message.of("pixel.board:chain_rule.if_not_meant_feed"));
      case OUTSIDE ->
          chain.feeders().isEmpty()
              ? undriven(chain, nets)
              : fed(chain, routes.of(chain.feeders()), nets);
    };
  }

  private static Finding fed(Chain chain, Route route, Nets nets) {
    int size = chain.pixels().size();
    Message by = route.feeder().label();
    if (route.isCut()) {
      return nets.unfittedOnSignal(chain.first().net(Role.DIN)).isPresent()
          ? undriven(chain, nets)
          : RULE.finding(
              Verdict.FAIL,
              Message.of("pixel.board:chain_rule.no_data_reaches_chain", size).then(route.fault()),
              route.fix());
    }
    boolean fromOutside =
        chain.feeders().stream()
            .allMatch(feeder -> nets.kind(feeder.component()) == Kind.CONNECTOR);
    String output = chain.last().net(Role.DOUT);
    Optional<Message> signOfRunningBackwards =
        NetNames.isInput(output) && NetNames.isOutput(chain.first().net(Role.DIN))
            ? Optional.of(Message.of("pixel.board:chain_rule.ends_at_input", size, by, output))
            : atTheEnd(chain, nets)
                .filter(terminal -> LogicFamily.isController(terminal.component()))
                .map(
                    terminal ->
                        Message.of(
                            "pixel.board:chain_rule.ends_at_controller",
                            size,
                            by,
                            terminal.label()));
    return fromOutside && signOfRunningBackwards.isPresent()
        ? RULE.finding(
            Verdict.WARN,
            signOfRunningBackwards.get(),
            Message.of("pixel.board:chain_rule.if_data_enter_there"))
        : RULE.finding(Verdict.PASS, Message.of("pixel.board:chain_rule.fed", size, by));
  }

  /** Whether a chip on its last output is all that could drive it. */
  static boolean runsBackwards(Chain chain, Nets nets) {
    return chain.feeders().isEmpty()
        && chain.start() == Chain.Start.OUTSIDE
        && atTheEnd(chain, nets).isPresent();
  }

  /** A chip on the last pixel's output. */
  private static Optional<Terminal> atTheEnd(Chain chain, Nets nets) {
    String output = chain.last().net(Role.DOUT);
    return nets.isPower(output)
        ? Optional.empty()
        : nets.onSignal(output)
            .filter(
                terminal ->
                    nets.kind(terminal.component()) == Kind.OTHER
                        && terminal.component().pads().size()
                            > chain.first().component().pads().size()
                        && !terminal.component().equals(chain.last().component()))
            .findFirst();
  }

  /** With both ends open nothing drives a chain, whichever way it runs. */
  private static boolean hasOpenEnds(Chain chain, Nets nets) {
    String output = chain.last().net(Role.DOUT);
    return chain.pixels().size() > 1
        && nets.on(chain.first().net(Role.DIN)).size() <= 1
        && nets.on(output).size() <= 1;
  }

  private static Finding undriven(Chain chain, Nets nets) {
    Optional<Terminal> unfitted = nets.unfittedOnSignal(chain.first().net(Role.DIN));
    if (unfitted.isPresent()) {
      return RULE.finding(
          Verdict.WARN,
          Message.of("pixel.board:chain_rule.unfitted", unfitted.get().label()),
          Message.of("pixel.board:chain_rule.fit_hand_bridge"));
    }
    return atTheEnd(chain, nets)
        .map(
            terminal ->
                RULE.finding(
                    Verdict.FAIL,
                    Message.of("pixel.board:chain_rule.backwards", terminal.label()),
                    Message.of("pixel.board:chain_rule.exchange_din_dout_along")))
        .orElseGet(
            () ->
                RULE.finding(
                    Verdict.FAIL,
                    Message.of("pixel.board:chain_rule.undriven"),
                    Message.of("pixel.board:chain_rule.connect_din_controller_output")));
  }

  /** Judges the pixels whose outputs share one signal; empty if nothing is wrong with them. */
  private static Optional<Finding> outputs(List<Pixel> pixels, Nets nets) {
    if (pixels.size() == 1) {
      String output = pixels.get(0).net(Role.DOUT);
      return nets.isPower(output) && pixels.get(0).roles().from() == Roles.From.PIN_NAMES
          ? Optional.of(
              RULE.finding(
                  Verdict.WARN,
                  Message.of("pixel.board:chain_rule.tied", output),
                  Message.of("pixel.board:chain_rule.leave_last_output_open")))
          : Optional.empty();
    }
    boolean alternatives =
        pixels.stream().map(pixel -> Chain.key(pixel, Role.DIN, nets)).distinct().count() == 1;
    return Optional.of(
        alternatives
            ? RULE.finding(
                Verdict.WARN,
                Message.of("pixel.board:chain_rule.alternatives"),
                Message.of("pixel.board:chain_rule.fit_only_one_each"))
            : RULE.finding(
                Verdict.FAIL,
                Message.of("pixel.board:chain_rule.joined"),
                Message.of("pixel.board:chain_rule.run_each_output_next")));
  }
}
