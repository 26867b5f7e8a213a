package partproof.sourcing.bom;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** {@code bom.package}: a footprint whose name gives a package or size that is not the part's. */
final class PackageRule {
  /** KiCad writes 5.0x5.0mm, EasyEDA L5.0-W5.0. */
  private static final Pattern SIZE =
      Pattern.compile(
          "(?i)(?<![\\d.])(\\d{1,2}(?:\\.\\d+)?)(?:x(?=[\\d.]+ ?mm)|-W)(\\d{1,2}(?:\\.\\d+)?)");

  /** LEDs go by their sides in tenths of a millimetre. Other digits may be a part's number. */
  private static final Pattern LED_SIZE =
      Pattern.compile("(?<!\\d)(?=1010|1515|1615|2020|2427|3528|3535|4020|5050)(..)(..)(?!\\d)");

  /** A name may give the body, where the sheet includes the leads. */
  private static final double MAX_RATIO = 1.35;

  /** Leads add more to a narrow side: a SOIC's 3.9 mm body is 6 mm across them. */
  private static final double MAX_WIDTH_RATIO = 2;

  private PackageRule() {}

  static Optional<Finding> check(BomLine line, Part part) {
    return otherPackage(line.footprint(), part)
        .or(() -> otherSize(line.footprint(), part))
        .map(
            message ->
                Finding.of("bom.package", line.label(), Verdict.WARN, message)
                    .restingOn(part, "package\\.(?:name|length|width)")
                    .withRefs(line.designators())
                    .withFix(Message.of("sourcing.bom:package_rule.name_part_fits_footprint")));
  }

  private static Optional<Message> otherPackage(String footprint, Part part) {
    List<String> names =
        part.parameter(Key.PACKAGE_NAME).stream()
            .flatMap(parameter -> parameter.readings().stream())
            .flatMap(reading -> Stream.ofNullable(reading.value()))
            .toList();
    return names.isEmpty() || !names.stream().allMatch(n -> FootprintNames.clash(n, footprint))
        ? Optional.empty()
        : Optional.of(
            Message.of(
                "sourcing.bom:package_rule.comes_but_footprint",
                part.number(),
                Message.either(names),
                footprint));
  }

  private static Optional<Message> otherSize(String footprint, Part part) {
    List<Double> named = sides(footprint, part);
    List<Double> body =
        Stream.of(Key.PACKAGE_LENGTH, Key.PACKAGE_WIDTH)
            .flatMap(key -> longest(part, key))
            .sorted()
            .toList();
    if (named.isEmpty() || body.isEmpty()) {
      return Optional.empty();
    }
    double length = body.get(body.size() - 1);
    // A side-view part stands on its height, so only a body that is far too wide counts.
    boolean tooWide = body.size() == 2 && body.get(0) > MAX_WIDTH_RATIO * named.get(0);
    if (!tooWide && Math.max(named.get(1), length) <= MAX_RATIO * Math.min(named.get(1), length)) {
      return Optional.empty();
    }
    return Optional.of(
        Message.of(
            "sourcing.bom:package_rule.other_size", part.mpn(), Figure.format(length), footprint));
  }

  private static Stream<Double> longest(Part part, Key key) {
    return part.parameter(key).stream()
        .flatMap(parameter -> parameter.reading().bounds().figures().stream())
        .map(Figure::constant)
        .max(Double::compare)
        .stream();
  }

  /** In millimetres, the shorter first; empty if the name gives none. */
  private static List<Double> sides(String footprint, Part part) {
    Matcher size = SIZE.matcher(footprint);
    if (size.find()) {
      return sides(size, 1);
    }
    Matcher led = LED_SIZE.matcher(footprint);
    return part.category().isLighting() && led.find() ? sides(led, 0.1) : List.of();
  }

  private static List<Double> sides(Matcher size, double unit) {
    return Stream.of(size.group(1), size.group(2))
        .map(side -> Double.parseDouble(side) * unit)
        .sorted()
        .toList();
  }
}
