package partproof.moisture.rules;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.moisture.BoardFinding;
import partproof.moisture.Deadline;
import partproof.moisture.DryStorage;
import partproof.moisture.EventKind;
import partproof.moisture.Exposure;
import partproof.moisture.Hours;
import partproof.moisture.Limit;
import partproof.moisture.RuleResults;
import partproof.moisture.Spell;
import partproof.moisture.Timeline;
import partproof.moisture.Whereabouts;
import partproof.part.Key;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

/** Time out of the bag, at each pass through the oven and now. */
public final class FloorLifeRule {
  static final String RULE = "msl.floor_life";

  private final Timeline timeline;
  private final Optional<Limit> life;
  private final Optional<Limit> useWithin;

  private FloorLifeRule(Timeline timeline) {
    this.timeline = timeline;
    life = timeline.rules().floorLife();
    useWithin = timeline.rules().most(Key.MSL_USE_WITHIN);
  }

  public static void check(Timeline timeline, RuleResults results) {
    FloorLifeRule rule = new FloorLifeRule(timeline);
    List<BoardFinding> each = new ArrayList<>();
    Timeline.Pass first = null;
    for (Timeline.Pass pass : timeline.passes()) {
      Finding finding =
          rule.judge(
              pass.exposure(),
              pass.step().time(),
              Message.of("moisture.rules:floor_life_rule.reflow", timeline.when(pass)));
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
                  placed.exposure(),
                  placed.time(),
                  Message.of("moisture.rules:floor_life_rule.when_placed", timeline.when(placed))),
              List.of(placed)));
    }
    if (now.place() != Whereabouts.FINISHED) {
      Finding present =
          rule.judge(
              now.exposure(),
              now.time(),
              Message.of("moisture.rules:floor_life_rule.at", timeline.site().show(now.time())));
      each.add(new BoardFinding(present, List.of()));
      if (present.verdict() != Verdict.PASS) {
        results.obstacle(present);
      }
      rule.deadlines(results);
    }
    if (each.isEmpty()) {
      results.add(
          timeline.finding(
              RULE, Verdict.PASS, Message.of("moisture.rules:floor_life_rule.no_part_used")));
    }
    results.addEach(each);
  }

  private static BoardFinding ofBoards(Finding finding, List<Timeline.Step> uses) {
    return new BoardFinding(
        finding.verdict() == Verdict.FAIL
            ? finding.withFix(
                Message.of("moisture.rules:floor_life_rule.hold_boards_review_rest", finding.fix()))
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
                finding
                    .message()
                    .then(
                        Message.of(
                            "moisture.rules:floor_life_rule.holds_only_if_boards",
                            Hours.describe(hours))))
            .withFix(Message.of("moisture.rules:floor_life_rule.find_out_where_boards"))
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
                    Message.of(
                        "moisture.rules:floor_life_rule.had_been_open_even",
                        when,
                        Hours.describe(open),
                        limit.allows())),
                open)
            .withFix(timeline.advice());
  }

  private Finding onClock(Exposure exposure, Message when) {
    Message clock = Hours.describe(exposure.hours());
    if (life.isEmpty()) {
      return timeline.rules().level().equals("6")
          ? timeline
              .finding(
                  RULE,
                  Verdict.UNKNOWN,
                  Message.of("moisture.rules:floor_life_rule.level_six", when, clock))
              .lacking(Missing.Kind.OPTION, "floor-life")
              .withFix(Message.of("moisture.rules:floor_life_rule.type_floor_life_from"))
          : timeline
              .finding(
                  RULE,
                  Verdict.UNKNOWN,
                  Message.of("moisture.rules:floor_life_rule.no_level", when, clock))
              .lacking(Missing.Kind.OPTION, "level")
              .withFix(Message.of("moisture.rules:floor_life_rule.type_level_from_bag"));
    }
    Limit limit = life.get();
    Message said =
        milderThan(limit)
            .map(
                other ->
                    Message.of(
                        "moisture.rules:floor_life_rule.stricter",
                        when,
                        clock,
                        limit.allows(),
                        other.aside()))
            .orElseGet(
                () ->
                    Message.of(
                        "moisture.rules:floor_life_rule.clock", when, clock, limit.allows()));
    Finding within = limit.measure(timeline.finding(RULE, Verdict.PASS, said), exposure.hours());
    if (exposure.hours() > limit.value()) {
      return within
          .withVerdict(Verdict.FAIL, said.then(ranInStorage(exposure)))
          .withFix(timeline.advice());
    }
    if (!exposure.recorded() && Double.isFinite(limit.value())) {
      return within
          .withVerdict(
              Verdict.UNKNOWN,
              within
                  .message()
                  .then(Message.of("moisture.rules:floor_life_rule.but_nothing_says_when")))
          .lacking(Missing.Kind.INPUT, "opened")
          .withFix(
              Message.of("moisture.rules:floor_life_rule.record_opening_treat_expired")
                  .then(timeline.advice()));
    }
    return exposure.harsh()
        ? within
            .withVerdict(
                Verdict.UNKNOWN,
                within
                    .message()
                    .then(Message.of("moisture.rules:floor_life_rule.but_hot_humid_room")))
            .lacking(Missing.Kind.INPUT, "bake_start")
            .withFix(timeline.advice())
        : within;
  }

  private Optional<Limit> milderThan(Limit applied) {
    return Stream.of(timeline.rules().most(Key.MSL_FLOOR_LIFE), timeline.rules().levelFloorLife())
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
        ? Message.of(
            "moisture.rules:floor_life_rule.ran_after_long",
            stored,
            Hours.describe(DryStorage.SHORT_EXPOSURE_H))
        : Message.of("moisture.rules:floor_life_rule.ran_in_humid", stored);
  }
}
