package partproof.pixel.board;

import java.util.List;
import java.util.function.Function;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

/** A netlist carries no cut-outs, so it does not show which way a lens faces. */
final class Mounting {
  private Mounting() {}

  /** Applies a rule to each pixel. On a netlist it decides only where both mountings agree. */
  static List<Finding> eitherWay(PixelCircuit circuit, Function<Pixel, Finding> rule) {
    return circuit.judgeEach(circuit.board().showsCutOuts() ? rule : pixel -> both(pixel, rule));
  }

  private static Finding both(Pixel pixel, Function<Pixel, Finding> rule) {
    Finding upright = rule.apply(pixel);
    if (Lands.isReverseMount(pixel)) {
      return upright;
    }
    Finding reversed =
        rule.apply(
            new Pixel(
                pixel.component().withWindow(), pixel.identity(), pixel.roles(), pixel.supply()));
    if (upright.verdict() == reversed.verdict()) {
      // Pads are not called mirrored where a reverse mount would explain them.
      return Lands.of(pixel).stream().allMatch(Lands::windClockwise) ? upright : reversed;
    }
    boolean facesUp = upright.verdict().compareTo(reversed.verdict()) < 0;
    Finding better = facesUp ? upright : reversed;
    return better
        .withVerdict(
            Verdict.UNKNOWN,
            better
                .message()
                .then(
                    facesUp
                        ? Message.of("pixel.board:mounting.if_facing_away")
                        : Message.of("pixel.board:mounting.if_shining_through")))
        .withFix(Message.of("pixel.board:mounting.check_board_file"))
        .lacking(Missing.Kind.INPUT, "geometry");
  }
}
