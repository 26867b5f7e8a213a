package partproof.moisture.rules;

import java.time.Instant;
import java.util.Optional;
import partproof.moisture.Damp;
import partproof.moisture.EventKind;
import partproof.moisture.Hours;
import partproof.moisture.Limit;
import partproof.moisture.MoistureRules;
import partproof.moisture.Outcome;
import partproof.moisture.Timeline;
import partproof.moisture.Whereabouts;
import partproof.part.Bounds;
import partproof.report.Finding;
import partproof.report.Verdict;

/** Time in the vendor's bag, and in a bag that was sealed again. */
public final class ShelfLifeRule {
  private static final String RULE = "msl.shelf_life";

  private ShelfLifeRule() {}

  public static void check(Timeline timeline, Outcome outcome) {
    Optional<Limit> life = timeline.rules().shelfLife();
    if (life.isEmpty()) {
      if (!timeline.rules().level().equals("1")) {
        outcome.addGap(
            timeline
                .finding(
                    RULE, Verdict.UNKNOWN, "No shelf life or moisture level is known for the part.")
                .withFix("Type the level from the bag's label."));
      }
      return;
    }
    Optional<Timeline.Step> sealed = timeline.last(EventKind.SEALED);
    if (sealed.isPresent()) {
      vendorsBag(timeline, sealed.get(), life.get(), outcome);
    } else {
      Finding unknown =
          timeline
              .finding(
                  RULE,
                  Verdict.UNKNOWN,
                  "The bag's seal date is not recorded; " + life.get().allows() + ".")
              .withFix("Record the seal date that is on the bag.");
      outcome.addGap(unknown);
      if (timeline.bakeAfter(-1).isEmpty()) {
        outcome.obstacle(unknown);
      }
    }
    resealedBags(timeline, life.get(), outcome);
  }

  private static void vendorsBag(
      Timeline timeline, Timeline.Step sealed, Limit life, Outcome outcome) {
    double hours = Hours.between(sealed.time(), end(timeline, sealed, Whereabouts.SEALED));
    Finding finding =
        life.measure(
            timeline.finding(
                RULE,
                hours > life.value() ? Verdict.FAIL : Verdict.PASS,
                "It was in its sealed bag for "
                    + Hours.describe(hours)
                    + "; "
                    + life.allows()
                    + "."),
            hours);
    if (hours <= life.value()) {
      // A sheet may say that its bag protects "for 1 to 2 months".
      Optional<Limit> surely =
          timeline.rules().figure(RULE, Bounds::min).filter(days -> hours > days.value() * 24);
      if (surely.isPresent() && !timeline.bakedBeforeUse(-1)) {
        outcome.add(
            finding
                .withVerdict(
                    Verdict.WARN,
                    finding.message().text()
                        + " But its protection may end after "
                        + Hours.describe(surely.get().value() * 24)
                        + ".")
                .withFix(timeline.advice()),
            timeline.builtAfter(-1));
      } else {
        outcome.add(finding);
      }
      if (timeline.now().place() == Whereabouts.SEALED) {
        outcome.deadline(sealed.time(), life.value(), "Open and use it");
      }
    } else if (life.source().equals(MoistureRules.SHEET)
        || CardRule.showedDamp(timeline).orElse(false)) {
      outcome.add(new Damp(sealed.index(), finding));
    } else if (CardRule.showedDamp(timeline).isPresent()) {
      outcome.add(
          finding.withVerdict(
              Verdict.PASS,
              finding.message().text()
                  + " An older bag is good while its card is dry, and it was."));
    } else {
      Finding unknown =
          finding
              .withVerdict(
                  Verdict.UNKNOWN,
                  finding.message().text() + " An older bag is good only if its card is dry.")
              .withFix("Read the indicator card on opening, or bake it.");
      outcome.addGap(unknown);
      if (timeline.bakeAfter(-1).isEmpty()) {
        outcome.obstacle(unknown);
      }
    }
  }

  private static void resealedBags(Timeline timeline, Limit life, Outcome outcome) {
    for (Timeline.Step step : timeline.steps()) {
      if (!step.is(EventKind.RESEALED)) {
        continue;
      }
      Instant until = end(timeline, step, Whereabouts.RESEALED);
      double hours = Hours.between(step.time(), until);
      if (hours <= life.value()
          && timeline.now().place() == Whereabouts.RESEALED
          && until.equals(timeline.now().time())) {
        outcome.deadline(step.time(), life.value(), "Open and use it");
      }

      if (hours > life.value() && !timeline.bakedBeforeUse(step.index())) {
        Finding old =
            life.measure(
                    timeline.finding(
                        RULE,
                        Verdict.WARN,
                        "Resealed at %s, it stayed in that bag for %s; for the vendor's bag %s."
                            .formatted(timeline.when(step), Hours.describe(hours), life.allows())),
                    hours)
                .withFix(timeline.advice());
        outcome.add(old, timeline.builtAfter(step.index()));
        boolean cardRead =
            timeline
                .last(EventKind.CARD)
                .filter(card -> card.time().isAfter(step.time().plus(Hours.duration(life.value()))))
                .isPresent();
        if (timeline.bakeAfter(step.index()).isEmpty() && !cardRead) {
          outcome.obstacle(
              old.withVerdict(Verdict.UNKNOWN, old.message().text())
                  .withFix("Read the indicator card on opening, or bake it."));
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
