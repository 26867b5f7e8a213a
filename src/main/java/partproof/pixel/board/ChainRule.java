package partproof.pixel.board;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import partproof.board.PlacedFinding;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Terminal;
import partproof.board.level.LogicFamily;
import partproof.board.model.Component;
import partproof.part.Pin.Role;
import partproof.pixel.board.circuit.Chain;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.pixel.board.circuit.Roles;
import partproof.report.Finding;
import partproof.report.Verdict;

/** Whether data can reach every pixel. */
final class ChainRule {
  static final String RULE = "board.chain";

  private ChainRule() {}

  static List<PlacedFinding> check(PixelCircuit circuit) {
    Map<Pixel, Chain> byHead = new LinkedHashMap<>();
    circuit.chains().forEach(chain -> byHead.put(chain.first(), chain));
    List<PlacedFinding> marked =
        new ArrayList<>(
            PlacedFinding.grouped(
                List.copyOf(byHead.keySet()),
                circuit.board(),
                head -> judge(Objects.requireNonNull(byHead.get(head)), circuit.nets())));
    Map<String, List<Pixel>> byOutput =
        circuit.pixels().stream()
            .filter(pixel -> pixel.roles().from() != Roles.From.GUESS)
            .collect(
                Collectors.groupingBy(
                    pixel -> Chain.key(pixel, Role.DOUT, circuit.nets()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    Map<Pixel, Finding> clashes = new LinkedHashMap<>();
    byOutput
        .values()
        .forEach(
            pixels ->
                outputs(pixels, circuit.nets())
                    .ifPresent(finding -> pixels.forEach(pixel -> clashes.put(pixel, finding))));
    marked.addAll(
        PlacedFinding.grouped(
            List.copyOf(clashes.keySet()),
            circuit.board(),
            pixel -> Objects.requireNonNull(clashes.get(pixel))));
    if (!circuit.bypasses().isEmpty()) {
      Finding bypass =
          Finding.of(
                  RULE,
                  "",
                  Verdict.WARN,
                  "It bypasses pixels, and joins two outputs if they are fitted too.")
              .withFix("Mark either it or those pixels do-not-populate.");
      marked.add(PlacedFinding.at(circuit.bypasses(), bypass, circuit.board()));
    }
    return marked;
  }

  private static Finding judge(Chain chain, Nets nets) {
    Pixel head = chain.first();
    String size = "A chain of " + chain.pixels().size();
    if (head.roles().from() == Roles.From.GUESS && !hasOpenEnds(chain, nets)) {
      return Finding.of(
              RULE, "", Verdict.UNKNOWN, "The file does not show which data pad is the input.")
          .withFix("Name the part with --part, or check the KiCad netlist, which names the pins.");
    }
    return switch (chain.start()) {
      case LOOP ->
          Finding.of(
                  RULE,
                  "",
                  Verdict.FAIL,
                  size + " is a loop: its last output drives its first input.")
              .withFix("Open the loop, and feed the first input from the controller.");
      case BRANCH ->
          Finding.of(
                  RULE,
                  "",
                  Verdict.WARN,
                  size + " branches off another, so both show the same colours.")
              .withFix("If that is not meant, feed it from the other chain's last output.");
      case OUTSIDE ->
          chain.feeders().isEmpty()
              ? undriven(chain, nets)
              : fed(chain, size + " is fed by " + chain.feeders().get(0), nets);
    };
  }

  private static Finding fed(Chain chain, String fedBy, Nets nets) {
    if (chain.feeders().stream().allMatch(feeder -> isAnIdleGate(feeder, nets))) {
      return Finding.of(
              RULE, "", Verdict.FAIL, fedBy + ", but no signal reaches that chip's inputs.")
          .withFix("Connect its input to the controller.");
    }
    boolean fromOutside =
        chain.feeders().stream()
            .allMatch(feeder -> nets.kind(feeder.component()) == Kind.CONNECTOR);
    return signOfRunningBackwards(chain, nets)
        .filter(unused -> fromOutside)
        .map(
            sign ->
                Finding.of(RULE, "", Verdict.WARN, fedBy + ", and " + sign + ".")
                    .withFix(
                        "If the data is to enter there, exchange DIN and DOUT along the chain."))
        .orElseGet(() -> Finding.of(RULE, "", Verdict.PASS, fedBy + "."));
  }

  /** Whether a chip on its last output is all that could drive it. */
  static boolean runsBackwards(Chain chain, Nets nets) {
    return chain.feeders().isEmpty()
        && chain.start() == Chain.Start.OUTSIDE
        && atTheEnd(chain, nets).isPresent();
  }

  private static Optional<String> signOfRunningBackwards(Chain chain, Nets nets) {
    String output = chain.last().net(Role.DOUT);
    return NetNames.isInput(output) && NetNames.isOutput(chain.first().net(Role.DIN))
        ? Optional.of("its last output is on the net " + output)
        : atTheEnd(chain, nets)
            .filter(terminal -> LogicFamily.isController(terminal.component()))
            .map(terminal -> "the controller, " + terminal + ", is on its last output");
  }

  /** A buffer whose other signals end at itself or at resistors. */
  private static boolean isAnIdleGate(Terminal output, Nets nets) {
    Component gate = output.component();
    Set<String> driven = nets.signal(output.pad().net());
    return LogicFamily.isGate(gate)
        && gate.nets().stream()
            .filter(net -> !driven.contains(net) && (!nets.isPower(net) || nets.mayBeASignal(net)))
            .filter(net -> !NetNames.isGround(net))
            .allMatch(
                net ->
                    nets.unfittedOnSignal(net).isEmpty()
                        && Chain.feeders(net, Set.of(gate), nets).isEmpty());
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

  /** Then nothing drives it, whichever way it runs. */
  private static boolean hasOpenEnds(Chain chain, Nets nets) {
    String output = chain.last().net(Role.DOUT);
    return chain.pixels().size() > 1
        && nets.on(chain.first().net(Role.DIN)).size() <= 1
        && nets.on(output).size() <= 1;
  }

  private static Finding undriven(Chain chain, Nets nets) {
    Optional<Terminal> unfitted = nets.unfittedOnSignal(chain.first().net(Role.DIN));
    if (unfitted.isPresent()) {
      return Finding.of(
              RULE,
              "",
              Verdict.WARN,
              "The chain is fed only through "
                  + unfitted.get()
                  + ", which is marked do-not-populate.")
          .withFix("Fit it by hand, or bridge it.");
    }
    return atTheEnd(chain, nets)
        .map(
            terminal ->
                Finding.of(
                        RULE,
                        "",
                        Verdict.FAIL,
                        "The chain is wired backwards: "
                            + terminal
                            + " reaches its last output, and nothing drives its first input.")
                    .withFix("Exchange DIN and DOUT along the chain."))
        .orElseGet(
            () ->
                Finding.of(
                        RULE,
                        "",
                        Verdict.FAIL,
                        "Nothing drives the input of this first pixel, so it and those after it stay dark.")
                    .withFix(
                        "Connect DIN to the controller, or to the output of the pixel before it."));
  }

  /** Of the pixels whose outputs are on one signal. */
  private static Optional<Finding> outputs(List<Pixel> pixels, Nets nets) {
    if (pixels.size() == 1) {
      return nets.isPower(pixels.get(0).net(Role.DOUT))
              && pixels.get(0).roles().from() == Roles.From.PIN_NAMES
          ? Optional.of(
              Finding.of(
                      RULE,
                      "",
                      Verdict.WARN,
                      "The output is tied to "
                          + pixels.get(0).net(Role.DOUT)
                          + ", which shorts it when surplus data is passed on.")
                  .withFix("Leave the last output open."))
          : Optional.empty();
    }
    boolean alternatives =
        pixels.stream().map(pixel -> Chain.key(pixel, Role.DIN, nets)).distinct().count() == 1;
    return Optional.of(
        alternatives
            ? Finding.of(
                    RULE,
                    "",
                    Verdict.WARN,
                    "Pixels share both their input and their output, as alternative footprints do.")
                .withFix("Fit only one of each set, and mark the others do-not-populate.")
            : Finding.of(RULE, "", Verdict.FAIL, "The outputs of two pixels are joined.")
                .withFix("Run each output to the next pixel's input."));
  }
}
