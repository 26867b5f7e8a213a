package partproof.moisture.rules;

import partproof.text.Message;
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
import partproof.moisture.RuleResults;
import partproof.moisture.Recipe;
import partproof.moisture.ReelEvent;
import partproof.moisture.Timeline;
import partproof.moisture.Whereabouts;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Parameter;
import partproof.part.Reading;
import partproof.report.Finding;
import partproof.report.Verdict;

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
                  Message.of("«It was baked for {0} above 90 °C; J-STD-033 allows 96 h in all.»", Hours.describe(hot)))
              .withFix(Message.of("«Test its solderability.»")));
    }
    if (timeline.now().place() == Whereabouts.OVEN && timeline.now().dryAt() == null) {
      results.add(
          timeline
              .finding(RULE, Verdict.WARN, Message.of("«The bake that is under way will not count.»"))
              .withFix(timeline.advice()));
    }
  }

  private static void beforeAnyUse(Timeline timeline, RuleResults results) {
    MoistureRules rules = timeline.rules();
    List<Reading> stated =
        rules.parameter("bake.mandatory").map(Parameter::readings).orElse(List.of());
    Optional<Reading> demanded =
        stated.stream().filter(reading -> "yes".equals(reading.value())).findFirst();
    Optional<Reading> advised =
        stated.stream().filter(reading -> "advised".equals(reading.value())).findFirst();
    if (demanded.isPresent()) {
      results.add(
          new BakeNeeded(
              -1,
              timeline
                  .finding(RULE, Verdict.WARN, Message.of("«The {=datasheet} demands a bake before any use.»"))
                  .citing(demanded.get().mainEvidence())));
    } else if (rules.level().equals("6")) {
      results.add(
          new BakeNeeded(
              -1,
              rules
                  .ofLevel(0)
                  .cite(
                      timeline.finding(
                          RULE, Verdict.WARN, Message.of("«Level 6 demands a bake before any use.»")))));
    } else if (advised.isPresent() && !timeline.bakedBeforeUse(-1)) {
      results.add(
          timeline
              .finding(
                  RULE,
                  Verdict.WARN,
                  Message.of("«The {=datasheet} advises a bake before any use, and it had none.»"))
              .citing(advised.get().mainEvidence())
              .withFix(timeline.advice()),
          timeline.builtAfter(-1));
    }
  }

  private static void leftovers(Timeline timeline, RuleResults results) {
    Optional<Limit> limit = timeline.rules().most("msl.reseal_within");
    int mended = -1;
    for (Timeline.Step step : timeline.steps()) {

      double hours = step.exposure().hours();
      if (step.putsAway()
          && step.index() > mended
          && limit.isPresent()
          && hours > limit.get().value()) {
        Message message =
            Message.of("«It was put away at {0} after {1} out; the {=datasheet} wants leftovers baked after more than {2}.»", timeline.when(step), Hours.describe(hours), Hours.describe(limit.get().value()));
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
            .parameter("bake.leftovers")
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
            Message.of("«It was put away unbaked at {0}; the {=datasheet} wants all leftovers baked.»", timeline.when(step));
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
    Message heat = celsius == null ? Message.of("«an unrecorded temperature»") : Message.of("«celsius={0} °C»", Figure.format(celsius)); Message made = Message.of("«The bake of {0} at {1} from {2}»", Hours.describe(bake.hours()), humidity == null ? heat : Message.of("«with_humidity={0} and {1} % RH»", heat, Figure.format(humidity)), timeline.site().show(bake.start().time())); Message melts = celsius == null ? Message.NONE : timeline.recipes().meltWarning(celsius).orElse(Message.NONE); Recipe met = bake.recipe();
    if (met == null) {
      List<Recipe> known = timeline.recipes().all(true);
      Message refused = known.isEmpty() ? Message.of("«{0} does not count: no bake is known for the part.»", made) : Message.of("«{0} does not count: {1} gives {2}.»", made, known.get(0).source(), known.stream().map(Recipe::describe).distinct().limit(3).reduce((one, other) -> Message.of("«either={0}; or {1}»", one, other)).orElseThrow()); ReelEvent end = timeline.steps().get(bake.end()).event();
      Double last = end.celsius();
      Message drift =
          last == null || end.tellsOfRoom() || last.equals(celsius)
              ? Message.NONE : Message.of("«It ended at {0} °C.»", Figure.format(last));
      Finding finding =
          timeline
              .finding(RULE, Verdict.WARN, refused.then(drift).then(melts))
              .withFix(timeline.bakeAfter(bake.end()).isPresent() ? Message.NONE : timeline.advice());
      return known.stream().findFirst().map(Recipe::evidence).map(finding::citing).orElse(finding);
    }
    boolean humidityOpen = met.humidity() != null && humidity == null;
    Finding finding =
        timeline.finding(
            RULE,
            melts.isEmpty() && !humidityOpen ? Verdict.PASS : Verdict.WARN,
            Message.of("«{0} reset the clock; {1} gives {2}.»", made, met.source(), met.describe()).then(humidityOpen ? Message.of("«The oven's humidity is not recorded.»") : Message.NONE).then(melts));
    return new Limit(met.hours(), met.source(), met.evidence())
        .cite(
            finding.measured(
                Hours.rounded(bake.hours()),
                Bounds.atLeast(met.hours()),
                Hours.rounded(bake.hours() - met.hours()),
                "h"));
  }
}
