package partproof.pixel.board;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import partproof.board.PlacedFinding;
import partproof.board.circuit.Nets;
import partproof.board.model.Component;
import partproof.part.Pin.Role;
import partproof.pixel.board.circuit.Chain;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.report.Finding;
import partproof.report.Verdict;

/** Whether the clock reaches each pixel that has a pin for it. */
final class ClockRule {
  private ClockRule() {}

  static List<PlacedFinding> check(PixelCircuit circuit) {
    Nets nets = circuit.nets();
    List<Pixel> clocked =
        circuit.pixels().stream().filter(pixel -> !pixel.pads(Role.CIN).isEmpty()).toList();
    Set<Component> own = clocked.stream().map(Pixel::component).collect(Collectors.toSet());
    Map<String, Boolean> driven = new HashMap<>();
    clocked.forEach(pixel -> driven.put(Chain.key(pixel, Role.COUT, nets), true));
    List<Pixel> without =
        clocked.stream()
            .filter(
                pixel ->
                    !driven.computeIfAbsent(
                        Chain.key(pixel, Role.CIN, nets),
                        key -> isFed(pixel.net(Role.CIN), own, nets)))
            .toList();
    Finding finding =
        Finding.of(
                ChainRule.RULE,
                "",
                Verdict.FAIL,
                "Nothing drives the clock input of this pixel, so it and those after it stay dark.")
            .withFix(
                "Connect it to the controller, or to the clock output of the pixel before it.");
    return PlacedFinding.grouped(without, circuit.board(), pixel -> finding);
  }

  /** A source that is not fitted is reported with the data. */
  private static boolean isFed(String net, Set<Component> pixels, Nets nets) {
    return !Chain.feeders(net, pixels, nets).isEmpty() || nets.unfittedOnSignal(net).isPresent();
  }
}
