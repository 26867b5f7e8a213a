package partproof.pixel.board;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import partproof.part.PadLayout;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Pin.Role;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.Roles;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Verdict;

/**
 * Whether the part, put on its pads, meets the right nets. Working boards number one LED in several
 * ways, so the pads' geometry outranks their numbers.
 */
final class PinoutRule {
  private static final String RULE = "board.pinout";
  private static final String COMPARE = "Compare the pads with the sheet's drawing.";

  /** A side-view LED is at least this much longer than it is wide. */
  private static final double ROW_BODY_RATIO = 1.5;

  private PinoutRule() {}

  static Finding check(Pixel pixel) {
    ExpectedPackage expected = ExpectedPackage.of(pixel);
    Finding finding = oneWayOnly(pixel, judge(pixel, expected));
    if (!expected.mismatch().isEmpty()) {
      finding =
          finding
              .withVerdict(
                  finding.verdict().worse(Verdict.WARN),
                  expected.mismatch() + " " + finding.message().text())
              .withFix(
                  (finding.fix().text() + " Make the value name the part that is to be bought.")
                      .strip());
    }
    Optional<Parameter> cited =
        pixel
            .part()
            .filter(unused -> expected.fromSheet())
            .flatMap(part -> part.parameter("pin.1"));
    return cited.isPresent() ? finding.citing(cited.get().reading().mainEvidence()) : finding;
  }

  static boolean geometryFits(Pixel pixel) {
    return geometry(pixel, ExpectedPackage.of(pixel))
        .filter(finding -> finding.verdict() == Verdict.PASS)
        .isPresent();
  }

  /** Pads that fit do so for one way of fitting the LED, which the file may not show. */
  private static Finding oneWayOnly(Pixel pixel, Finding finding) {
    if (finding.verdict().compareTo(Verdict.WARN) > 0) {
      return finding;
    }
    String doubt;
    if (Lands.mayFaceEitherWay(pixel.component())) {
      doubt =
          " That holds only if the LED "
              + (Lands.isReverseMount(pixel) ? "shines through" : "faces away from")
              + " the board, and an underglow LED in a cut-out may be meant either way.";
    } else if (pixel.component().isThroughHole() && Lands.isRow(pixel)) {
      doubt = " It goes in either way round, and the outline's flat is not read.";
    } else {
      return finding;
    }
    return finding
        .withVerdict(Verdict.WARN, finding.message().text() + doubt)
        .withFix((finding.fix().text() + " Check which way it is to be fitted.").strip());
  }

