package partproof.moisture.rules;

import java.time.Instant;
import java.util.Optional;
import partproof.moisture.BakeNeeded;
import partproof.moisture.Deadline;
import partproof.moisture.EventKind;
import partproof.moisture.Hours;
import partproof.moisture.Limit;
import partproof.moisture.MoistureRules;
import partproof.moisture.RuleResults;
import partproof.moisture.Timeline;
import partproof.moisture.Whereabouts;
import partproof.part.Bounds;
import partproof.part.Key;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

/** Time in the vendor's bag, and in a bag that was sealed again. */
public final class ShelfLifeRule {
  private static final String RULE = "msl.shelf_life";

  private ShelfLifeRule() {}

  public static void check(Timeline timeline, RuleResults results) {
    Optional<Limit> life = timeline.rules().shelfLife();
    if (life.isEmpty()) {
      if (!timeline.rules().level().equals("1")) {
        results.addGap(
            timeline
                .finding(
                    RULE,
                    Verdict.UNKNOWN,
                    Message.of("moisture.rules:shelf_life_rule.no_shelf_life_moisture"))
                .lacking(Missing.Kind.OPTION, "level")
                .withFix(Message.of("moisture.rules:shelf_life_rule.type_level_from_bag")));
      }
      return;
    }
    Optional<Timeline.Step> sealed = timeline.last(EventKind.SEALED);
    if (sealed.isPresent()) {
      vendorsBag(timeline, sealed.get(), life.get(), results);
    } else {
      Finding unknown =
          timeline
              .finding(
                  RULE,
                  Verdict.UNKNOWN,
                  Message.of(
                      "moisture.rules:shelf_life_rule.bag_seal_date_not", life.get().allows()))
              .lacking(Missing.Kind.INPUT, "sealed")
              .withFix(Message.of("moisture.rules:shelf_life_rule.record_seal_date_bag"));
      results.addGap(unknown);
      if (timeline.bakeAfter(-1).isEmpty()) {
        results.obstacle(unknown);
      }
    }
    resealedBags(timeline, life.get(), results);
  }

  private static void vendorsBag(
      Timeline timeline, Timeline.Step sealed, Limit life, RuleResults results) {
    double hours = Hours.between(sealed.time(), end(timeline, sealed, Whereabouts.SEALED));
    Finding finding =
        life.measure(
            timeline.finding(
                RULE,
                hours > life.value() ? Verdict.FAIL : Verdict.PASS,
                Message.of(
                    "moisture.rules:shelf_life_rule.sealed_bag",
                    Hours.describe(hours),
                    life.allows())),
            hours);
    if (hours <= life.value()) {
      // A sheet may say that its bag protects "for 1 to 2 months".
      Optional<Limit> surely =
          timeline
              .rules()
              .figure(Key.MSL_SHELF_LIFE, Bounds::min)
              .filter(days -> hours > days.value() * 24);
      if (surely.isPresent() && !timeline.bakedBeforeUse(-1)) {
        results.add(
            finding
                .withVerdict(
                    Verdict.WARN,
                    finding
                        .message()
                        .then(
                            Message.of(
                                "moisture.rules:shelf_life_rule.but_protection_may_end",
                                Hours.describe(surely.get().value() * 24))))
                .withFix(timeline.advice()),
            timeline.builtAfter(-1));
      } else {
        results.add(finding);
      }
      if (timeline.now().place() == Whereabouts.SEALED) {
        results.deadline(sealed.time(), life.value(), Deadline.Task.OPEN);
      }
    } else if (life.source().equals(MoistureRules.SHEET)
        || CardRule.showedDamp(timeline).orElse(false)) {
      results.add(new BakeNeeded(sealed.index(), finding));
    } else if (CardRule.showedDamp(timeline).isPresent()) {
      results.add(
          finding.withVerdict(
              Verdict.PASS,
              finding
                  .message()
                  .then(Message.of("moisture.rules:shelf_life_rule.older_bag_good_while"))));
    } else {
      Finding unknown =
          finding
              .withVerdict(
                  Verdict.UNKNOWN,
                  finding
                      .message()
                      .then(Message.of("moisture.rules:shelf_life_rule.older_bag_good_only")))
              .lacking(Missing.Kind.INPUT, "card")
              .withFix(Message.of("moisture.rules:shelf_life_rule.read_indicator_card_opening"));
      results.addGap(unknown);
      if (timeline.bakeAfter(-1).isEmpty()) {
        results.obstacle(unknown);
      }
    }
  }

  private static void resealedBags(Timeline timeline, Limit life, RuleResults results) {
    for (Timeline.Step step : timeline.steps()) {
      if (!step.is(EventKind.RESEALED)) {
        continue;
      }
      Instant until = end(timeline, step, Whereabouts.RESEALED);
      double hours = Hours.between(step.time(), until);
      if (hours <= life.value()
          && timeline.now().place() == Whereabouts.RESEALED
          && until.equals(timeline.now().time())) {
        results.deadline(step.time(), life.value(), Deadline.Task.OPEN);
      }

      if (hours > life.value() && !timeline.bakedBeforeUse(step.index())) {
        Finding old =
            life.measure(
                    timeline.finding(
                        RULE,
                        Verdict.WARN,
                        Message.of(
                            "moisture.rules:shelf_life_rule.resealed_stayed_bag_vendor",
                            timeline.when(step),
                            Hours.describe(hours),
                            life.allows())),
                    hours)
                .withFix(timeline.advice());
        results.add(old, timeline.builtAfter(step.index()));
        boolean cardRead =
            timeline
                .last(EventKind.CARD)
                .filter(card -> card.time().isAfter(step.time().plus(Hours.duration(life.value()))))
                .isPresent();
        if (timeline.bakeAfter(step.index()).isEmpty() && !cardRead) {
          results.obstacle(
              old.withVerdict(Verdict.UNKNOWN, old.message())
                  .lacking(Missing.Kind.INPUT, "card")
                  .withFix(
                      Message.of("moisture.rules:shelf_life_rule.read_indicator_card_opening")));
        }
      }
    }
  }

  private static Instant end(Timeline timeline, Timeline.Step from, Whereabouts bag) {
    return timeline.steps().stream()
        .skip(from.index() + 1L)
        .filter(step -> bag.after(step.event().kind()) != bag || step.is(EventKind.RESEALED))
        .filter(step -> !step.is(EventKind.REFLOWED))
        .findFirst()
        .map(Timeline.Step::time)
        .orElse(timeline.now().time());
  }
}
