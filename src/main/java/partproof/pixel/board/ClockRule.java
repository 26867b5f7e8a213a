package partproof.pixel.board;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import partproof.board.circuit.Nets;
import partproof.board.model.Component;
import partproof.board.rules.BoardRule;
import partproof.board.rules.Findings;
import partproof.part.Pin.Role;
import partproof.pixel.board.circuit.Chain;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** Whether the clock reaches each pixel that has a pin for it. */
final class ClockRule {
  static final BoardRule<PixelCircuit> RULE =
      new BoardRule<>(ChainRule.RULE.name(), ClockRule::check).breaking();

  private ClockRule() {}

  private static List<Finding> check(PixelCircuit circuit) {
    Nets nets = circuit.nets();
    List<Pixel> clocked =
        circuit.pixels().stream().filter(pixel -> !pixel.pads(Role.CIN).isEmpty()).toList();
    Set<Component> own = clocked.stream().map(Pixel::component).collect(Collectors.toSet());
    Map<String, Boolean> driven = new HashMap<>();
    clocked.forEach(pixel -> driven.put(Chain.key(pixel, Role.COUT, nets), true));
    List<Component> without =
        clocked.stream()
            .filter(
                pixel ->
                    !driven.computeIfAbsent(
                        Chain.key(pixel, Role.CIN, nets),
                        key -> isFed(pixel.net(Role.CIN), own, nets)))
            .map(Pixel::component)
            .toList();
    Finding finding =
        RULE.finding(
            Verdict.FAIL,
            Message.of("pixel.board:clock_rule.undriven"),
            Message.of("pixel.board:clock_rule.connect_controller_clock_output"));
    return without.isEmpty() ? List.of() : List.of(Findings.at(without, finding, circuit.board()));
  }

  /** A source that is not fitted is reported with the data. */
  private static boolean isFed(String net, Set<Component> pixels, Nets nets) {
    return !nets.feeders(net, pixels).isEmpty() || nets.unfittedOnSignal(net).isPresent();
  }
}
