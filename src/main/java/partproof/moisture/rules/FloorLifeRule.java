package partproof.moisture.rules;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.moisture.Concern;
import partproof.moisture.DryStorage;
import partproof.moisture.EventKind;
import partproof.moisture.Exposure;
import partproof.moisture.Hours;
import partproof.moisture.Limit;
import partproof.moisture.Outcome;
import partproof.moisture.Spell;
import partproof.moisture.Timeline;
import partproof.moisture.Whereabouts;
import partproof.report.Finding;
import partproof.report.Verdict;

/** Time out of the bag, at each pass through the oven and now. */
public final class FloorLifeRule {
  static final String RULE = "msl.floor_life";

  private final Timeline timeline;
  private final Optional<Limit> life;
  private final Optional<Limit> useWithin;

  private FloorLifeRule(Timeline timeline) {
    this.timeline = timeline;
    life = timeline.rules().floorLife();
    useWithin = timeline.rules().most("msl.use_within");
  }

  public static void check(Timeline timeline, Outcome outcome) {
    FloorLifeRule rule = new FloorLifeRule(timeline);
    List<Concern> each = new ArrayList<>();
    Timeline.Pass first = null;
    for (Timeline.Pass pass : timeline.passes()) {
      Finding finding =
          rule.judge(
              pass.exposure(), pass.step().time(), "At the reflow of " + timeline.when(pass));
      if (pass.before() != null && pass.before().is(EventKind.PLACED)) {
        first = pass;
      } else if (first != null) {
        finding = rule.ifLeftOut(finding, first, pass);
      }
      each.add(ofBoards(finding, pass.uses()));
    }
    Timeline.Now now = timeline.now();
    for (Timeline.Step placed : timeline.onPaste()) {
      each.add(
          ofBoards(
              rule.judge(
                  placed.exposure(), placed.time(), "When placed at " + timeline.when(placed)),
              List.of(placed)));
    }
    if (now.place() != Whereabouts.FINISHED) {
      Finding present =
          rule.judge(now.exposure(), now.time(), "At " + timeline.site().show(now.time()));
      each.add(new Concern(present, List.of()));
      if (present.verdict() != Verdict.PASS) {
        outcome.obstacle(present);
      }
      rule.deadlines(outcome);
    }
    if (each.isEmpty()) {
      outcome.add(timeline.finding(RULE, Verdict.PASS, "No part of it was used."));
    }
    outcome.addEach(each);
  }

  private static Concern ofBoards(Finding finding, List<Timeline.Step> uses) {
    return new Concern(
        finding.verdict() == Verdict.FAIL
            ? finding.withFix(
                "Hold the boards for review. For the rest of the reel: " + finding.fix().text())
            : finding,
        uses);
  }

  /**
   * A later pass of placed boards runs on the reel's clock, but only the reel may have been dried.
   */
  private Finding ifLeftOut(Finding finding, Timeline.Pass first, Timeline.Pass later) {
    double hours =
        first.exposure().hours() + Hours.between(first.step().time(), later.step().time());
    return finding.verdict() == Verdict.PASS && life.isPresent() && hours > life.get().value()
        ? finding
            .withVerdict(
                Verdict.WARN,
                finding.message().text()
                    + " That holds only if the boards were baked or kept dry with the reel;"
                    + " left out, they had "
                    + Hours.describe(hours)
                    + ".")
            .withFix("Find out where the boards were between their passes.")
        : finding;
  }

  private void deadlines(Outcome outcome) {
    Timeline.Now now = timeline.now();
    if (now.pace() > 0) {
      life.ifPresent(limit -> runsOut(limit, outcome));
    }
    Instant opened = now.exposure().openSince();
    if (opened != null && now.place() != Whereabouts.OVEN) {
      useWithin.ifPresent(limit -> outcome.deadline(opened, limit.value(), "Use it up"));
    }
  }

  /** Counted from the start of the present spell, so that rounding does not move it. */
  private void runsOut(Limit limit, Outcome outcome) {
    Timeline.Now now = timeline.now();
    Optional<Spell> present =
        timeline.spells().stream()
            .filter(spell -> spell.to().equals(now.time()))
            .filter(
                spell ->
                    timeline.steps().stream().noneMatch(step -> step.time().isAfter(spell.from())))
            .findFirst();
    double left = limit.value() - present.map(Spell::fromHours).orElse(now.exposure().hours());
    outcome.deadline(
        present.map(Spell::from).orElse(now.time()),
        left < 0 ? left : left / now.pace(),
        "Reflow it");
  }

  private Finding judge(Exposure exposure, Instant time, String when) {
    Finding onClock = onClock(exposure, when);
    Instant opened = exposure.openSince();
    if (onClock.verdict() == Verdict.FAIL || opened == null || useWithin.isEmpty()) {
      return onClock;
    }
    double open = Hours.between(opened, time);
    Limit limit = useWithin.get();
    return open <= limit.value()
        ? onClock
        : limit
            .measure(
                timeline.finding(
                    RULE,
                    Verdict.FAIL,
                    "%s it had been open for %s; %s, even in dry storage."
                        .formatted(when, Hours.describe(open), limit.allows())),
                open)
            .withFix(timeline.advice());
  }

  private Finding onClock(Exposure exposure, String when) {
    String clock = when + " it had " + Hours.describe(exposure.hours()) + " on the clock";
    if (life.isEmpty()) {
      boolean six = timeline.rules().level().equals("6");
      return timeline
          .finding(
              RULE,
              Verdict.UNKNOWN,
              clock
                  + (six
                      ? ", but level 6 has no floor life of its own."
                      : ", but no moisture level or floor life is known for the part."))
          .withFix("Type the " + (six ? "floor life" : "level") + " from the bag's label.");
    }
    Limit limit = life.get();
    Finding within =
        limit.measure(
            timeline.finding(
                RULE, Verdict.PASS, clock + "; " + limit.allows() + stricter(limit) + "."),
            exposure.hours());
    if (exposure.hours() > limit.value()) {
      return within
          .withVerdict(Verdict.FAIL, within.message().text() + ranInStorage(exposure))
          .withFix(timeline.advice());
    }
    if (!exposure.recorded() && Double.isFinite(limit.value())) {
      return within
          .withVerdict(
              Verdict.UNKNOWN,
              within.message().text() + " But nothing says when its bag was opened.")
          .withFix("Record the opening, or treat it as expired. " + timeline.advice());
    }
    return exposure.harsh()
        ? within
            .withVerdict(
                Verdict.UNKNOWN,
                within.message().text()
                    + " But it was in a hot or humid room, where the floor life is shorter.")
            .withFix(timeline.advice())
        : within;
  }

  private String stricter(Limit applied) {
    return Stream.of(timeline.rules().most(RULE), timeline.rules().levelFloorLife())
        .flatMap(Optional::stream)
        .filter(other -> other.value() > applied.value())
        .findFirst()
        .map(other -> ", which is the stricter rule (" + other.aside() + ")")
        .orElse("");
  }

  private String ranInStorage(Exposure exposure) {
    if (exposure.inStorage().isZero() || !timeline.rules().isHighlySensitive()) {
      return "";
    }
    String stored =
        " "
            + Hours.describe(Hours.of(exposure.inStorage()))
            + " of it ran in dry storage, which does not pause such a part ";
    return exposure.hoursOut() > DryStorage.SHORT_EXPOSURE_H
            && !timeline.site().pauseAfterLongExposure()
        ? stored
            + "after more than "
            + Hours.describe(DryStorage.SHORT_EXPOSURE_H)
            + " out; a site setting changes that."
        : stored + "above 5 % RH.";
  }
}
