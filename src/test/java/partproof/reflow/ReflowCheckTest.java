package partproof.reflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.part.TestParts;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Readings;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.text.Message;

class ReflowCheckTest {
  private static Report check(
      double[] corners, Map<String, String> options, Part paste, String... limits) {
    OvenLog log =
        new OvenLog(
            "log.csv",
            List.of(Profiles.probe("edge", 0.5, corners)),
            List.of(),
            List.of(),
            List.of());
    return ReflowCheck.of(
            log,
            List.of(new Revisions(TestParts.part("EX-1", "A", limits), List.of())),
            paste,
            ReflowOptions.parse(options))
        .report();
  }

  private static String says(Report report, String rule) {
    Finding worst =
        Readings.worst(
            report.findings().stream()
                .filter(finding -> finding.rule().equals("reflow." + rule))
                .toList());
    return worst.verdict().label() + ": " + worst.message().text();
  }

  private static String says(double[] corners, String rule, String... limits) {
    return says(check(corners, Map.of(), null, limits), rule);
  }

  @ParameterizedTest
  @CsvSource({"237.5,pass", "238,warn", "240,warn", "240.5,fail"})
  void aPeakWithinAThermocouplesErrorWarns(double peak, String verdict) {
    assertThat(says(Profiles.usual(peak), "peak", "reflow.peak=//240")).startsWith(verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "within 5 C of actual peak,fail",
    "within 5 C of classification temperature,pass",
    "260 C for 6 s,pass",
    "Tp - 5,unknown"
  })
  void nearThePeakFollowsTheSheetsWords(String words, String verdict) {
    assertThat(
            says(
                Profiles.usual(240),
                "time_at_peak",
                "reflow.peak=//260",
                "reflow.time_at_peak=//6@" + words))
        .startsWith(verdict);
  }

  @ParameterizedTest
  @CsvSource({"TO-263,240,pass", "TO-263,250,fail", "SOT-23,250,pass", "SOT-23,265,fail"})
  void theStandardStandsInForASilentSheetUnderItsOwnName(String body, double peak, String verdict) {
    Report report =
        check(Profiles.usual(peak), Map.of(), null, "category=mosfet", "package.name=" + body);
    assertThat(says(report, "peak")).startsWith(verdict).contains("the standard's", "J-STD-020");
    assertThat(report.findings())
        .noneMatch(finding -> finding.verdict() == Verdict.UNKNOWN)
        .noneMatch(finding -> finding.message().text().contains("datasheet"))
        .filteredOn(finding -> finding.verdict() == Verdict.FAIL)
        .allMatch(finding -> finding.rule().equals("reflow.peak"));
  }

  @Test
  void theStandardDoesNotSpeakForAnLed() {
    assertThat(says(Profiles.usual(240), "peak", "category=led", "package.name=SOT-23"))
        .startsWith("unknown");
  }

  @Test
  void aSlopeFailsOnlyByTheSheetsOwnDefinition() {
    double[] steepPreheat = {0, 25, 25, 150, 125, 200, 165, 240, 235, 100};
    double[] steepTop = {0, 25, 125, 150, 225, 200, 235, 240, 305, 100};
    assertThat(says(steepPreheat, "ramp_up", "reflow.ramp_up=//3@Tsmax to Tp"))
        .startsWith("warn")
        .contains("over 10 s is 5 °C/s");
    assertThat(says(steepTop, "ramp_up", "reflow.ramp_up=//3@Tsmax to Tp"))
        .startsWith("fail")
        .contains("from 200 °C");
  }

  @Test
  void aMinimumOfThePasteFails() {
    Part paste =
        TestParts.part("SAC305", "A", "reflow.time_above_liquidus=45//90", "reflow.peak=245//255");
    Report report = check(Profiles.usual(240), Map.of(), paste, "reflow.peak=//240");
    assertThat(says(report, "time_above_liquidus")).startsWith("fail");
    assertThat(says(report, "window"))
        .startsWith("fail")
        .contains("SAC305 needs at least 245 °C", "EX-1 allows at most 240 °C");
  }

