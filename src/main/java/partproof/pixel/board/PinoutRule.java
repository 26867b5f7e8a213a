package partproof.pixel.board;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import partproof.board.model.Pad;
import partproof.board.rules.BoardRule;
import partproof.part.Key;
import partproof.part.PadLayout;
import partproof.part.PadOrder;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Pin.Role;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.pixel.board.circuit.Roles;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Readings;
import partproof.report.Verdict;
import partproof.text.Message;

/**
 * Whether the part, put on its pads, meets the right nets. Working boards number one LED in several
 * ways, so the pads' geometry outranks their numbers.
 */
final class PinoutRule {
  static final BoardRule<PixelCircuit> RULE =
      new BoardRule<PixelCircuit>(
              "board.pinout", circuit -> Mounting.eitherWay(circuit, PinoutRule::check))
          .breaking();
  static final Message COMPARE = Message.of("pixel.board:pinout_rule.compare");
  private static final Message OWN_FOOTPRINT =
      Message.of("pixel.board:pinout_rule.use_own_footprint");

  /** A side-view LED is at least this much longer than it is wide. */
  private static final double ROW_BODY_RATIO = 1.5;

  private PinoutRule() {}

  private static Finding check(Pixel pixel) {
    ExpectedPackage expected = ExpectedPackage.of(pixel);
    Finding finding = oneWayOnly(pixel, judge(pixel, expected));
    if (!expected.mismatch().isEmpty()) {
      finding =
          finding
              .withVerdict(
                  finding.verdict().worse(Verdict.WARN),
                  expected.mismatch().then(finding.message()))
              .withFix(
                  finding.fix().then(Message.of("pixel.board:pinout_rule.make_value_name_part")));
    }
    Optional<Parameter> cited =
        pixel
            .part()
            .filter(unused -> expected.fromSheet())
            .flatMap(part -> part.parameter(Key.pin(1)));
    Finding whole =
        cited.isPresent() ? finding.citing(cited.get().reading().mainEvidence()) : finding;
    return pixel.part().map(part -> whole.restingOn(part, "pin.*|package\\.pads")).orElse(whole);
  }

  static boolean geometryFits(Pixel pixel) {
    return geometry(pixel, ExpectedPackage.of(pixel))
        .filter(finding -> finding.verdict() == Verdict.PASS)
        .isPresent();
  }

  /**
   * Warns where the pads fit only one way of mounting the LED, and the file does not show which is
   * meant.
   */
  private static Finding oneWayOnly(Pixel pixel, Finding finding) {
    if (finding.verdict().compareTo(Verdict.WARN) > 0) {
      return finding;
    }
    Message doubt;
    if (Lands.mayFaceEitherWay(pixel.component())) {
      doubt =
          Lands.isReverseMount(pixel)
              ? Message.of("pixel.board:pinout_rule.if_shining_through")
              : Message.of("pixel.board:pinout_rule.if_facing_away");
    } else if (pixel.component().isThroughHole() && Lands.isRow(pixel)) {
      doubt = Message.of("pixel.board:pinout_rule.either_way_round");
    } else {
      return finding;
    }
    return finding
        .withVerdict(Verdict.WARN, finding.message().then(doubt))
        .withFix(finding.fix().then(Message.of("pixel.board:pinout_rule.check_which_way_fitted")));
  }

