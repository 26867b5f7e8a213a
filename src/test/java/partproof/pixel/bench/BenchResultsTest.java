package partproof.pixel.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.part.Bounds;
import partproof.part.Datasheet;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Place;
import partproof.part.Reading;
import partproof.part.Revisions;
import partproof.part.Source;
import partproof.part.Stamp;
import partproof.part.Status;
import partproof.pixel.controller.ControllerCheck;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.FittedParts;
import partproof.pixel.controller.SentTiming;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;

class BenchResultsTest {
  private static final Stamp STAMP = new Stamp("qa", Instant.EPOCH);

  /** The strip reads a 0 up to 458 ns and a 1 from 520 ns, and resets after 44 µs. */
  private static final String MODEL = "SK6812Gen1";

  private static final Part PART = withResets(80);

  private static Part withResets(double... micros) {
    Evidence sheet = new Evidence(Place.line(1), "test");
    List<Parameter> parameters = new ArrayList<>();
    Map.of(
            "t0h",
            Bounds.between(200, 350),
            "t0l",
            Bounds.between(600, 1000),
            "t1h",
            Bounds.between(600, 1000),
            "t1l",
            Bounds.between(200, 700))
        .forEach(
            (key, bounds) ->
                parameters.add(
                    Parameter.extracted("timing." + key, Reading.of(bounds, sheet), List.of())));
    List<Reading> resets =
        Arrays.stream(micros)
            .mapToObj(time -> Reading.of(Bounds.atLeast(time * 1000), sheet))
            .toList();
    parameters.add(
        Parameter.extracted("timing.reset", resets.get(0), resets.subList(1, resets.size())));
    return new Part(
        "EX-1", "1", new Source("ex.txt", "0"), new Datasheet(parameters, List.of(), List.of()));
  }

  private static BenchRun run(String lot, Replay... replays) {
    BenchPlan plan =
        new BenchPlan(
            PART,
            "modelled",
            2,
            lot,
            "qa",
            List.of(replays),
            List.of(),
            FrameProcedure.Options.DEFAULT);
    return new BenchRun(
        7,
        "EX-1",
        "1",
        lot,
        "qa",
        Verdict.PASS,
        new ModelledRig(MODEL, "GRB", 2).measure(plan),
        STAMP);
  }

  private static Finding check(
      String rule, double t0h, double t1l, double resetMicros, String lot, BenchRun run) {
    ControllerOptions options =
        ControllerOptions.parse(
            Map.of(
                "t0h",
                "" + t0h,
                "t0l",
                "850",
                "t1h",
                "800",
                "t1l",
                "" + t1l,
                "reset",
                "" + resetMicros));
    Report report =
        ControllerCheck.run(
            null,
            FittedParts.named(List.of("EX-1"), name -> new Revisions(PART, List.of())),
            options);
    return BenchProof.over(report, SentTiming.in(null, options), output -> List.of(run), lot)
        .findings()
        .stream()
        .filter(finding -> finding.rule().equals(rule))
        .findFirst()
        .orElseThrow();
  }

  private static Replay replay(double t0h, double t1l) {
    return new Replay("output 1", new BitTiming(t0h, 850, 800, t1l), null);
  }

  @ParameterizedTest
  @CsvSource({
    "30, 100, ≥ 100 µs",
    "300, 80, ≥ 80 µs",
    "45, 80, ≥ 80 µs",
    "30, 50, ≥ 50 µs",
    "20, 30, ≥ 60 µs"
  })
  void anAcceptedResetKeepsAMargin(double one, double other, String becomes) {
    Part part = withResets(one, other);
    Parameter after =
        BenchValue.accept(part, run("A"), Key.TIMING_RESET, STAMP)
            .get(0)
            .over(part.sheet())
            .parameter("timing.reset")
            .orElseThrow();
    assertThat(after.describeAll()).isEqualTo(becomes);
    assertThat(after.status()).isEqualTo(Status.MEASURED);
    assertThat(
            Stream.concat(after.readings().stream(), after.superseded().stream())
                .map(Reading::bounds))
        .contains(Bounds.atLeast(one * 1000), Bounds.atLeast(other * 1000));
  }

  @Test
  void aReplayClearsASettingOnlyForItsLot() {
    BenchRun run = run("A", replay(400, 450));
    Finding own = check("timing.t0h", 400, 450, 300, "a", run);
    assertThat(own.verdict()).isEqualTo(Verdict.WARN);
    assertThat(own.message().keys()).contains("bench:bench_proof.replay_worked");
    assertThat(own.message().text()).contains("bench run 7, lot A");
    for (String lot : List.of("", "B")) {
      Finding other = check("timing.t0h", 400, 450, 300, lot, run);
      assertThat(other.verdict()).isEqualTo(Verdict.FAIL);
      assertThat(other.message().keys()).contains("bench:bench_proof.replay_worked");
    }
  }

  @Test
  void onlyTheTimingThatWasSentIsProven() {
    BenchRun run = run("A", replay(400, 450), replay(400, 150));
    assertThat(check("timing.t0h", 390, 450, 300, "A", run).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(check("timing.t1l", 400, 150, 300, "A", run).message().keys())
        .as("a low that the rig cannot play")
        .noneMatch(key -> key.startsWith("bench:"));
  }

  @Test
  void theResetBracketProvesOrDisprovesAWait() {
    BenchRun run = run("A");
    assertThat(check("timing.reset", 300, 450, 50, "A", run).verdict()).isEqualTo(Verdict.WARN);
    assertThat(check("timing.reset", 300, 450, 40, "A", run).message().keys())
        .contains("bench:bench_proof.reset_too_short");
    assertThat(check("timing.reset", 300, 450, 300, "A", run).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void aFailureOnTheBenchOutranksTheSheet() {
    BenchPlan plan =
        new BenchPlan(
            PART, "modelled", 2, "A", "qa", List.of(), List.of(), FrameProcedure.Options.DEFAULT);
    BenchRun slow =
        new BenchRun(
            8,
            "EX-1",
            "1",
            "A",
            "qa",
            Verdict.FAIL,
            new ModelledRig("WS2812E", "GRB", 2).measure(plan),
            STAMP);
    assertThat(check("timing.reset", 300, 450, 100, "A", slow).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(check("timing.reset", 300, 450, 100, "", slow).verdict()).isEqualTo(Verdict.WARN);
  }

  @Test
  void theRawDataIsReadBackWhole() {
    Measurement seen = run("A", replay(400, 450)).seen();
    assertThat(MeasurementJson.read(MeasurementJson.write(seen))).isEqualTo(seen);
  }
}
