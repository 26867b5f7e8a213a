package partproof.moisture.rules;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import partproof.moisture.Bake;
import partproof.moisture.BakeNeeded;
import partproof.moisture.EventKind;
import partproof.moisture.Hours;
import partproof.moisture.Limit;
import partproof.moisture.MoistureRules;
import partproof.moisture.Recipe;
import partproof.moisture.ReelEvent;
import partproof.moisture.RuleResults;
import partproof.moisture.Timeline;
import partproof.moisture.Whereabouts;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Parameter;
import partproof.part.Reading;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** Bakes that were due, and whether those that were made count. */
public final class BakeRule {
  private static final String RULE = "msl.bake";

  /** Beyond this much baking above 90 °C, J-STD-033 fears for the terminals' solderability. */
  private static final double HOT_BAKES_H = 96;

  private BakeRule() {}

  public static void check(Timeline timeline, RuleResults results) {
    beforeAnyUse(timeline, results);
    leftovers(timeline, results);
    anyLeftovers(timeline, results);
    timeline.bakes().forEach(bake -> results.add(judge(timeline, bake)));
    double hot =
        timeline.bakes().stream()
            .filter(bake -> Objects.requireNonNullElse(bake.start().celsius(), 0.0) > 90)
            .mapToDouble(Bake::hours)
            .sum();
    if (hot > HOT_BAKES_H) {
      results.add(
          timeline
              .finding(
                  RULE,
                  Verdict.WARN,
                  Message.of(
                      "moisture.rules:bake_rule.baked_above_std_allows", Hours.describe(hot)))
              .withFix(Message.of("moisture.rules:bake_rule.test_solderability")));
    }
    if (timeline.now().place() == Whereabouts.OVEN && timeline.now().dryAt() == null) {
      results.add(
          timeline
              .finding(
                  RULE, Verdict.WARN, Message.of("moisture.rules:bake_rule.bake_under_way_will"))
              .withFix(timeline.advice()));
    }
  }

  private static void beforeAnyUse(Timeline timeline, RuleResults results) {
    MoistureRules rules = timeline.rules();
    List<Reading> stated =
        rules.parameter(Key.BAKE_MANDATORY).map(Parameter::readings).orElse(List.of());
    Optional<Reading> demanded =
        stated.stream().filter(reading -> "yes".equals(reading.value())).findFirst();
    Optional<Reading> advised =
        stated.stream().filter(reading -> "advised".equals(reading.value())).findFirst();
    if (demanded.isPresent()) {
      results.add(
          new BakeNeeded(
              -1,
              timeline
                  .finding(
                      RULE,
                      Verdict.WARN,
                      Message.of("moisture.rules:bake_rule.demands_bake_before_any"))
                  .citing(demanded.get().mainEvidence())));
    } else if (rules.level().equals("6")) {
      results.add(
          new BakeNeeded(
              -1,
              rules
                  .ofLevel(0)
                  .cite(
                      timeline.finding(
                          RULE,
                          Verdict.WARN,
                          Message.of("moisture.rules:bake_rule.level_demands_bake_before")))));
    } else if (advised.isPresent() && !timeline.bakedBeforeUse(-1)) {
      results.add(
          timeline
              .finding(
                  RULE,
                  Verdict.WARN,
                  Message.of("moisture.rules:bake_rule.advises_bake_before_any"))
              .citing(advised.get().mainEvidence())
              .withFix(timeline.advice()),
          timeline.builtAfter(-1));
    }
  }

  private static void leftovers(Timeline timeline, RuleResults results) {
    Optional<Limit> limit = timeline.rules().most(Key.MSL_RESEAL_WITHIN);
    int mended = -1;
    for (Timeline.Step step : timeline.steps()) {

      double hours = step.exposure().hours();
      if (step.putsAway()
          && step.index() > mended
          && limit.isPresent()
          && hours > limit.get().value()) {
        Message message =
            Message.of(
                "moisture.rules:bake_rule.put_away_after_out",
                timeline.when(step),
                Hours.describe(hours),
                Hours.describe(limit.get().value()));
        results.add(
            new BakeNeeded(
                step.index(),
                limit.get().measure(timeline.finding(RULE, Verdict.WARN, message), hours)));
        mended = timeline.bakeAfter(step.index()).map(Bake::end).orElse(Integer.MAX_VALUE);
      }
    }
  }

