package partproof.moisture.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.moisture.Concern;
import partproof.moisture.EventKind;
import partproof.moisture.MoistureRules;
import partproof.moisture.Outcome;
import partproof.moisture.ReelEvent;
import partproof.moisture.Timeline;
import partproof.moisture.Whereabouts;
import partproof.part.Figure;
import partproof.report.Finding;
import partproof.report.Verdict;

/** The rooms and cabinets that a reel was in. */
public final class EnvironmentRule {
  private static final String RULE = "msl.environment";

  private EnvironmentRule() {}

  public static void check(Timeline timeline, Outcome outcome) {
    MoistureRules rules = timeline.rules();
    String mild = "30 °C and " + rules.roomHumidity() + " % RH";
    List<Timeline.Step> rooms =
        timeline.steps().stream().filter(step -> step.event().tellsOfRoom()).toList();
    List<Concern> harsh =
        rooms.stream()
            .filter(room -> !rules.isMild(room.event().celsius(), room.event().humidity()))
            .map(room -> harsh(timeline, room, mild))
            .toList();
    outcome.addEach(withNewBoards(harsh));
    List<Finding> findings = new ArrayList<>();
    timeline.steps().stream()
        .filter(
            step ->
                step.is(EventKind.DRY) && step.place().after(EventKind.DRY) == Whereabouts.CABINET)
        .flatMap(cabinet -> cabinet(timeline, cabinet).stream())
        .findFirst()
        .ifPresent(findings::add);
    boolean recorded =
        rooms.stream().anyMatch(room -> room.event().celsius() != null)
            && rooms.stream().anyMatch(room -> room.event().humidity() != null);
    if (harsh.isEmpty() && findings.isEmpty() && timeline.now().exposure().openSince() != null) {
      findings.add(
          recorded
              ? timeline.finding(RULE, Verdict.PASS, "Every recorded room was within " + mild + ".")
              : timeline
                  .finding(
                      RULE,
                      Verdict.UNKNOWN,
                      "The room's climate is not recorded; floor life holds up to " + mild + ".")
                  .withFix("Record the temperature and humidity when the bag is opened."));
    }
    findings.forEach(
        finding ->
            outcome.add(
                finding,
                finding.verdict() == Verdict.UNKNOWN ? timeline.builtAfter(-1) : List.of()));
  }

  /** Each event in a harsh room records it again; the first already has all the boards. */
  private static List<Concern> withNewBoards(List<Concern> rooms) {
    Set<Integer> named = new HashSet<>();
    List<Concern> kept = new ArrayList<>();
    for (Concern room : rooms) {
      if (named.addAll(room.indexes()) || room.uses().isEmpty()) {
        kept.add(room);
      }
    }
    return kept;
  }

  private static Concern harsh(Timeline timeline, Timeline.Step room, String mild) {
    // A bake does not mend the room that the reel comes out into.
    int before = room.is(EventKind.BAKE_END) ? room.index() : room.index() - 1;
    boolean mended = timeline.bakedBeforeUse(before);
    List<Timeline.Step> uses = timeline.builtAfter(before);
    return new Concern(
        timeline
            .finding(
                RULE,
                uses.isEmpty() ? Verdict.WARN : Verdict.FAIL,
                "At %s the room was at %s; floor life holds up to %s.%s"
                    .formatted(
                        timeline.when(room),
                        climate(room.event()),
                        mild,
                        mended ? " It was baked before use." : ""))
            .withFix(mended ? "" : timeline.advice()),
        uses);
  }

  private static Optional<Finding> cabinet(Timeline timeline, Timeline.Step cabinet) {
    Double humidity = cabinet.event().humidity();
    double most = timeline.rules().dryUpTo();
    return humidity != null && humidity <= most
        ? Optional.empty()
        : Optional.of(
            timeline.finding(
                RULE,
                Verdict.WARN,
                "The cabinet of %s %s, so the clock ran on; dry is up to %s %% RH."
                    .formatted(
                        timeline.when(cabinet),
                        humidity == null
                            ? "has no recorded humidity"
                            : "was at " + Figure.format(humidity) + " % RH",
                        Figure.format(most))));
  }

  private static String climate(ReelEvent event) {
    return Stream.concat(
            Stream.ofNullable(event.celsius()).map(celsius -> Figure.format(celsius) + " °C"),
            Stream.ofNullable(event.humidity()).map(humidity -> Figure.format(humidity) + " % RH"))
        .collect(Collectors.joining(" and "));
  }
}
