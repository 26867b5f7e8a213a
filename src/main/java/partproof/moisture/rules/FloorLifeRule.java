package partproof.moisture.rules;

import partproof.text.Message;
import partproof.moisture.Deadline;
import partproof.report.Missing;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.moisture.BoardFinding;
import partproof.moisture.DryStorage;
import partproof.moisture.EventKind;
import partproof.moisture.Exposure;
import partproof.moisture.Hours;
import partproof.moisture.Limit;
import partproof.moisture.RuleResults;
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

  public static void check(Timeline timeline, RuleResults results) {
    FloorLifeRule rule = new FloorLifeRule(timeline);
    List<BoardFinding> each = new ArrayList<>();
    Timeline.Pass first = null;
    for (Timeline.Pass pass : timeline.passes()) {
      Finding finding =
          rule.judge(
              pass.exposure(), pass.step().time(), Message.of("«At the reflow of {0}»", timeline.when(pass)));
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
                  placed.exposure(), placed.time(), Message.of("«When placed at {0}»", timeline.when(placed))),
              List.of(placed)));
    }
    if (now.place() != Whereabouts.FINISHED) {
      Finding present =
          rule.judge(now.exposure(), now.time(), Message.of("«At {0}»", timeline.site().show(now.time())));
      each.add(new BoardFinding(present, List.of()));
      if (present.verdict() != Verdict.PASS) {
        results.obstacle(present);
      }
      rule.deadlines(results);
    }
    if (each.isEmpty()) {
      results.add(timeline.finding(RULE, Verdict.PASS, Message.of("«No part of it was used.»")));
    }
    results.addEach(each);
  }

  private static BoardFinding ofBoards(Finding finding, List<Timeline.Step> uses) {
    return new BoardFinding(
        finding.verdict() == Verdict.FAIL
            ? finding.withFix(
                Message.of("«Hold the boards for review. For the rest of the reel: {0}»", finding.fix()))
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
                finding.message().then(Message.of("«That holds only if the boards were baked or kept dry with the reel; left out, they had {0}.»", Hours.describe(hours))))
            .withFix(Message.of("«Find out where the boards were between their passes.»"))
        : finding;
  }

  private void deadlines(RuleResults results) {
    Timeline.Now now = timeline.now();
    if (now.pace() > 0) {
      life.ifPresent(limit -> runsOut(limit, results));
    }
    Instant opened = now.exposure().openSince();
    if (opened != null && now.place() != Whereabouts.OVEN) {
      useWithin.ifPresent(limit -> results.deadline(opened, limit.value(), Deadline.Task.USE_UP));
    }
  }

  /** Counted from the start of the present spell, so that rounding does not move it. */
  private void runsOut(Limit limit, RuleResults results) {
    Timeline.Now now = timeline.now();
    Optional<Spell> present =
        timeline.spells().stream()
            .filter(spell -> spell.to().equals(now.time()))
            .filter(
                spell ->
                    timeline.steps().stream().noneMatch(step -> step.time().isAfter(spell.from())))
            .findFirst();
    double left = limit.value() - present.map(Spell::fromHours).orElse(now.exposure().hours());
    results.deadline(
        present.map(Spell::from).orElse(now.time()),
        left < 0 ? left : left / now.pace(),
        Deadline.Task.REFLOW);
  }

  private Finding judge(Exposure exposure, Instant time, Message when) {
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
                    Message.of("«{0} it had been open for {1}; {2}, even in dry storage.»", when, Hours.describe(open), limit.allows())),
                open)
            .withFix(timeline.advice());
  }

  private Finding onClock(Exposure exposure, Message when) {
    Message clock = Hours.describe(exposure.hours()); if (life.isEmpty()) { return timeline.rules().level().equals("6") ? timeline.finding(RULE, Verdict.UNKNOWN, Message.of("«level_six={0} it had {1} on the clock, but level 6 has no floor life of its own.»", when, clock)).lacking(Missing.Kind.OPTION, "floor-life").withFix(Message.of("«Type the floor life from the bag's label.»")) : timeline.finding(RULE, Verdict.UNKNOWN, Message.of("«no_level={0} it had {1} on the clock, but no moisture level or floor life is known for the part.»", when, clock)).lacking(Missing.Kind.OPTION, "level").withFix(Message.of("«Type the level from the bag's label.»")); } Limit limit = life.get(); Message said = milderThan(limit).map(other -> Message.of("«stricter={0} it had {1} on the clock; {2}, which is the stricter rule ({3}).»", when, clock, limit.allows(), other.aside())).orElseGet(() -> Message.of("«clock={0} it had {1} on the clock; {2}.»", when, clock, limit.allows()));
    Finding within =
        limit.measure(
            timeline.finding(
                RULE, Verdict.PASS, said),
            exposure.hours());
    if (exposure.hours() > limit.value()) {
      return within
          .withVerdict(Verdict.FAIL, said.then(ranInStorage(exposure)))
          .withFix(timeline.advice());
    }
    if (!exposure.recorded() && Double.isFinite(limit.value())) {
      return within
          .withVerdict(
              Verdict.UNKNOWN,
              within.message().then(Message.of("«But nothing says when its bag was opened.»"))).lacking(Missing.Kind.INPUT, "opened")
          .withFix(Message.of("«Record the opening, or treat it as expired.»").then(timeline.advice()));
    }
    return exposure.harsh()
        ? within
            .withVerdict(
                Verdict.UNKNOWN,
                within.message().then(Message.of("«But it was in a hot or humid room, where the floor life is shorter.»"))).lacking(Missing.Kind.INPUT, "bake_start")
            .withFix(timeline.advice())
        : within;
  }

  private Optional<Limit> milderThan(Limit applied) {
    return Stream.of(timeline.rules().most(RULE), timeline.rules().levelFloorLife())
        .flatMap(Optional::stream)
        .filter(other -> other.value() > applied.value())
        .findFirst();
  }

  private Message ranInStorage(Exposure exposure) {
    if (exposure.inStorage().isZero() || !timeline.rules().isHighlySensitive()) {
      return Message.NONE;
    }
    Message stored = Hours.describe(Hours.of(exposure.inStorage()));
    return exposure.hoursOut() > DryStorage.SHORT_EXPOSURE_H
            && !timeline.site().pauseAfterLongExposure()
        ? Message.of("«ran_after_long={0} of it ran in dry storage, which does not pause such a part after more than {1} out; a site setting changes that.»", stored, Hours.describe(DryStorage.SHORT_EXPOSURE_H))
        : Message.of("«ran_in_humid={0} of it ran in dry storage, which does not pause such a part above 5 % RH.»", stored);
  }
}