  @Test
  void theStandardIsOnlyAGuide() {
    assertThat(says(Profiles.usual(240), "peak"))
        .startsWith("unknown")
        .contains("240 °C", "J-STD-020", "260");
  }

  @Test
  void tinLeadHasItsOwnLimits() {
    Report report =
        check(
            Profiles.usual(230),
            Map.of("alloy", "tin-lead", "passes", "2"),
            null,
            "reflow.peak=//260",
            "reflow_snpb.peak=//215",
            "reflow.ramp_down=//6",
            "reflow.passes=//1");
    assertThat(
            Stream.of("peak", "ramp_down", "passes")
                .map(rule -> says(report, rule).substring(0, 4)))
        .containsExactly("fail", "pass", "fail");
    assertThat(report.read().at("/probes/0/time_above_183").asDouble()).isEqualTo(87.5);
  }

  @Test
  void givesThePublishedExampleOfTheIndex() {
    assertThat(
            check(new double[] {0, 25, 100, 188, 200, 25}, Map.of(), null, "reflow.peak=180//220")
                .read()
                .path("pwi")
                .asInt())
        .isEqualTo(60);
  }

  @ParameterizedTest
  @CsvSource({
    "240,time_above_liquidus,60//150,fail",
    "240,time_above_liquidus,34.5//150,pass",
    "240,time_above_liquidus,//150,pass",
    "219,time_above_liquidus,//150,warn",
    "210,time_above_liquidus,//150,unknown",
    "225,peak,235//260,fail",
    "245,peak,255//260,warn",
    "240,soak_time,120//180,warn",
    "240,time_at_peak,20//40,warn"
  })
  void tooLittleMeltingFailsAndOtherMinimumsWarn(
      double peak, String rule, String limit, String verdict) {
    assertThat(says(Profiles.usual(peak), rule, "reflow." + rule + "=" + limit))
        .startsWith(verdict);
  }

  @Test
  void aPasteThatMeltsLowerDecidesTheJoints() {
    Part paste = TestParts.part("SnBi", "A", "reflow.liquidus=/138/", "reflow.peak=165//215");
    Report report =
        check(Profiles.usual(210), Map.of(), paste, "reflow.time_above_liquidus=60//150");

    assertThat(says(report, "time_above_liquidus")).startsWith("warn");
  }

  @Test
  void onlyThePeakIsJudgedWhileTheTimesAreInDoubt() {
    OvenLog log =
        new OvenLog(
            "log.csv",
            List.of(Profiles.probe("edge", 1, Profiles.usual(240))),
            List.of(),
            List.of(),
            List.of(
                new OvenLog.Question(
                    Message.verbatim("Ticks?"),
                    Message.NONE,
                    new Missing(Missing.Kind.OPTION, "unit"),
                    true)));
    Part part = TestParts.part("EX-1", "A", "reflow.peak=//260", "reflow.ramp_up=//3");
    Report report =
        ReflowCheck.of(
                log, List.of(new Revisions(part, List.of())), null, ReflowOptions.parse(Map.of()))
            .report();

    assertThat(says(report, "peak")).startsWith("pass");
    assertThat(says(report, "ramp_up")).startsWith("unknown");
    assertThat(report.read().has("pwi")).isFalse();
  }

  @Test
  void theStandardAlonePassesNoBoard() {
    StandIns standIns =
        new StandIns(
            List.of(new LoadItem(List.of("U1"), "SOT-23", "EX1", null, null)), Alloy.LEAD_FREE);
    OvenLog log =
        new OvenLog(
            "log.csv",
            List.of(Profiles.probe("edge", 0.5, Profiles.usual(240))),
            List.of(),
            List.of(),
            List.of());
    Report run =
        ReflowCheck.of(log, List.of(), standIns, null, ReflowOptions.parse(Map.of())).report();

    assertThat(says(run, "peak")).startsWith("pass");
    assertThat(run.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(WindowCheck.report(List.of(), standIns, null, Alloy.LEAD_FREE).verdict())
        .isEqualTo(Verdict.UNKNOWN);
  }
}
