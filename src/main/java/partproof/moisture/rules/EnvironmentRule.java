package partproof.moisture.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import partproof.moisture.BoardFinding;
import partproof.moisture.EventKind;
import partproof.moisture.MoistureRules;
import partproof.moisture.ReelEvent;
import partproof.moisture.RuleResults;
import partproof.moisture.Timeline;
import partproof.moisture.Whereabouts;
import partproof.part.Figure;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

/** The rooms and cabinets that a reel was in. */
public final class EnvironmentRule {
  private static final String RULE = "msl.environment";

  private EnvironmentRule() {}

  public static void check(Timeline timeline, RuleResults results) {
    MoistureRules rules = timeline.rules();
    Message mild = Message.of("moisture.rules:environment_rule.rh", rules.roomHumidity());
    List<Timeline.Step> rooms =
        timeline.steps().stream().filter(step -> step.event().tellsOfRoom()).toList();
    List<BoardFinding> harsh =
        rooms.stream()
            .filter(room -> !rules.isMild(room.event().celsius(), room.event().humidity()))
            .map(room -> harsh(timeline, room, mild))
            .toList();
    results.addEach(withNewBoards(harsh));
    List<Finding> findings = new ArrayList<>();
    timeline.steps().stream()
        .filter(
            step ->
                step.is(EventKind.DRY) && step.place().after(EventKind.DRY) == Whereabouts.CABINET)
        .flatMap(cabinet -> cabinet(timeline, cabinet).stream())
        .findFirst()
        .ifPresent(findings::add);
    boolean hasCelsius = rooms.stream().anyMatch(room -> room.event().celsius() != null);
    boolean recorded =
        hasCelsius && rooms.stream().anyMatch(room -> room.event().humidity() != null);
    if (harsh.isEmpty() && findings.isEmpty() && timeline.now().exposure().openSince() != null) {
      findings.add(
          recorded
              ? timeline.finding(
                  RULE,
                  Verdict.PASS,
                  Message.of("moisture.rules:environment_rule.every_recorded_room_within", mild))
              : timeline
                  .finding(
                      RULE,
                      Verdict.UNKNOWN,
                      Message.of("moisture.rules:environment_rule.room_climate_not_recorded", mild))
                  .lacking(Missing.Kind.INPUT, hasCelsius ? "humidity" : "temperature")
                  .withFix(
                      Message.of(
                          "moisture.rules:environment_rule.record_temperature_humidity_when")));
    }
    findings.forEach(
        finding ->
            results.add(
                finding,
                finding.verdict() == Verdict.UNKNOWN ? timeline.builtAfter(-1) : List.of()));
  }

  /** Each event in a harsh room records it again; the first already has all the boards. */
  private static List<BoardFinding> withNewBoards(List<BoardFinding> rooms) {
    Set<Integer> named = new HashSet<>();
    List<BoardFinding> kept = new ArrayList<>();
    for (BoardFinding room : rooms) {
      if (named.addAll(room.indexes()) || room.uses().isEmpty()) {
        kept.add(room);
      }
    }
    return kept;
  }

  private static BoardFinding harsh(Timeline timeline, Timeline.Step room, Message mild) {
    // A bake does not mend the room that the reel comes out into.
    int before = room.is(EventKind.BAKE_END) ? room.index() : room.index() - 1;
    boolean mended = timeline.bakedBeforeUse(before);
    List<Timeline.Step> uses = timeline.builtAfter(before);
    return new BoardFinding(
        timeline
            .finding(
                RULE,
                uses.isEmpty() ? Verdict.WARN : Verdict.FAIL,
                Message.of(
                        "moisture.rules:environment_rule.room_floor_life_holds",
                        timeline.when(room),
                        climate(room.event()),
                        mild)
                    .then(
                        mended
                            ? Message.of("moisture.rules:environment_rule.baked_before_use")
                            : Message.NONE))
            .withFix(mended ? Message.NONE : timeline.advice()),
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
                humidity == null
                    ? Message.of(
                        "moisture.rules:environment_rule.cabinet_no_recorded_humidity",
                        timeline.when(cabinet),
                        Figure.format(most))
                    : Message.of(
                        "moisture.rules:environment_rule.cabinet_rh_so_clock",
                        timeline.when(cabinet),
                        Figure.format(humidity),
                        Figure.format(most))));
  }

  private static Message climate(ReelEvent event) {
    return Message.all(
        Stream.concat(
                Stream.ofNullable(event.celsius())
                    .map(
                        celsius ->
                            Message.of(
                                "moisture.rules:environment_rule.celsius", Figure.format(celsius))),
                Stream.ofNullable(event.humidity())
                    .map(
                        humidity ->
                            Message.of(
                                "moisture.rules:environment_rule.humidity",
                                Figure.format(humidity))))
            .toList());
  }
}