  private static Finding judge(Pixel pixel, ExpectedPackage expected) {
    if (pixel.roles().from() == Roles.From.GUESS) {
      return RULE.finding(
              Verdict.UNKNOWN,
              ChainRule.NO_DIRECTION,
              Message.of("pixel.board:pinout_rule.name_part_part"))
          .lacking(Missing.Kind.OPTION, "part");
    }
    Optional<Boolean> sameNumbers = sameNumbers(pixel, expected);
    Optional<Finding> geometry = geometry(pixel, expected);
    if (geometry.isPresent()
        && (geometry.get().verdict() != Verdict.PASS
            || sameNumbers.orElse(true)
            || !expected.fromSheet())) {
      return geometry.get();
    }
    Message name = expected.name();
    Message numbers =
        Message.of(
            "pixel.board:pinout_rule.numbers", numbering(pixel), name, list(expected.pins()));
    if (geometry.isPresent()) {
      return RULE.finding(
          Verdict.WARN,
          geometry
              .get()
              .message()
              .then(Message.of("pixel.board:pinout_rule.numbers_differ"))
              .then(numbers),
          Message.of("pixel.board:pinout_rule.place_supply_pins_not"));
    }
    boolean unplaced = Lands.of(pixel).isEmpty();
    if (sameNumbers.isEmpty()) {
      String key =
          expected.pins().isEmpty()
              ? unplaced
                  ? "pixel.board:pinout_rule.no_pins"
                  : "pixel.board:pinout_rule.plausible_but_no_pins"
              : unplaced
                  ? "pixel.board:pinout_rule.unlike"
                  : "pixel.board:pinout_rule.plausible_but_unlike";
      Finding unknown =
          RULE.finding(Verdict.UNKNOWN, Message.of(key, name), PartRule.NAME_IT.then(COMPARE));
      return expected.fromSheet() && expected.pins().isEmpty()
          ? unknown.lacking(Missing.Kind.VALUE, Key.pin(1).id())
          : lackingRightPart(unknown, pixel);
    }
    if (!expected.fromSheet()) {
      String key =
          sameNumbers.get() ? "pixel.board:pinout_rule.usual" : "pixel.board:pinout_rule.unusual";
      return lackingRightPart(
          RULE.finding(Verdict.UNKNOWN, Message.of(key, numbering(pixel), name), COMPARE), pixel);
    }
    if (sameNumbers.get()) {
      return RULE.finding(
          Verdict.PASS,
          Message.of("pixel.board:pinout_rule.same_numbers", name, list(expected.pins())));
    }
    Finding unknown =
        RULE.finding(
            Verdict.UNKNOWN, Message.of("pixel.board:pinout_rule.needs_geometry", numbers));
    return unplaced
        ? unknown
            .withFix(Message.of("pixel.board:pinout_rule.check_board_file_if").then(COMPARE))
            .lacking(Missing.Kind.INPUT, "geometry")
        : unknown
            .withFix(Message.of("pixel.board:pinout_rule.set_package_pads_part").then(COMPARE))
            .lacking(Missing.Kind.VALUE, Key.PACKAGE_PADS.id());
  }

  /**
   * The pixel has no sheet, or one that its pads do not suit, so that another part must be named.
   */
  private static Finding lackingRightPart(Finding finding, Pixel pixel) {
    return pixel.identity() == null
        ? PartRule.lackingSheet(finding, pixel)
        : finding.lacking(Missing.Kind.OPTION, "part", pixel.component().value());
  }

  /** Empty if the pads have no numbers, or the pins are not known. */
  private static Optional<Boolean> sameNumbers(Pixel pixel, ExpectedPackage expected) {
    Map<String, Role> numbered = Roles.numbered(pixel.component(), expected.pins());
    return numbered.isEmpty()
        ? Optional.empty()
        : Optional.of(
            numbered.entrySet().stream()
                .allMatch(
                    pin ->
                        pin.getValue() == Role.NC
                            || pin.getValue() == Role.OTHER
                            || pin.getValue() == pixel.roles().byPad().get(pin.getKey())));
  }

  /** Empty where the geometry neither confirms nor contradicts. */
  private static Optional<Finding> geometry(Pixel pixel, ExpectedPackage expected) {
    if (!expected.pins().isEmpty() && expected.pins().size() != pixel.pins()) {
      return Optional.empty();
    }
    Optional<PadOrder> drawn = expected.unusualOrder(pixel);
    if (drawn.isPresent()) {
      return PadOrderFit.judge(pixel, drawn.get(), expected.name());
    }
    List<Finding> faces =
        Lands.of(pixel).stream()
            .flatMap(
                lands ->
                    (lands.row().isEmpty()
                            ? corners(pixel, lands, expected)
                            : row(pixel, lands.row(), expected))
                        .stream())
            .toList();
    if (faces.isEmpty()) {
      return Optional.empty();
    }
    Finding worst = Readings.worst(faces);
    boolean oneFaceFits =
        worst.verdict() == Verdict.FAIL
            && faces.stream().anyMatch(face -> face.verdict() == Verdict.PASS);
    return Optional.of(
        oneFaceFits
            ? worst.withVerdict(
                Verdict.WARN, Message.of("pixel.board:pinout_rule.one_face").then(worst.message()))
            : worst);
  }

