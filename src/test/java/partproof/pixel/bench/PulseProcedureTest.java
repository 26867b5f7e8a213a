package partproof.pixel.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import partproof.part.Part;
import partproof.part.TestParts;
import partproof.pixel.bench.rig.PulseRig;
import partproof.pixel.bench.rig.SimulatedRig;
import partproof.pixel.bench.rig.StripModel;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Readings;
import partproof.report.Report;
import partproof.report.Verdict;

class PulseProcedureTest {
  static final List<StripModel> RETIMING =
      StripModel.MEASURED.stream().filter(model -> !model.output().equals("copies")).toList();

  private static Part part(String... changes) {
    Map<String, String> values = new LinkedHashMap<>();
    Stream.concat(
            Stream.of(
                "timing.t0h=220/300/380",
                "timing.t0l=580/900/1000",
                "timing.t1h=650/900/1000",
                "timing.t1l=220/350/420",
                "timing.reset=280000//",
                "protocol.color_order=GRB",
                "protocol.bits_per_pixel=24"),
            Stream.of(changes))
        .forEach(value -> values.put(value.substring(0, value.indexOf('=')), value));
    return TestParts.part("EX-1", "1", values.values().toArray(String[]::new));
  }

  private static Measurement run(
      String model, String order, Part part, Integer pixels, Replay... replays) {
    SimulatedRig rig = new SimulatedRig(StripModel.named(model), order, 3);
    Operator watching =
        new Operator() {
          @Override
          public void progress(String stage, int done, int total) {}

          @Override
          public Optional<String> ask(String question, List<String> choices) {
            return choices.stream()
                .filter(choice -> choice.substring(0, 1).equalsIgnoreCase(rig.lit()))
                .findFirst();
          }
        };
    Measurement seen = PulseProcedure.run(rig, part, pixels, List.of(replays), watching);
    assertThat(rig.lit()).as("the strip is left dark").isEmpty();
    return seen;
  }

  private static Finding worst(Part part, Measurement seen, String rule) {
    return Readings.worst(
        BenchCheck.report(part, seen).findings().stream()
            .filter(f -> f.rule().equals("bench." + rule))
            .toList());
  }

  private static Finding judged(String change, String rule) {
    return worst(part(change), run("WS2812B-B", "GRB", part(change), 3), rule);
  }

  @ParameterizedTest
  @FieldSource("RETIMING")
  void recoversEachMeasuredPart(StripModel model) {
    Measurement seen = run(model.name(), "BRGW", part(), 3);
    assertThat(seen.bitsPerPixel()).contains(32);
    assertThat(seen.wholeColorOrder()).contains("BRGW");
    assertThat(seen.threshold().min())
        .isBetween(model.oneFrom() - PulseRig.STEP_NS, model.oneCertain());
    assertThat(seen.threshold().max())
        .isBetween(model.oneFrom(), model.oneCertain() + PulseRig.STEP_NS);
    assertThat(seen.reset())
        .isEqualTo(new Bracket(model.reset() - PulseRig.STEP_NS, model.reset()));
  }

  @Test
  void aPartWithTwoSpeedsIsTriedAtTheOneThatItsThresholdSuits() {
    Part part =
        part(
            "timing.t0h=350/500/650@low speed|175/250/325@high speed",
            "timing.t0l=1850/2000/2150@low speed|925/1000/1075@high speed",
            "timing.t1h=1200/1400/1600@low speed|600/700/800@high speed",
            "timing.t1l=950/1100/1250@low speed|475/550/625@high speed");
    assertThat(BenchCheck.report(part, run("WS2812E", "GRB", part, 3)).findings())
        .filteredOn(finding -> finding.rule().matches("bench.(timing|threshold)"))
        .isNotEmpty()
        .allMatch(finding -> finding.verdict() == Verdict.PASS);
    assertThat(
            TimingCorners.of(TimingCorners.atItsSpeed(part, new Bracket(812.5, 875)))
                .get(0)
                .wanted())
        .isEqualTo(new BitTiming(500, 2000, 1400, 1100));
  }

  @Test
  void aPartThatCopiesItsInputHasNoThreshold() {
    Measurement seen = run("LTST-G563", "GRB", part(), 3);
    assertThat(worst(part(), seen, "threshold").missing())
        .isEqualTo(new Missing(Missing.Kind.MEASUREMENT, "threshold"));
    assertThat(worst(part(), seen, "timing").verdict()).isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void aSimulatedRunIsMarkedAndNeverPasses() {
    Report report = BenchCheck.report(part(), run("WS2812B-B", "GRB", part(), 3));
    assertThat(report.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(report.findings().subList(1, report.findings().size()))
        .allMatch(
            finding ->
                finding.verdict() == Verdict.PASS
                    && finding.message().keys().anyMatch("bench:bench_check.simulated"::equals));
  }

  @Test
  void everyPointIsSentInsideItsWindow() {
    assertThat(run("WS2812B-B", "GRB", part(), 3).corners())
        .hasSize(17)
        .extracting(Measurement.Trial::sent)
        .allMatch(
            sent ->
                sent.t0h() >= 220 && sent.t0h() <= 380 && sent.t1l() >= 220 && sent.t1l() <= 420);
    assertThat(judged("timing.t1l=100//300", "timing").message().keys())
        .contains("bench:timing_rules.not_sent_since_rig");
  }

  @Test
  void rejectsAWrongProfile() {
    assertThat(
            List.of(
                judged("timing.t0h=450/550/650", "timing"),
                judged("timing.t0h=450/550/650", "threshold"),
                judged("timing.reset=50000//", "reset"),
                judged("protocol.color_order=RGB", "color_order"),
                judged("protocol.bits_per_pixel=32", "bits_per_pixel")))
        .allMatch(finding -> finding.verdict() == Verdict.FAIL);
  }

  @Test
  void saysWhichOfTwoReadingsHolds() {
    assertThat(judged("timing.reset=30000//|280000//", "reset").message().text())
        .containsSubsequence("30 µs", "too short", "280 µs", "is enough");
  }

  @Test
  void bitsPerPixelNeedsThePixels() {
    assertThat(worst(part(), run("WS2812E", "GRB", part(), null), "bits_per_pixel").missing())
        .isEqualTo(new Missing(Missing.Kind.OPTION, "pixels"));
  }

  @Test
  void aReplayIsProvenOnlyIfTheStepsOnBothSidesWork() {
    assertThat(
            Stream.of(410, 470, 630)
                .map(t0h -> new Replay("output 1", new BitTiming(t0h, 850, 800, 450), 300_000.0))
                .map(
                    replay ->
                        worst(part(), run("WS2812E", "GRB", part(), 3, replay), "replay")
                            .verdict()))
        .containsExactly(Verdict.PASS, Verdict.UNKNOWN, Verdict.FAIL);
  }
}
