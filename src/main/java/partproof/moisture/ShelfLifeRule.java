package partproof.moisture;

import java.time.Instant;
import java.util.Optional;
import partproof.report.Finding;
import partproof.report.Verdict;

/** Time in the vendor's bag, and in a bag that was sealed again. */
final class ShelfLifeRule {
  private static final String RULE = "msl.shelf_life";

  private ShelfLifeRule() {}

  static void check(Timeline timeline, Outcome outcome) {
    Optional<Limit> life = timeline.rules().shelfLife();
    if (life.isEmpty()) {
      if (!timeline.rules().level().equals("1")) {
        outcome.add(
            unlessBaked(
                timeline,
                timeline
                    .finding(
                        RULE,
                        Verdict.UNKNOWN,
                        "No shelf life or moisture level is known for the part.")
                    .withFix("Type the level from the bag's label.")));
      }
      return;
    }
    Optional<Timeline.Step> sealed = timeline.last(EventKind.SEALED);
    if (sealed.isPresent()) {
      vendorsBag(timeline, sealed.get(), life.get(), outcome);
    } else {
      Finding unknown =
          unlessBaked(
              timeline,
              timeline
                  .finding(
                      RULE,
                      Verdict.UNKNOWN,
                      "The bag's seal date is not recorded; " + life.get().allows() + ".")
                  .withFix("Record the seal date that is on the bag."));
      outcome.add(unknown);
      if (timeline.bakeAfter(-1).isEmpty()) {
        outcome.obstacle(unknown);
      }
    }
    resealedBags(timeline, life.get(), outcome);
  }

  /** A bake before any use makes the bag's history irrelevant. */
  static Finding unlessBaked(Timeline timeline, Finding unknown) {
    return timeline.bakeAfter(-1).isPresent() && timeline.useAfter(-1).isEmpty()
        ? unknown
            .withVerdict(Verdict.PASS, unknown.message() + " It was baked before use.")
            .withFix("")
        : unknown;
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
      outcome.add(finding);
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
              finding.message() + " An older bag is good while its card is dry, and it was."));
    } else {
      Finding unknown =
          finding
              .withVerdict(
                  Verdict.UNKNOWN,
                  finding.message() + " An older bag is good only if its card is dry.")
              .withFix("Read the indicator card on opening, or bake it.");
      outcome.add(unlessBaked(timeline, unknown));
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
      boolean mended =
          timeline.bakeAfter(step.index()).isPresent() && timeline.useAfter(step.index()).isEmpty();
      if (hours > life.value() && !mended) {
        Finding old =
            life.measure(
                    timeline.finding(
                        RULE,
                        Verdict.WARN,
                        "Resealed at %s, it stayed in that bag for %s; for the vendor's bag %s."
                            .formatted(timeline.when(step), Hours.describe(hours), life.allows())),
                    hours)
                .withFix(timeline.advice());
        outcome.add(old);
        boolean cardRead =
            timeline
                .last(EventKind.CARD)
                .filter(card -> card.time().isAfter(step.time().plus(Hours.duration(life.value()))))
                .isPresent();
        if (timeline.bakeAfter(step.index()).isEmpty() && !cardRead) {
          outcome.obstacle(
              old.withVerdict(Verdict.UNKNOWN, old.message())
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