  private static Optional<Finding> row(Pixel pixel, List<Role> row, ExpectedPackage expected) {
    PadLayout layout = expected.layout();
    if (layout == null
        ? expected.fromSheet() && pixel.part().filter(PinoutRule::isTooSquareForARow).isPresent()
        : layout != PadLayout.ROW) {
      return Optional.of(
          RULE.finding(
              Verdict.FAIL,
              Message.of("pixel.board:pinout_rule.row_not_corners", expected.name()),
              OWN_FOOTPRINT));
    }
    if (expected.pins().isEmpty()) {
      return Optional.empty();
    }
    List<Role> backwards = new ArrayList<>(row);
    Collections.reverse(backwards);
    if (row.equals(expected.pins()) || backwards.equals(expected.pins())) {
      return Optional.of(
          RULE.finding(
              Verdict.PASS,
              Message.of(
                  "pixel.board:pinout_rule.row_fits", list(expected.pins()), expected.name())));
    }
    String order = list(row.indexOf(Role.VDD) < row.indexOf(Role.GND) ? row : backwards);
    return Optional.of(
        RULE.finding(
            Verdict.FAIL,
            Message.of(
                "pixel.board:pinout_rule.row_differs",
                order,
                expected.name(),
                list(expected.pins())),
            Message.of("pixel.board:pinout_rule.rewire_pads_part_order")));
  }

  private static Optional<Finding> corners(Pixel pixel, Lands lands, ExpectedPackage expected) {
    PadLayout layout = expected.layout();
    Message name = expected.name();
    if (layout == PadLayout.ROW) {
      return Optional.of(
          RULE.finding(
              Verdict.FAIL,
              Message.of("pixel.board:pinout_rule.corners_not_row", name),
              OWN_FOOTPRINT));
    }
    if (!lands.suppliesAreDiagonal()) {
      return layout == null
          ? Optional.empty()
          : Optional.of(
              RULE.finding(
                  Verdict.FAIL, Message.of("pixel.board:pinout_rule.not_diagonal", name), COMPARE));
    }
    boolean reverse = Lands.isReverseMount(pixel);
    if (lands.windClockwise() == reverse) {
      // Only the listed families are known to run clockwise. For another LED it is just a doubt.
      Verdict wrong = layout == null ? Verdict.UNKNOWN : Verdict.FAIL;
      Message whose =
          layout == null ? Message.of("pixel.board:pinout_rule.every_four_corner_led") : name;
      Finding mirrored =
          reverse
              ? RULE.finding(
                  wrong,
                  Message.of("pixel.board:pinout_rule.mirrored_reverse", whose),
                  Message.of("pixel.board:pinout_rule.mirror_pads"))
              : RULE.finding(
                  wrong,
                  Message.of("pixel.board:pinout_rule.mirrored", whose),
                  Message.of("pixel.board:pinout_rule.mirror_pads_add_cut"));
      return Optional.of(PartRule.lackingValue(mirrored, pixel, Key.PACKAGE_PADS));
    }
    PadLayout found = lands.corners();
    if (layout == null || (layout != PadLayout.SQUARE && found == PadLayout.SQUARE)) {
      return Optional.empty();
    }
    if (layout != PadLayout.SQUARE && found != layout) {
      return Optional.of(
          RULE.finding(
              Verdict.FAIL,
              Message.of(
                  "pixel.board:pinout_rule.other_corners",
                  found.description(),
                  name,
                  layout.description()),
              Message.of("pixel.board:pinout_rule.redraw_footprint_from_sheet")));
    }
    String key =
        reverse ? "pixel.board:pinout_rule.fits_in_reverse" : "pixel.board:pinout_rule.fits";
    return Optional.of(RULE.finding(Verdict.PASS, Message.of(key, name, layout.description())));
  }

  private static boolean isTooSquareForARow(Part part) {
    List<Double> sides = PackageRule.sides(part);
    return sides.size() == 2 && sides.get(1) < sides.get(0) * ROW_BODY_RATIO;
  }

  private static String numbering(Pixel pixel) {
    return list(
        pixel.roles().byPad().entrySet().stream()
            .sorted(Comparator.comparingInt(pad -> Pad.number(pad.getKey())))
            .map(Map.Entry::getValue)
            .toList());
  }

  private static String list(List<Role> roles) {
    return roles.stream().map(Role::name).collect(Collectors.joining(" "));
  }
}
