package partproof.sourcing.compare;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.PackageName;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.sourcing.compare.Assessment.Concern;
import partproof.text.Message;

/** Whether the substitute's body fits where the original's does. */
public final class PackageRule {
  private static final String RULE = "substitute.package";

  /** The usual tolerance of a package drawing, with a little for rounding. */
  private static final double SAME_MM = 0.15;

  /** Sheets differ by up to this share on whether the leads count: 5.0 or 5.4 mm for a 5050. */
  private static final double LEADS_SHARE = 0.12;

  private static final double TALLER_MM = 0.3;

  /** A size in tenths of a millimetre, as LED makers put it in a number: the 2020 of X-2020. */
  private static final Pattern SIZE_CODE = Pattern.compile("-([1-5]\\d)([1-5]\\d)(?!\\d)");

  private PackageRule() {}

  public static Assessment assess(Pair pair) {
    return new Assessment(check(pair), Concern.BOARD, Message.of("sourcing.compare:topic.package"));
  }

  /** By the packages' names, and by the bodies' sizes where a part has no name for its own. */
  static Assessment byName(Pair pair) {
    Finding finding =
        pair.either(part -> part.parameter(Key.PACKAGE_NAME).isEmpty())
                && !pair.either(part -> sides(part).length < 2)
            ? check(pair)
            : pair.judge(
                RULE,
                Key.PACKAGE_NAME,
                (was, now) -> named(pair, was.describe(""), now.describe("")));
    return new Assessment(finding, Concern.BOARD, Message.of("sourcing.compare:topic.package"));
  }

  private static Finding named(Pair pair, String was, String now) {
    PackageName.Likeness likeness = likeness(pair, was, now);
    if (likeness == PackageName.Likeness.UNSURE) {
      return pair.either(part -> sides(part).length < 2)
          ? pair.finding(
                  RULE,
                  Verdict.UNKNOWN,
                  Message.of("sourcing.compare:package_rule.names_leave_open_whether", now, was))
              .withFix(Message.of("sourcing.compare:package_rule.compare_package_drawings_type"))
              .lacking(Missing.Kind.VALUE, Key.PACKAGE_LENGTH.id())
          : check(pair);
    }
    return likeness == PackageName.Likeness.SAME
        ? pair.finding(
            RULE,
            Verdict.PASS,
            Message.of("sourcing.compare:package_rule.package_same_against", now, was))
        : pair.finding(
                RULE,
                Verdict.FAIL,
                Message.of("sourcing.compare:package_rule.another_package_against", now, was))
            .withFix(PinoutRule.NEW_FOOTPRINT);
  }

  /**
   * Names that are not known count only if they are spelled alike, and have a figure, as 0805 has.
   */
  private static PackageName.Likeness likeness(Pair pair, String was, String now) {
    Optional<PackageName> before =
        PackageName.of(pair.original().sheet()).or(() -> PackageName.of(was));
    Optional<PackageName> after =
        PackageName.of(pair.substitute().sheet()).or(() -> PackageName.of(now));
    if (before.isPresent() && after.isPresent()) {
      return before.get().likeness(after.get());
    }
    if (was.matches("\\d{4,5}") && now.matches("\\d{4,5}") && !was.equals(now)) {
      return PackageName.Likeness.DIFFERENT;
    }
    return was.equalsIgnoreCase(now) && was.chars().anyMatch(Character::isDigit)
        ? PackageName.Likeness.SAME
        : PackageName.Likeness.UNSURE;
  }

  private static Finding check(Pair pair) {
    double[] was = sides(pair.original());
    double[] now = sides(pair.substitute());
    if (was.length < 2 || now.length < 2) {
      return pair.lacking(
          RULE,
          Message.of("sourcing.compare:package_rule.package_size"),
          Key.PACKAGE_LENGTH,
          part -> sides(part).length == 2);
    }
    double[] gaps = {Math.abs(was[0] - now[0]), Math.abs(was[1] - now[1])};
    Message sizes =
        Message.of(
            "sourcing.compare:package_rule.sizes", size(pair.substitute()), size(pair.original()));
    double taller =
        figure(pair.substitute(), Key.PACKAGE_HEIGHT).orElse(Double.NaN)
            - figure(pair.original(), Key.PACKAGE_HEIGHT).orElse(Double.NaN);
    Finding finding;
    if (IntStream.range(0, 2).anyMatch(i -> gaps[i] > allowance(was[i]))) {
      finding =
          pair.finding(
                  RULE,
                  Verdict.FAIL,
                  Message.of("sourcing.compare:package_rule.another_size", sizes))
              .withFix(PinoutRule.NEW_FOOTPRINT);
    } else if (Math.max(gaps[0], gaps[1]) > SAME_MM || Math.abs(taller) > TALLER_MM) {
      finding =
          pair.finding(
                  RULE,
                  Verdict.WARN,
                  Message.of("sourcing.compare:package_rule.size_differs_little", sizes))
              .withFix(Message.of("sourcing.compare:package_rule.compare_land_patterns_check"));
    } else {
      finding =
          pair.finding(
              RULE, Verdict.PASS, Message.of("sourcing.compare:package_rule.size_same", sizes));
    }
    return finding.citing(
        pair.substitute().parameter(Key.PACKAGE_LENGTH).orElseThrow().reading().mainEvidence());
  }

  /** It may guess a size from a part's number, so it is for ranking parts and not for a verdict. */
  static boolean seemsAnotherSize(Part original, Part substitute) {
    double was = likelyLength(original);
    return Math.abs(was - likelyLength(substitute)) > allowance(was);
  }

  /** NaN if nothing tells. */
  private static double likelyLength(Part part) {
    double[] sides = sides(part);
    if (sides.length == 2) {
      return sides[1];
    }
    Matcher code = SIZE_CODE.matcher(part.mpn());
    return code.find()
        ? Math.max(Integer.parseInt(code.group(1)), Integer.parseInt(code.group(2))) / 10.0
        : Double.NaN;
  }

  private static double allowance(double side) {
    return Math.max(2 * SAME_MM, side * LEADS_SHARE);
  }

  /** Shorter first, since sheets differ on which side is the length. */
  private static double[] sides(Part part) {
    return Stream.of(Key.PACKAGE_LENGTH, Key.PACKAGE_WIDTH)
        .flatMap(key -> figure(part, key).stream())
        .mapToDouble(d -> d)
        .sorted()
        .toArray();
  }

  private static String size(Part part) {
    return Stream.of(Key.PACKAGE_LENGTH, Key.PACKAGE_WIDTH, Key.PACKAGE_HEIGHT)
        .flatMap(key -> figure(part, key).stream())
        .map(Figure::format)
        .collect(Collectors.joining(" × ", "", " mm"));
  }

  private static Optional<Double> figure(Part part, Key key) {
    return part.parameter(key).flatMap(p -> p.reading().bounds().centre());
  }
}
