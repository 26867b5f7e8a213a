package partproof.moisture.rules;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import partproof.moisture.Damp;
import partproof.moisture.EventKind;
import partproof.moisture.Limit;
import partproof.moisture.MoistureRules;
import partproof.moisture.Outcome;
import partproof.moisture.Timeline;
import partproof.moisture.Whereabouts;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.report.Finding;
import partproof.report.Verdict;

/** The humidity indicator card. A sheet's own table replaces J-STD-033's. */
public final class CardRule {
  public static final String RETURN = "Return it to the vendor; a bake does not mend this.";

  private static final String RULE = "msl.card";
  private static final double STRICTEST_SPOT = 10;

  private CardRule() {}

  public static void check(Timeline timeline, Outcome outcome) {
    if (timeline.rules().level().equals("1") && bakeFrom(timeline.rules()).isEmpty()) {
      return;
    }
    List<Timeline.Step> cards = cards(timeline);
    for (Timeline.Step card : cards) {
      judge(timeline, card, outcome);
    }
    boolean opened = timeline.now().exposure().openSince() != null;
    if (cards.isEmpty() && opened && bakeFrom(timeline.rules()).isPresent()) {
      Finding unread =
          timeline
              .finding(RULE, Verdict.UNKNOWN, "No reading of the indicator card is recorded.")
              .withFix("Read the card on opening, and record its highest changed spot, or 0.");
      outcome.addGap(unread);
      if (timeline.bakeAfter(-1).isEmpty()) {
        outcome.obstacle(unread);
      }
    }
  }

  /** Whether the first card asked for a bake; empty if none was read or it cannot be judged. */
  static Optional<Boolean> showedDamp(Timeline timeline) {
    return cards(timeline).stream()
        .findFirst()
        .flatMap(card -> bakeFrom(timeline.rules()).map(limit -> spot(card) >= limit.value()));
  }

  private static List<Timeline.Step> cards(Timeline timeline) {
    return timeline.steps().stream()
        .filter(step -> step.is(EventKind.CARD) && step.event().humidity() != null)
        .toList();
  }

  private static double spot(Timeline.Step card) {
    return Objects.requireNonNull(card.event().humidity());
  }

  /** A changed spot means that the bag was above that humidity. */
  private static Optional<Limit> bakeFrom(MoistureRules rules) {
    return rules
        .figure("msl.card.bake", Bounds::min)
        .or(() -> rules.figure("msl.card.return", Bounds::min))
        .or(
            () ->
                rules.isLevel("2", "6")
                    ? Optional.of(rules.ofLevel(rules.level().equals("2") ? 60 : STRICTEST_SPOT))
                    : Optional.empty());
  }

  private static void judge(Timeline timeline, Timeline.Step card, Outcome outcome) {
    MoistureRules rules = timeline.rules();
    double spot = spot(card);
    String shown =
        "At %s the card had %s"
            .formatted(
                timeline.when(card),
                spot == 0
                    ? "no spot changed"
                    : "changed up to its " + Figure.format(spot) + " % spot");
    Optional<Limit> back =
        rules.figure("msl.card.return", Bounds::min).filter(limit -> spot >= limit.value());
    Optional<Limit> bake = bakeFrom(rules);
    if (back.isPresent()) {
      List<Timeline.Step> uses =
          timeline.steps().stream().skip(card.index()).filter(Timeline.Step::isUse).toList();
      boolean returned = timeline.now().place() == Whereabouts.FINISHED && uses.isEmpty();
      Finding finding =
          finding(timeline, spot, back.get(), shown, "sends the reel back to the vendor")
              .withFix(RETURN);
      outcome.add(
          returned
              ? finding.withVerdict(Verdict.WARN, finding.message().text() + " It was not used.")
              : finding,
          uses);
      outcome.obstacle(finding);
    } else if (bake.isEmpty()) {
      Finding finding =
          spot < STRICTEST_SPOT
              ? timeline.finding(RULE, Verdict.PASS, shown + ", which suits every level.")
              : timeline
                  .finding(
                      RULE,
                      Verdict.UNKNOWN,
                      shown + ", but no card table or level is known for the part.")
                  .withFix("Type the level from the bag's label.");
      outcome.add(finding, timeline.builtAfter(card.index()));
      if (spot >= STRICTEST_SPOT && timeline.bakeAfter(card.index()).isEmpty()) {
        outcome.obstacle(finding);
      }
    } else {
      Finding finding = finding(timeline, spot, bake.get(), shown, "asks for a bake");
      // A spot between "use" and "bake" is one that the sheet does not allow for use.
      boolean between = rules.most("msl.card.use").filter(use -> spot > use.value()).isPresent();
      if (spot >= bake.get().value() || between) {
        outcome.add(new Damp(card.index(), finding));
      } else {
        outcome.add(finding.withVerdict(Verdict.PASS, finding.message().text()));
      }
    }
  }

  private static Finding finding(
      Timeline timeline, double spot, Limit limit, String shown, String does) {
    return limit
        .cite(
            timeline.finding(
                RULE,
                Verdict.FAIL,
                "%s; %s %s from %s %%."
                    .formatted(shown, limit.source(), does, Figure.format(limit.value()))))
        .measured(spot, Bounds.NONE, null, "%RH");
  }
}