  private static Finding judge(Pixel pixel, ExpectedPackage expected) {
    if (pixel.roles().from() == Roles.From.GUESS) {
      return of(
          Verdict.UNKNOWN,
          "The file does not show which data pad is the input.",
          "Name the part, with --part.");
    }
    Optional<Boolean> sameNumbers = sameNumbers(pixel, expected);
    Optional<Finding> geometry = geometry(pixel, expected);
    if (geometry.isPresent() && geometry.get().verdict() != Verdict.PASS) {
      return geometry.get();
    }
    String numbers =
        "The pads are numbered "
            + numbering(pixel)
            + ", and "
            + expected.name()
            + "'s pins "
            + list(expected.pins())
            + ".";
    if (geometry.isPresent()) {
      return sameNumbers.orElse(true) || !expected.fromSheet()
          ? geometry.get()
          : of(
              Verdict.WARN,
              geometry.get().message().text() + " Only the numbers differ. " + numbers,
              "Place it by its supply pins, not by pin 1, and tell the assembler.");
    }
    if (sameNumbers.isPresent() && !expected.fromSheet()) {
      return of(
          Verdict.UNKNOWN,
          "Cannot verify without a sheet or the geometry. The pads are numbered "
              + numbering(pixel)
              + (sameNumbers.get() ? ", as is usual for " : ", which is not the usual way for ")
              + expected.name()
              + ".",
          COMPARE);
    }
    if (sameNumbers.isEmpty()) {
      return of(
          Verdict.UNKNOWN,
          "Cannot verify: "
              + (Lands.of(pixel).isEmpty()
                  ? ""
                  : "nothing in the pads' geometry speaks against it, but ")
              + (expected.pins().isEmpty()
                  ? "the pins of " + expected.name() + " are not known."
                  : "the pads are not numbered like the pins of " + expected.name() + "."),
          "Import its sheet, or name the part with --part. " + COMPARE);
    }
    return sameNumbers.get()
        ? of(
            Verdict.PASS,
            "The pads are numbered as "
                + expected.name()
                + "'s pins: "
                + list(expected.pins())
                + ".",
            "")
        : of(
            Verdict.UNKNOWN,
            "Cannot verify. " + numbers + " Only the geometry could tell whether that matters.",
            Lands.of(pixel).isEmpty()
                ? "Check the board file, if this is its netlist. " + COMPARE
                : "Set package.pads on the part's review page. " + COMPARE);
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
                Verdict.WARN,
                "The footprint has pads on both faces, and only one face fits. "
                    + worst.message().text())
            : worst);
  }

  private static Optional<Finding> row(Pixel pixel, List<Role> row, ExpectedPackage expected) {
    PadLayout layout = expected.layout();
    if (layout == null
        ? expected.fromSheet() && pixel.part().filter(PinoutRule::isSquat).isPresent()
        : layout != PadLayout.ROW) {
      return Optional.of(
          of(
              Verdict.FAIL,
              "The pads lie in one row, and " + expected.name() + " has a pad at each corner.",
              "Use its own footprint."));
    }
    if (expected.pins().isEmpty()) {
      return Optional.empty();
    }
    List<Role> backwards = new ArrayList<>(row);
    Collections.reverse(backwards);
    if (row.equals(expected.pins()) || backwards.equals(expected.pins())) {
      return Optional.of(
          of(
              Verdict.PASS,
              "The row of pads runs " + list(expected.pins()) + ", as on " + expected.name() + ".",
              ""));
    }
    String order = list(row.indexOf(Role.VDD) < row.indexOf(Role.GND) ? row : backwards);
    return Optional.of(
        of(
            Verdict.FAIL,
            "The row of pads runs "
                + order
                + ", and "
                + expected.name()
                + "'s pins "
                + list(expected.pins())
                + ". No way round fits.",
            "Rewire the pads in the part's order."));
  }

  private static Optional<Finding> corners(Pixel pixel, Lands lands, ExpectedPackage expected) {
    PadLayout layout = expected.layout();
    String name = expected.name();
    if (layout == PadLayout.ROW) {
      return Optional.of(
          of(
              Verdict.FAIL,
              "The pads lie at four corners, and " + name + " has its pads in one row.",
              "Use its own footprint."));
    }
    // The winding is known of the families only. For another LED it raises a doubt.
    Verdict wrong = layout == null ? Verdict.UNKNOWN : Verdict.FAIL;
    String whose = layout == null ? "every four-corner LED that is known" : name;
    if (!lands.suppliesAreDiagonal()) {
      return layout == null
          ? Optional.empty()
          : Optional.of(
              of(
                  wrong,
                  "VDD and GND are on neighbouring pads, but on " + name + " they are diagonal.",
                  COMPARE));
    }
    boolean reverse = Lands.isReverseMount(pixel);
    if (lands.windClockwise() == reverse) {
      return Optional.of(
          of(
              wrong,
              reverse
                  ? "The footprint is mirrored: the LED shines through the board, yet its pads wind as for one that faces away. With the supply pins matched, DIN and DOUT of "
                      + whose
                      + " are exchanged."
                  : "The footprint is mirrored: from the lens its pads run clockwise VDD, DOUT, GND, DIN, and on "
                      + whose
                      + " the other way. That would suit only a reverse mount, and there is no cut-out.",
              reverse
                  ? "Mirror the pads."
                  : "Mirror the pads, or add the cut-out if the LED is to shine through the board."));
    }
    PadLayout found = lands.corners();
    if (layout == null || (layout != PadLayout.SQUARE && found == PadLayout.SQUARE)) {
      return Optional.empty();
    }
    if (layout != PadLayout.SQUARE && found != layout) {
      return Optional.of(
          of(
              Verdict.FAIL,
              "The pads lie at "
                  + found.description()
                  + "; "
                  + name
                  + " has "
                  + layout.description()
                  + ". No orientation of it fits.",
              "Redraw the footprint from the sheet, or fit a part with the board's layout."));
    }
    return Optional.of(
        of(
            Verdict.PASS,
            "The pads fit "
                + name
                + (reverse ? ", mounted in reverse" : "")
                + ": "
                + layout.description()
                + ".",
            ""));
  }

  private static boolean isSquat(Part part) {
    List<Double> sides = PackageRule.sides(part);
    return sides.size() == 2 && sides.get(1) < sides.get(0) * ROW_BODY_RATIO;
  }

  private static String numbering(Pixel pixel) {
    return list(
        pixel.roles().byPad().entrySet().stream()
            .sorted(Comparator.comparingInt(pad -> Roles.number(pad.getKey())))
            .map(Map.Entry::getValue)
            .toList());
  }

  private static String list(List<Role> roles) {
    return roles.stream().map(Role::name).collect(Collectors.joining(" "));
  }

  private static Finding of(Verdict verdict, String message, String fix) {
    return Finding.of(RULE, "", verdict, message).withFix(fix);
  }
}
