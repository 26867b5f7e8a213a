package partproof.sourcing.bom;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** {@code bom.package}: a footprint whose name gives a size that is not the part's. */
final class PackageRule {
  /** KiCad writes 5.0x5.0mm, EasyEDA L5.0-W5.0. */
  private static final Pattern SIZE =
      Pattern.compile(
          "(?i)(?<![\\d.])(\\d{1,2}(?:\\.\\d+)?)(?:x(?=[\\d.]+ ?mm)|-W)(\\d{1,2}(?:\\.\\d+)?)");

  /** A name may give the body, where the sheet includes the leads. */
  private static final double MAX_RATIO = 1.35;

  private PackageRule() {}

  static Optional<Finding> check(BomLine line, Part part) {
    Matcher size = SIZE.matcher(line.footprint());
    // Only the longer side: a side-view part stands on its height.
    OptionalDouble body =
        Stream.of(Key.PACKAGE_LENGTH, Key.PACKAGE_WIDTH)
            .flatMap(key -> part.parameter(key).stream())
            .flatMap(parameter -> parameter.reading().bounds().figures().stream())
            .mapToDouble(Figure::constant)
            .max();
    if (body.isEmpty() || !size.find()) {
      return Optional.empty();
    }
    double named = Math.max(Double.parseDouble(size.group(1)), Double.parseDouble(size.group(2)));
    if (Math.max(named, body.getAsDouble()) <= MAX_RATIO * Math.min(named, body.getAsDouble())) {
      return Optional.empty();
    }
    Message message =
        Message.of(
            "sourcing.bom:package_rule.other_size",
            part.mpn(),
            Figure.format(body.getAsDouble()),
            line.footprint());
    return Optional.of(
        Finding.of("bom.package", line.label(), Verdict.WARN, message)
            .withRefs(line.designators())
            .withFix(Message.of("sourcing.bom:package_rule.name_part_fits_footprint")));
  }
}
