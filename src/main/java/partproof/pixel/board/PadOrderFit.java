package partproof.pixel.board;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import partproof.board.model.Pad;
import partproof.board.model.Point;
import partproof.board.model.Side;
import partproof.part.PadOrder;
import partproof.part.Pin.Role;
import partproof.pixel.board.circuit.Pixel;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** Holds a footprint against a drawing of six or eight pads, or of four in an unusual order. */
final class PadOrderFit {
  /**
   * A side is straight if the way along its pads is at most this much longer than the direct one.
   */
  private static final double STRAIGHT = 1.05;

  private record Land(Role role, Point at) {}

  private PadOrderFit() {}

  /**
   * Empty where the pads are not in two rows. Symbols name the spare pins of a six-pad LED in many
   * ways, so there only a fit or its mirror image decides.
   */
  static Optional<Finding> judge(Pixel pixel, PadOrder drawn, Message name) {
    Optional<PadOrder> found = seenFromTheLens(pixel, drawn.roles().size());
    if (found.isEmpty()) {
      return Optional.empty();
    }
    PadOrder pads = found.get();
    if (fits(pads, drawn)) {
      return Optional.of(
          PinoutRule.RULE.finding(
              Verdict.PASS, Message.of("pixel.board:pinout_rule.fits", name, drawn.sides())));
    }
    boolean mirrored = fits(pads.mirrored(), drawn);
    if (!mirrored && drawn.roles().size() > 4) {
      return Optional.empty();
    }
    return Optional.of(
        PinoutRule.RULE.finding(
            Verdict.FAIL,
            mirrored
                ? Message.of(
                    "pixel.board:pad_order_fit.footprint_mirrored_from_lens",
                    pads.sides(),
                    name,
                    drawn.sides())
                : Message.of(
                    "pixel.board:pinout_rule.other_corners", pads.sides(), name, drawn.sides()),
            Message.of("pixel.board:pinout_rule.redraw_footprint_from_sheet")));
  }

  private static boolean fits(PadOrder pads, PadOrder drawn) {
    int count = drawn.roles().size();
    return IntStream.of(0, count / 2)
        .anyMatch(
            turn ->
                IntStream.range(0, count)
                    .allMatch(
                        i -> mayBeOne(pads.roles().get((i + turn) % count), drawn.roles().get(i))));
  }

  private static boolean mayBeOne(Role pad, Role pin) {
    return pad == pin || pin == Role.NC || pin == Role.OTHER || (pad == Role.NC && pin == Role.VDD);
  }

  private static Optional<PadOrder> seenFromTheLens(Pixel pixel, int count) {
    Side face = pixel.component().side();
    List<Land> lands = new ArrayList<>();
    for (Pad pad : pixel.component().pads()) {
      if (!pad.name().isEmpty() && pad.at() != null && pad.side() == face) {
        lands.add(new Land(pixel.roles().byPad().getOrDefault(pad.name(), Role.NC), pad.at()));
      }
    }
    if (lands.size() != count
        || pixel.pins() != count
        || (face != Side.FRONT && face != Side.BACK)) {
      return Optional.empty();
    }
    Point middle = Point.centre(lands.stream().map(Land::at).toList()).orElseThrow();
    // A board's y runs down, so a rising angle runs clockwise on its front.
    lands.sort(
        Comparator.comparingDouble(
            land -> Math.atan2(land.at.y() - middle.y(), land.at.x() - middle.x())));
    if ((face == Side.BACK) == Lands.isReverseMount(pixel)) {
      Collections.reverse(lands);
    }
    List<List<Land>> splits = new ArrayList<>();
    for (int i = 0; i < count / 2; i++) {
      Collections.rotate(lands, 1);
      if (isStraight(lands.subList(0, count / 2)) && isStraight(lands.subList(count / 2, count))) {
        splits.add(List.copyOf(lands));
      }
    }
    // Of four pads, those of one side are the nearer pair.
    splits.sort(Comparator.comparingDouble(PadOrderFit::firstStep));
    return splits.stream()
        .findFirst()
        .filter(
            best ->
                splits.size() == 1
                    || firstStep(splits.get(1)) > firstStep(best) * Lands.SQUARE_RATIO)
        .map(best -> new PadOrder(best.stream().map(Land::role).toList()));
  }

  private static double firstStep(List<Land> lands) {
    return lands.get(0).at.distance(lands.get(1).at);
  }

  private static boolean isStraight(List<Land> side) {
    double way =
        IntStream.range(1, side.size())
            .mapToDouble(i -> firstStep(side.subList(i - 1, i + 1)))
            .sum();
    return way <= side.get(0).at.distance(side.get(side.size() - 1).at) * STRAIGHT;
  }
}
