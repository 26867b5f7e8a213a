package partproof.pixel.substitute;

import java.util.Optional;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.pixel.PixelDraw;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.sourcing.compare.Assessment;
import partproof.sourcing.compare.Assessment.Concern;
import partproof.sourcing.compare.Pair;
import partproof.text.Message;

/** Whether a substitute pixel draws more current. */
public final class CurrentRule {
  private static final String RULE = "substitute.current";
  private static final double SAME_CURRENT = 1.05;

  private CurrentRule() {}

  public static Assessment assess(Pair pair) {
    return new Assessment(check(pair), Concern.NONE, Message.of("pixel.substitute:topic.current"));
  }

  private static Finding check(Pair pair) {
    Optional<PixelDraw> was = PixelDraw.of(pair.original());
    Optional<PixelDraw> now = PixelDraw.of(pair.substitute());
    if (was.isEmpty() || now.isEmpty()) {
      return pair.lacking(
          RULE,
          Message.of("pixel.substitute:current_rule.channel_current"),
          Key.ELECTRICAL_CHANNEL_CURRENT,
          part -> PixelDraw.of(part).isPresent());
    }
    double before = was.get().milliamps();
    double after = now.get().milliamps();
    boolean more = after > before * SAME_CURRENT;
    return pair.finding(
            RULE,
            more ? Verdict.WARN : Verdict.PASS,
            Message.of(
                "pixel.substitute:current_rule.draws", Figure.format(after), Figure.format(before)))
        .withFix(
            more
                ? Message.of("pixel.substitute:current_rule.check_supply_tracks_firmware")
                : Message.NONE)
        .citing(now.get().evidence());
  }
}