  /** Some sheets want leftovers baked however briefly they were out. */
  private static void anyLeftovers(Timeline timeline, RuleResults results) {
    Optional<Reading> demanded =
        timeline
            .rules()
            .parameter(Key.BAKE_LEFTOVERS)
            .map(Parameter::reading)
            .filter(reading -> "yes".equals(reading.value()));
    if (demanded.isEmpty()) {
      return;
    }
    Set<Integer> bakes =
        timeline.bakes().stream().filter(Bake::counts).map(Bake::end).collect(Collectors.toSet());
    boolean baked = false;
    boolean reported = false;
    for (Timeline.Step step : timeline.steps()) {
      if (bakes.contains(step.index())) {
        baked = true;
        reported = false;
      } else if (step.is(EventKind.PLACED)
          || (step.is(EventKind.REFLOWED) && step.place() == Whereabouts.FLOOR)) {
        baked = false;
      } else if (step.putsAway() && !baked && !reported) {
        Message message =
            Message.of("moisture.rules:bake_rule.put_away_unbaked_wants", timeline.when(step));
        results.add(
            new BakeNeeded(
                step.index(),
                timeline
                    .finding(RULE, Verdict.WARN, message)
                    .citing(demanded.get().mainEvidence())));
        reported = true;
      }
    }
  }

  private static Finding judge(Timeline timeline, Bake bake) {
    Double celsius = bake.start().celsius();
    Double humidity = bake.start().humidity();
    Message heat =
        celsius == null
            ? Message.of("moisture.rules:bake_rule.unrecorded_temperature")
            : Message.of("moisture.rules:bake_rule.celsius", Figure.format(celsius));
    Message made =
        Message.of(
            "moisture.rules:bake_rule.bake_from",
            Hours.describe(bake.hours()),
            humidity == null
                ? heat
                : Message.of(
                    "moisture.rules:bake_rule.with_humidity", heat, Figure.format(humidity)),
            timeline.site().show(bake.start().time()));
    Message melts =
        celsius == null
            ? Message.NONE
            : timeline.recipes().meltWarning(celsius).orElse(Message.NONE);
    Recipe met = bake.recipe();
    if (met == null) {
      List<Recipe> known = timeline.recipes().all(true);
      Message refused =
          known.isEmpty()
              ? Message.of("moisture.rules:bake_rule.does_not_count_no", made)
              : Message.of(
                  "moisture.rules:bake_rule.does_not_count_gives",
                  made,
                  known.get(0).source(),
                  known.stream()
                      .map(Recipe::describe)
                      .distinct()
                      .limit(3)
                      .reduce(
                          (one, other) -> Message.of("moisture.rules:bake_rule.either", one, other))
                      .orElseThrow());
      ReelEvent end = timeline.steps().get(bake.end()).event();
      Double last = end.celsius();
      Message drift =
          last == null || end.tellsOfRoom() || last.equals(celsius)
              ? Message.NONE
              : Message.of("moisture.rules:bake_rule.ended", Figure.format(last));
      Finding finding =
          timeline
              .finding(RULE, Verdict.WARN, refused.then(drift).then(melts))
              .withFix(
                  timeline.bakeAfter(bake.end()).isPresent() ? Message.NONE : timeline.advice());
      return known.stream().findFirst().map(Recipe::evidence).map(finding::citing).orElse(finding);
    }
    boolean humidityOpen = met.humidity() != null && humidity == null;
    Finding finding =
        timeline.finding(
            RULE,
            melts.isEmpty() && !humidityOpen ? Verdict.PASS : Verdict.WARN,
            Message.of(
                    "moisture.rules:bake_rule.reset_clock_gives",
                    made,
                    met.source(),
                    met.describe())
                .then(
                    humidityOpen
                        ? Message.of("moisture.rules:bake_rule.oven_humidity_not_recorded")
                        : Message.NONE)
                .then(melts));
    return new Limit(met.hours(), met.source(), met.evidence())
        .cite(
            finding.measured(
                Hours.rounded(bake.hours()),
                Bounds.atLeast(met.hours()),
                Hours.rounded(bake.hours() - met.hours()),
                "h"));
  }
}
