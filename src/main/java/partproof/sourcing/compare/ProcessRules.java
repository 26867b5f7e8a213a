package partproof.sourcing.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import partproof.part.Bounds;
import partproof.part.Evidence;
import partproof.part.FloorLife;
import partproof.part.Key;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.sourcing.compare.Assessment.Concern;
import partproof.text.Message;

/** Whether an oven profile and a moisture regime that suit the original suit the substitute. */
public final class ProcessRules {
  private static final String REFLOW = "substitute.reflow";
  private static final String MOISTURE = "substitute.moisture";

  private static final List<Key> REFLOW_LIMITS =
      List.of(
          Key.REFLOW_PEAK,
          Key.REFLOW_TIME_AT_PEAK,
          Key.REFLOW_PASSES,
          Key.REFLOW_TIME_ABOVE_LIQUIDUS,
          Key.REFLOW_SOAK_TEMP,
          Key.REFLOW_SOAK_TIME,
          Key.REFLOW_RAMP_UP,
          Key.REFLOW_RAMP_DOWN,
          Key.REFLOW_TIME_TO_PEAK);
  private static final List<Key> CLOCKS =
      List.of(
          Key.MSL_SHELF_LIFE,
          Key.MSL_USE_WITHIN,
          Key.MSL_TIME_ON_PASTE,
          Key.MSL_BETWEEN_PASSES,
          Key.MSL_RESEAL_WITHIN);

  private ProcessRules() {}

  public static Assessment reflow(Pair pair) {
    return new Assessment(
        checkReflow(pair), Concern.PROCESS, Message.of("sourcing.compare:topic.reflow"));
  }

  public static Assessment moisture(Pair pair) {
    return new Assessment(
        checkMoisture(pair), Concern.PROCESS, Message.of("sourcing.compare:topic.moisture"));
  }

  private static Finding checkReflow(Pair pair) {
    List<Message> stricter = stricter(pair, REFLOW_LIMITS);
    Predicate<Part> hasPeak = part -> part.parameter(Key.REFLOW_PEAK).isPresent();
    if (pair.either(hasPeak.negate())) {
      return pair.lacking(
              REFLOW,
              Message.of("sourcing.compare:process_rules.reflow_peak_temperature"),
              Key.REFLOW_PEAK,
              hasPeak)
          .adding(Message.sentences(stricter));
    }
    Evidence peak =
        pair.substitute().parameter(Key.REFLOW_PEAK).orElseThrow().reading().mainEvidence();
    return stricter.isEmpty()
        ? pair.finding(
                REFLOW,
                Verdict.PASS,
                Message.of("sourcing.compare:process_rules.none_known_reflow_limits"))
            .citing(peak)
        : pair.finding(REFLOW, Verdict.WARN, Message.sentences(stricter))
            .withFix(Message.of("sourcing.compare:process_rules.check_oven_profile_against"))
            .citing(peak);
  }

  private static Finding checkMoisture(Pair pair) {
    Optional<FloorLife> was = FloorLife.of(pair.original());
    Optional<FloorLife> now = FloorLife.of(pair.substitute());
    if (was.isEmpty() || now.isEmpty()) {
      return pair.lacking(
          MOISTURE,
          Message.of("sourcing.compare:process_rules.floor_life"),
          Key.MSL_LEVEL,
          part -> FloorLife.of(part).isPresent());
    }
    Message lives =
        Message.of(
            "sourcing.compare:process_rules.floor_life_against",
            now.get().describe(),
            was.get().describe());
    List<Message> stricter = new ArrayList<>(stricter(pair, CLOCKS));
    if (now.get().hours() < was.get().hours()) {
      stricter.add(0, lives);
    }
    if (mustBake(pair.substitute()) && !mustBake(pair.original())) {
      stricter.add(Message.of("sourcing.compare:process_rules.must_baked_before_any"));
    }
    return (stricter.isEmpty()
            ? pair.finding(MOISTURE, Verdict.PASS, lives)
            : pair.finding(MOISTURE, Verdict.WARN, Message.sentences(stricter))
                .withFix(Message.of("sourcing.compare:process_rules.tighten_handling_reels_match")))
        .citing(now.get().evidence());
  }

  private static boolean mustBake(Part part) {
    return part.sheet().value(Key.BAKE_MANDATORY).filter("yes"::equals).isPresent()
        || part.sheet().value(Key.MSL_LEVEL).filter("6"::equals).isPresent();
  }

  /** A sentence for each limit that is narrower for the substitute, or that only it has. */
  private static List<Message> stricter(Pair pair, List<Key> keys) {
    List<Message> sentences = new ArrayList<>();
    for (Key key : keys) {
      Bounds was = pair.original().parameter(key).map(Parameter::strictest).orElse(Bounds.NONE);
      Bounds now = pair.substitute().parameter(key).map(Parameter::strictest).orElse(Bounds.NONE);

      if (!now.covers(was)) {
        sentences.add(
            Message.of(
                "sourcing.compare:process_rules.stricter",
                key.label(),
                now.describe(key.unit()),
                was.isEmpty()
                    ? Message.of("sourcing.compare:process_rules.no_stated_limit")
                    : was.describe(key.unit())));
      }
    }
    return sentences;
  }
}
