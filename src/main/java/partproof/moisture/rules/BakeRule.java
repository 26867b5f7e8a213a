package partproof.moisture.rules;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import partproof.moisture.Bake;
import partproof.moisture.Damp;
import partproof.moisture.EventKind;
import partproof.moisture.Hours;
import partproof.moisture.Limit;
import partproof.moisture.MoistureRules;
import partproof.moisture.Outcome;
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

  public static void check(Timeline timeline, Outcome outcome) {
    beforeAnyUse(timeline, outcome);
    leftovers(timeline, outcome);
    anyLeftovers(timeline, outcome);
    timeline.bakes().forEach(bake -> outcome.add(judge(timeline, bake)));
    double hot =
        timeline.bakes().stream()
            .filter(bake -> Objects.requireNonNullElse(bake.start().celsius(), 0.0) > 90)
            .mapToDouble(Bake::hours)
            .sum();
    if (hot > HOT_BAKES_H) {
      outcome.add(
          timeline
              .finding(
                  RULE,
                  Verdict.WARN,
                  "It was baked for "
                      + Hours.describe(hot)
                      + " above 90 °C; J-STD-033 allows 96 h in all.")
              .withFix("Test its solderability."));
    }
    if (timeline.now().place() == Whereabouts.OVEN && timeline.now().dryAt() == null) {
      outcome.add(
          timeline
              .finding(RULE, Verdict.WARN, "The bake that is under way will not count.")
              .withFix(timeline.advice()));
    }
  }

  private static void beforeAnyUse(Timeline timeline, Outcome outcome) {
    MoistureRules rules = timeline.rules();
    List<Reading> stated =
        rules.parameter("bake.mandatory").map(Parameter::readings).orElse(List.of());
    Optional<Reading> demanded =
        stated.stream().filter(reading -> "yes".equals(reading.value())).findFirst();
    Optional<Reading> advised =
        stated.stream().filter(reading -> "advised".equals(reading.value())).findFirst();
    if (demanded.isPresent()) {
      outcome.add(
          new Damp(
              -1,
              timeline
                  .finding(RULE, Verdict.WARN, "The datasheet demands a bake before any use.")
                  .citing(demanded.get().mainEvidence())));
    } else if (rules.level().equals("6")) {
      outcome.add(
          new Damp(
              -1,
              rules
                  .ofLevel(0)
                  .cite(
                      timeline.finding(
                          RULE, Verdict.WARN, "Level 6 demands a bake before any use."))));
    } else if (advised.isPresent() && !timeline.bakedBeforeUse(-1)) {
      outcome.add(
          timeline
              .finding(
                  RULE,
                  Verdict.WARN,
                  "The datasheet advises a bake before any use, and it had none.")
              .citing(advised.get().mainEvidence())
              .withFix(timeline.advice()),
          timeline.builtAfter(-1));
    }
  }

  private static void leftovers(Timeline timeline, Outcome outcome) {
    Optional<Limit> limit = timeline.rules().most("msl.reseal_within");
    int mended = -1;
    for (Timeline.Step step : timeline.steps()) {

      double hours = step.exposure().hours();
      if (step.putsAway()
          && step.index() > mended
          && limit.isPresent()
          && hours > limit.get().value()) {
        String message =
            "It was put away at %s after %s out; the datasheet wants leftovers baked after more than %s."
                .formatted(
                    timeline.when(step),
                    Hours.describe(hours),
                    Hours.describe(limit.get().value()));
        outcome.add(
            new Damp(
                step.index(),
                limit.get().measure(timeline.finding(RULE, Verdict.WARN, message), hours)));
        mended = timeline.bakeAfter(step.index()).map(Bake::end).orElse(Integer.MAX_VALUE);
      }
    }
  }

  /** Some sheets want leftovers baked however briefly they were out. */
  private static void anyLeftovers(Timeline timeline, Outcome outcome) {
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
        String message =
            "It was put away unbaked at %s; the datasheet wants all leftovers baked."
                .formatted(timeline.when(step));
        outcome.add(
            new Damp(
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
    String made =
        "The bake of %s at %s%s from %s"
            .formatted(
                Hours.describe(bake.hours()),
                celsius == null ? "an unrecorded temperature" : Figure.format(celsius) + " °C",
                humidity == null ? "" : " and " + Figure.format(humidity) + " % RH",
                timeline.site().show(bake.start().time()));
    String melts =
        celsius == null
            ? ""
            : timeline.recipes().meltWarning(celsius).map(text -> " " + text).orElse("");
    Recipe met = bake.recipe();
    if (met == null) {
      List<Recipe> known = timeline.recipes().all(true);
      String given =
          known.isEmpty()
              ? "no bake is known for the part"
              : known.get(0).source()
                  + " gives "
                  + known.stream()
                      .map(Recipe::describe)
                      .distinct()
                      .limit(3)
                      .collect(Collectors.joining("; or "));
      ReelEvent end = timeline.steps().get(bake.end()).event();
      Double last = end.celsius();
      String drift =
          last == null || end.tellsOfRoom() || last.equals(celsius)
              ? ""
              : " It ended at " + Figure.format(last) + " °C.";
      Finding finding =
          timeline
              .finding(RULE, Verdict.WARN, made + " does not count: " + given + "." + drift + melts)
              .withFix(timeline.bakeAfter(bake.end()).isPresent() ? "" : timeline.advice());
      return known.stream().findFirst().map(Recipe::evidence).map(finding::citing).orElse(finding);
    }
    boolean humidityOpen = met.humidity() != null && humidity == null;
    Finding finding =
        timeline.finding(
            RULE,
            melts.isEmpty() && !humidityOpen ? Verdict.PASS : Verdict.WARN,
            made
                + " reset the clock; "
                + met.source()
                + " gives "
                + met.describe()
                + "."
                + (humidityOpen ? " The oven's humidity is not recorded." : "")
                + melts);
    return new Limit(met.hours(), met.source(), met.evidence())
        .cite(
            finding.measured(
                Hours.rounded(bake.hours()),
                Bounds.atLeast(met.hours()),
                Hours.rounded(bake.hours() - met.hours()),
                "h"));
  }
}
