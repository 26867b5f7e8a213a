package partproof.moisture.rules;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import partproof.moisture.BakeNeeded;
import partproof.moisture.EventKind;
import partproof.moisture.Limit;
import partproof.moisture.MoistureRules;
import partproof.moisture.RuleResults;
import partproof.moisture.Timeline;
import partproof.moisture.Whereabouts;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

/** The humidity indicator card. A sheet's own table replaces J-STD-033's. */
public final class CardRule {
  public static final Message RETURN =
      Message.of("moisture.rules:card_rule.return_vendor_bake_does");

  private static final String RULE = "msl.card";
  private static final double STRICTEST_SPOT = 10;

  private CardRule() {}

  public static void check(Timeline timeline, RuleResults results) {
    if (timeline.rules().level().equals("1") && bakeFrom(timeline.rules()).isEmpty()) {
      return;
    }
    List<Timeline.Step> cards = cards(timeline);
    for (Timeline.Step card : cards) {
      judge(timeline, card, results);
    }
    boolean opened = timeline.now().exposure().openSince() != null;
    if (cards.isEmpty() && opened && bakeFrom(timeline.rules()).isPresent()) {
      Finding unread =
          timeline
              .finding(
                  RULE,
                  Verdict.UNKNOWN,
                  Message.of("moisture.rules:card_rule.no_reading_indicator_card"))
              .lacking(Missing.Kind.INPUT, "card")
              .withFix(Message.of("moisture.rules:card_rule.read_card_opening_record"));
      results.addGap(unread);
      if (timeline.bakeAfter(-1).isEmpty()) {
        results.obstacle(unread);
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
        .figure(Key.MSL_CARD_BAKE, Bounds::min)
        .or(() -> rules.figure(Key.MSL_CARD_RETURN, Bounds::min))
        .or(
            () ->
                rules.isLevel("2", "6")
                    ? Optional.of(rules.ofLevel(rules.level().equals("2") ? 60 : STRICTEST_SPOT))
                    : Optional.empty());
  }

  private static void judge(Timeline timeline, Timeline.Step card, RuleResults results) {
    MoistureRules rules = timeline.rules();
    double spot = spot(card);
    Message shown =
        spot == 0
            ? Message.of("moisture.rules:card_rule.card_had_no_spot", timeline.when(card))
            : Message.of(
                "moisture.rules:card_rule.card_had_changed_up",
                timeline.when(card),
                Figure.format(spot));
    Optional<Limit> back =
        rules.figure(Key.MSL_CARD_RETURN, Bounds::min).filter(limit -> spot >= limit.value());
    Optional<Limit> bake = bakeFrom(rules);
    if (back.isPresent()) {
      List<Timeline.Step> uses =
          timeline.steps().stream().skip(card.index()).filter(Timeline.Step::isUse).toList();
      boolean returned = timeline.now().place() == Whereabouts.FINISHED && uses.isEmpty();
      Finding finding =
          finding(
                  timeline,
                  spot,
                  back.get(),
                  shown,
                  "moisture.rules:card_rule.sends_reel_back_vendor")
              .withFix(RETURN);
      results.add(
          returned
              ? finding.withVerdict(
                  Verdict.WARN,
                  finding.message().then(Message.of("moisture.rules:card_rule.not_used")))
              : finding,
          uses);
      results.obstacle(finding);
    } else if (bake.isEmpty()) {
      Finding finding =
          spot < STRICTEST_SPOT
              ? timeline.finding(
                  RULE,
                  Verdict.PASS,
                  Message.of("moisture.rules:card_rule.which_suits_every_level", shown))
              : timeline
                  .finding(
                      RULE,
                      Verdict.UNKNOWN,
                      Message.of("moisture.rules:card_rule.but_no_card_table", shown))
                  .lacking(Missing.Kind.OPTION, "level")
                  .withFix(Message.of("moisture.rules:card_rule.type_level_from_bag"));
      results.add(finding, timeline.builtAfter(card.index()));
      if (spot >= STRICTEST_SPOT && timeline.bakeAfter(card.index()).isEmpty()) {
        results.obstacle(finding);
      }
    } else {
      Finding finding =
          finding(timeline, spot, bake.get(), shown, "moisture.rules:card_rule.asks_bake_from");
      // A spot between "use" and "bake" is one that the sheet does not allow for use.
      boolean between = rules.most(Key.MSL_CARD_USE).filter(use -> spot > use.value()).isPresent();
      if (spot >= bake.get().value() || between) {
        results.add(new BakeNeeded(card.index(), finding));
      } else {
        results.add(finding.withVerdict(Verdict.PASS, finding.message()));
      }
    }
  }

  private static Finding finding(
      Timeline timeline, double spot, Limit limit, Message shown, String key) {
    return limit
        .cite(
            timeline.finding(
                RULE,
                Verdict.FAIL,
                Message.of(key, shown, limit.source(), Figure.format(limit.value()))))
        .measured(spot, Bounds.NONE, null, "%RH");
  }
}
