package partproof.pixel.board;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.board.power.SourceRule;
import partproof.board.rules.BoardRule;
import partproof.part.Part;
import partproof.part.Pin.Role;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

/**
 * {@link SourceRule} on a board with pixels, which give no power and need no sheet to be judged.
 */
final class PowerRule {
  static final BoardRule<PixelCircuit> RULE =
      new BoardRule<>(SourceRule.NAME, PowerRule::check).breaking();

  private PowerRule() {}

  private static List<Finding> check(PixelCircuit circuit) {
    SourceRule rule =
        new SourceRule(
            circuit, circuit.pixels().stream().map(Pixel::component).collect(Collectors.toSet()));
    return Stream.concat(
            Stream.of(Role.VDD, Role.GND)
                .flatMap(role -> circuit.judgeEach(pixel -> judge(pixel, role, rule)).stream()),
            rule.ofChips().stream())
        .toList();
  }

  private static Finding judge(Pixel pixel, Role role, SourceRule rule) {
    if (pixel.pads(role).isEmpty()) {
      return RULE.finding(
              Verdict.UNKNOWN,
              Message.of("pixel.board:power_rule.no_pad", role),
              Message.of("pixel.board:power_rule.name_part_part"))
          .lacking(Missing.Kind.OPTION, "part");
    }
    // A driver IC regulates its own supply, and takes 12 or 24 V through kilohms.
    boolean driver = role == Role.VDD && pixel.part().map(Part::isDriver).orElse(pixel.pins() > 6);
    return rule.of(pixel.net(role), role, driver);
  }
}
