package partproof.sourcing.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import partproof.part.Bounds;
import partproof.part.Evidence;
import partproof.part.FloorLife;
import partproof.part.KeyInfo;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Verdict;

/** Whether an oven profile and a moisture regime that suit the original suit the substitute. */
final class ProcessRules {
  static final String REFLOW = "substitute.reflow";
  static final String MOISTURE = "substitute.moisture";

  private static final List<String> REFLOW_LIMITS =
      Stream.of(
              "peak",
              "time_at_peak",
              "passes",
              "time_above_liquidus",
              "soak_temp",
              "soak_time",
              "ramp_up",
              "ramp_down",
              "time_to_peak")
          .map(name -> "reflow." + name)
          .toList();
  private static final List<String> CLOCKS =
      List.of(
          "msl.shelf_life",
          "msl.use_within",
          "msl.time_on_paste",
          "msl.between_passes",
          "msl.reseal_within");

  private ProcessRules() {}

  static Finding reflow(Pair pair) {
    List<String> stricter = stricter(pair, REFLOW_LIMITS);
    Predicate<Part> hasPeak = part -> part.parameter("reflow.peak").isPresent();
    if (pair.either(hasPeak.negate())) {
      Finding lacking = pair.lacking(REFLOW, "reflow peak temperature", hasPeak);
      return lacking.withVerdict(
          Verdict.UNKNOWN, lacking.message().text() + " " + String.join(" ", stricter));
    }
    Evidence peak =
        pair.substitute().parameter("reflow.peak").orElseThrow().reading().mainEvidence();
    return stricter.isEmpty()
        ? pair.finding(REFLOW, Verdict.PASS, "None of its known reflow limits is stricter.")
            .citing(peak)
        : pair.finding(REFLOW, Verdict.WARN, String.join(" ", stricter))
            .withFix("Check the oven profile against its limits.")
            .citing(peak);
  }

  static Finding moisture(Pair pair) {
    Optional<FloorLife> was = FloorLife.of(pair.original());
    Optional<FloorLife> now = FloorLife.of(pair.substitute());
    if (was.isEmpty() || now.isEmpty()) {
      return pair.lacking(MOISTURE, "floor life", part -> FloorLife.of(part).isPresent());
    }
    String lives =
        "Floor life is " + now.get().describe() + ", against " + was.get().describe() + ".";
    List<String> stricter = new ArrayList<>(stricter(pair, CLOCKS));
    if (now.get().hours() < was.get().hours()) {
      stricter.add(0, lives);
    }
    if (mustBake(pair.substitute()) && !mustBake(pair.original())) {
      stricter.add("It must be baked before any use.");
    }
    return (stricter.isEmpty()
            ? pair.finding(MOISTURE, Verdict.PASS, lives)
            : pair.finding(MOISTURE, Verdict.WARN, String.join(" ", stricter))
                .withFix("Tighten the handling of its reels to match."))
        .citing(now.get().evidence());
  }

  private static boolean mustBake(Part part) {
    return part.sheet().value("bake.mandatory").filter("yes"::equals).isPresent()
        || part.sheet().value("msl.level").filter("6"::equals).isPresent();
  }

  /** A sentence for each limit that is narrower for the substitute, or that only it has. */
  private static List<String> stricter(Pair pair, List<String> keys) {
    List<String> sentences = new ArrayList<>();
    for (String key : keys) {
      Bounds was = pair.original().parameter(key).map(Parameter::strictest).orElse(Bounds.NONE);
      Bounds now = pair.substitute().parameter(key).map(Parameter::strictest).orElse(Bounds.NONE);
      KeyInfo info = Keys.info(key);
      if (!now.covers(was)) {
        sentences.add(
            info.name()
                + " is "
                + now.describe(info.unit())
                + ", against "
                + (was.isEmpty() ? "no stated limit" : was.describe(info.unit()))
                + ".");
      }
    }
    return sentences;
  }
}
