package partproof.pixel.board;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.board.model.Point;
import partproof.board.rules.BoardRule;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.PackageFamily;
import partproof.part.Part;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.pixel.board.circuit.PixelPart;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

/** The part's pin count and size against its footprint. */
final class PackageRule {
  static final BoardRule<PixelCircuit> RULE =
      new BoardRule<PixelCircuit>(
              "board.package", circuit -> Mounting.eitherWay(circuit, PackageRule::check))
          .breaking();

  /** The span of the pads' centres as a share of the body. Hand-soldering pads reach far out. */
  private static final double LEAST_SPAN = 0.7;

  private static final double LEAST_SPAN_OF_A_ROW = 0.5;

  private static final double MOST_SPAN = 1.4;

  /** The SK6812MINI-E's legs reach out of its body, and reverse-mount pads lie around a cut-out. */
  private static final double MOST_SPAN_AROUND_A_WINDOW = 2.1;

  /** 3535 and 5050 are further apart than this; 3228 and 3535 are not. */
  private static final double SAME_SIZE_RATIO = 1.3;

  private PackageRule() {}

  private static Finding check(Pixel pixel) {
    Finding finding = judge(pixel);
    return pixel
        .part()
        .map(part -> finding.restingOn(part, "pin.*|package\\.(?:length|width)"))
        .orElse(finding);
  }

  private static Finding judge(Pixel pixel) {
    ExpectedPackage expected = ExpectedPackage.of(pixel);
    PixelPart identity = pixel.identity();
    // A symbol's value is often only the family's name, so alone it cannot fail a board.
    Verdict misfit = identity != null && identity.isCertain() ? Verdict.FAIL : Verdict.WARN;
    Message fix = Message.of("pixel.board:package_rule.order_part_footprint_change");
    int pins = expected.fromSheet() ? expected.pins().size() : 0;
    if (pins > 0 && pins != pixel.pins()) {
      return RULE.finding(
          misfit,
          Message.of("pixel.board:package_rule.pin_count", expected.name(), pins, pixel.pins()),
          fix);
    }
    Message name = pixel.part().map(part -> Message.verbatim(part.mpn())).orElse(pixel.label());
    Optional<Double> body = body(pixel);
    if (body.isEmpty()) {
      Message message =
          pins > 0
              ? Message.of("pixel.board:package_rule.only_pins_agree", name)
              : Message.of("pixel.board:package_rule.no_size", name);
      return PartRule.lackingValue(
          RULE.finding(
              Verdict.UNKNOWN,
              message,
              Message.of("pixel.board:package_rule.type_package_length_package")),
          pixel,
          Key.PACKAGE_LENGTH);
    }
    String length = Figure.format(body.get());
    Optional<PackageFamily> drawnFor =
        PackageFamily.named(pixel.component().footprint()).filter(family -> family.size() != null);
    if (drawnFor.isPresent()) {
      double ratio = body.get() / Objects.requireNonNull(drawnFor.get().size());
      String family = drawnFor.get().name();
      return Math.max(ratio, 1 / ratio) < SAME_SIZE_RATIO
          ? RULE.finding(
              Verdict.PASS,
              Message.of("pixel.board:package_rule.footprint_fits", name, length, family))
          : RULE.finding(
              misfit,
              Message.of("pixel.board:package_rule.footprint_differs", name, length, family),
              fix);
    }
    double span = span(pixel);
    if (span == 0) {
      return RULE.finding(
              Verdict.UNKNOWN,
              Message.of("pixel.board:package_rule.netlist", name, length),
              Message.of("pixel.board:package_rule.check_board_file"))
          .lacking(Missing.Kind.INPUT, "geometry");
    }
    return padsMissTheBody(pixel)
        ? RULE.finding(
            misfit,
            Message.of("pixel.board:package_rule.pads_miss", name, length, Figure.format(span)),
            fix)
        : RULE.finding(
            Verdict.PASS,
            Message.of("pixel.board:package_rule.pads_fit", name, length, Figure.format(span)));
  }

  /** Whether the pads are surely too near each other or too far apart for the part. */
  static boolean padsMissTheBody(Pixel pixel) {
    boolean reachesOut =
        Lands.isReverseMount(pixel) || name(pixel).toUpperCase(Locale.ROOT).endsWith("MINI-E");
    double span = span(pixel);
    return span > 0
        && body(pixel)
            .filter(
                body ->
                    span < body * (Lands.isRow(pixel) ? LEAST_SPAN_OF_A_ROW : LEAST_SPAN)
                        || span > body * (reachesOut ? MOST_SPAN_AROUND_A_WINDOW : MOST_SPAN))
            .isPresent();
  }

  private static Optional<Double> body(Pixel pixel) {
    return pixel
        .part()
        .flatMap(part -> sides(part).stream().max(Double::compare))
        .or(() -> PackageFamily.named(name(pixel)).map(PackageFamily::size));
  }

  private static String name(Pixel pixel) {
    return pixel.part().map(Part::mpn).orElse(pixel.name());
  }

  /** The body's width and length in mm, the shorter first, as far as the sheet gives them. */
  static List<Double> sides(Part part) {
    return Stream.of(Key.PACKAGE_LENGTH, Key.PACKAGE_WIDTH)
        .flatMap(key -> part.parameter(key).stream())
        .flatMap(side -> side.reading().bounds().figures().stream().limit(1))
        .map(Figure::constant)
        .sorted()
        .toList();
  }

  /**
   * Between the centres of a row's ends, or along the longer side of other pads; 0 in a netlist.
   */
  private static double span(Pixel pixel) {
    Point centre = pixel.component().centre().orElse(new Point(0, 0));
    Map<String, Point> inner = new HashMap<>();
    pixel
        .component()
        .pads()
        .forEach(
            pad ->
                Optional.ofNullable(pad.at())
                    .ifPresent(
                        at ->
                            inner.merge(
                                pad.name(),
                                at,
                                (a, b) -> a.distance(centre) <= b.distance(centre) ? a : b)));
    inner.remove("");
    List<Double> distances =
        inner.values().stream()
            .flatMap(a -> inner.values().stream().map(a::distance))
            .sorted(Comparator.reverseOrder())
            .toList();
    // Each distance is listed twice, so a rectangle's diagonals take the first four places.
    return distances.size() < 5
        ? 0
        : Math.rint(10 * distances.get(Lands.isRow(pixel) ? 0 : 4)) / 10;
  }
}
