package partproof.pixel.substitute;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.sourcing.compare.Assessment;
import partproof.sourcing.compare.Assessment.Concern;
import partproof.sourcing.compare.Conditions;
import partproof.sourcing.compare.Pair;
import partproof.text.Message;

/** Whether the substitute looks as bright, where the two sheets measured alike. */
public final class BrightnessRule {
  private static final String RULE = "substitute.brightness";

  /** About one brightness bin; an eye notices more when two parts stand side by side. */
  private static final double NOTICEABLE_RATIO = 1.3;

  private static final List<String> COLOURS = List.of("red", "green", "blue");

  private BrightnessRule() {}

  public static Assessment assess(Pair pair) {
    return new Assessment(
        check(pair), Concern.NONE, Message.of("pixel.substitute:topic.brightness"));
  }

  private static Finding check(Pair pair) {
    Predicate<Part> lit =
        part ->
            part.sheet().parameters().stream()
                .anyMatch(p -> p.key().matches("optical\\..*\\.(intensity|flux)"));
    if (pair.either(lit.negate())) {
      return pair.lacking(
          RULE,
          Message.of("pixel.substitute:brightness_rule.any_colour"),
          key("red", "intensity"),
          lit);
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
        Key key = key(colour, quantity);
        return pair.judge(RULE, key, (was, now) -> judge(pair, colour, key, was, now));
      }
    }
    return pair.either(part -> !has(part, colour, "intensity") && !has(part, colour, "flux"))
        ? pair.lacking(
            RULE,
            Message.of("pixel.substitute:brightness_rule.one_colour", name(colour)),
            key(colour, "intensity"),
            part -> has(part, colour, "intensity") || has(part, colour, "flux"))
        : notComparable(pair, key(colour, "intensity"), Conditions.UNITS_DIFFER);
  }

  private static Finding judge(Pair pair, String colour, Key key, Reading was, Reading now) {
    if (Conditions.testCurrent(was).isEmpty() || Conditions.testCurrent(now).isEmpty()) {
      return notComparable(
          pair, key, Message.of("pixel.substitute:brightness_rule.sheet_does_not_say"));
    }
    Optional<Message> differing = Conditions.differing(key.id(), List.of(was, now));
    if (differing.isPresent()) {
      return notComparable(pair, key, differing.get());
    }
    double ratio = now.bounds().centre().orElseThrow() / was.bounds().centre().orElseThrow();
    boolean noticeable = ratio > NOTICEABLE_RATIO || ratio < 1 / NOTICEABLE_RATIO;
    return pair.finding(
            RULE,
            noticeable ? Verdict.WARN : Verdict.PASS,
            Message.of(
                "pixel.substitute:brightness_rule.ratio", name(colour), Math.round(ratio * 100)))
        .withFix(
            noticeable
                ? Message.of("pixel.substitute:brightness_rule.adjust_brightness_white_balance")
                : Message.NONE);
  }

  private static Finding notComparable(Pair pair, Key key, Message why) {
    return pair.finding(
            RULE,
            Verdict.UNKNOWN,
            Message.of("pixel.substitute:brightness_rule.figures_not_comparable", why))
        .withFix(Message.of("pixel.substitute:brightness_rule.compare_samples_side_side"))
        .lacking(Missing.Kind.MEASUREMENT, key.id());
  }

  private static boolean has(Part part, String colour, String quantity) {
    return part.parameter(key(colour, quantity)).isPresent();
  }

  private static Key key(String colour, String quantity) {
    return new Key("optical." + colour + "." + quantity);
  }

  private static Message name(String colour) {
    return Message.of("pixel.substitute:colour." + colour);
  }
}
