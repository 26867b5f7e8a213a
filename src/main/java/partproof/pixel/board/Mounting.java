package partproof.pixel.board;

import java.util.function.Function;
import partproof.board.model.Board;
import partproof.pixel.board.circuit.Pixel;
import partproof.report.Finding;
import partproof.report.Verdict;

/** A netlist carries no cut-outs, so it does not show which way a lens faces. */
final class Mounting {
  private Mounting() {}

  /** The rule, which on such a file decides only where both mountings agree. */
  static Function<Pixel, Finding> eitherWay(Board board, Function<Pixel, Finding> rule) {
    return board.showsCutOuts() ? rule : pixel -> both(pixel, rule);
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
            better.message().text()
                + " That holds only if the LED "
                + (facesUp ? "faces away from" : "shines through")
                + " the board, and this file shows no cut-outs.")
        .withFix("Check the board file.");
  }
}
