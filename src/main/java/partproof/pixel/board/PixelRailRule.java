package partproof.pixel.board;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import partproof.board.level.Rails;
import partproof.board.level.Voltage;
import partproof.board.rules.BoardRule;
import partproof.board.rules.RailRule;
import partproof.part.Bounds;
import partproof.part.Part;
import partproof.part.Pin.Role;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.pixel.board.circuit.PixelPart;
import partproof.report.Finding;
import partproof.text.Message;

/** {@link RailRule} for pixels, whose supply and ground pads are known even without a sheet. */
final class PixelRailRule {
  static final BoardRule<PixelCircuit> RULE =
      new BoardRule<>(
          RailRule.RULE.name(),
          PixelRailRule::check,
          circuit -> circuit.pixels().stream().map(Pixel::component));

  private PixelRailRule() {}

  private static List<Finding> check(PixelCircuit circuit) {
    Map<List<String>, Finding> judged = new HashMap<>();
    return circuit.judgeEach(
        pixel ->
            judged.computeIfAbsent(
                List.of(
                    pixel.supply(),
                    pixel.net(Role.GND),
                    pixel.part().map(Part::reference).orElse("")),
                key -> judge(pixel, circuit.rails())));
  }

  private static Finding judge(Pixel pixel, Rails rails) {
    Optional<Voltage> volts = pixel.volts(rails);
    PixelPart identity = pixel.identity();
    return identity != null
        ? RailRule.judge(identity.part(), pixel.supply(), volts, rails)
        : RailRule.withoutVoltage(Bounds.NONE, pixel.supply(), volts, rails)
            .orElseGet(
                () ->
                    PartRule.needsSheet(
                        RULE,
                        pixel,
                        Message.of(
                            "pixel.board:pixel_rail_rule.no_sheet",
                            pixel.supply(),
                            volts.orElseThrow().label())));
  }
}
