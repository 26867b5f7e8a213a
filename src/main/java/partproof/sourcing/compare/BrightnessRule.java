package partproof.sourcing.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.report.Finding;
import partproof.report.Verdict;

/** Whether the substitute looks as bright, where the two sheets measured alike. */
final class BrightnessRule {
  static final String RULE = "substitute.brightness";

  /** About one brightness bin; an eye notices more when two parts stand side by side. */
  private static final double NOTICEABLE_RATIO = 1.3;

  private static final List<String> COLOURS = List.of("red", "green", "blue");

  private BrightnessRule() {}

  static Finding check(Pair pair) {
    Predicate<Part> lit =
        part ->
            part.sheet().parameters().stream()
                .anyMatch(p -> p.key().matches("optical\\..*\\.(intensity|flux)"));
    if (pair.either(lit.negate())) {
      return pair.lacking(RULE, "brightness", lit);
    }
    return Pair.combined(
        COLOURS.stream()
            .filter(
                colour ->
                    pair.either(
                        part -> has(part, colour, "intensity") || has(part, colour, "flux")))
            .map(colour -> colour(pair, colour))
            .toList());
  }

  private static Finding colour(Pair pair, String colour) {
    for (String quantity : List.of("intensity", "flux")) {
      if (!pair.either(part -> !has(part, colour, quantity))) {
        String key = "optical." + colour + "." + quantity;
        return pair.judge(RULE, key, (was, now) -> judge(pair, colour, key, was, now));
      }
    }
    return pair.either(part -> !has(part, colour, "intensity") && !has(part, colour, "flux"))
        ? pair.lacking(
            RULE,
            colour + " brightness",
            part -> has(part, colour, "intensity") || has(part, colour, "flux"))
        : notComparable(pair, Conditions.UNITS_DIFFER);
  }

  private static Finding judge(Pair pair, String colour, String key, Reading was, Reading now) {
    if (Conditions.testCurrent(was).isEmpty() || Conditions.testCurrent(now).isEmpty()) {
      return notComparable(pair, "a sheet does not say at what current it measured");
    }
    Optional<String> differing = Conditions.differing(key, List.of(was, now));
    if (differing.isPresent()) {
      return notComparable(pair, differing.get());
    }
    double ratio = now.bounds().centre().orElseThrow() / was.bounds().centre().orElseThrow();
    boolean noticeable = ratio > NOTICEABLE_RATIO || ratio < 1 / NOTICEABLE_RATIO;
    return pair.finding(
            RULE,
            noticeable ? Verdict.WARN : Verdict.PASS,
            "Its " + colour + " is " + Math.round(ratio * 100) + " % of the original's.")
        .withFix(
            noticeable
                ? "Adjust the brightness and white balance, and do not mix the two on one board."
                : "");
  }

  private static Finding notComparable(Pair pair, String why) {
    return pair.finding(RULE, Verdict.UNKNOWN, "The figures are not comparable: " + why + ".")
        .withFix("Compare samples side by side.");
  }

  private static boolean has(Part part, String colour, String quantity) {
    return part.parameter("optical." + colour + "." + quantity).isPresent();
  }
}
