package partproof.pixel.controller;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;

class ControllerRulesTest {
  /** An ESP32's RMT in 0.14: 400, 850, 800 and 450 ns, and 300 µs. */
  private static final String RMT =
      "{'vid':2310130,'eth':{},'hw':{'led':{'maxpwr':2000,'ledma':30,'fps':42,'ins':[{'pin':[4],'len':100}]}}}";

  @ParameterizedTest
  @CsvSource({
    "timing.t0h=250//436, timing.t0h, PASS",
    "timing.t0h=250//435, timing.t0h, WARN",
    "timing.t0h=250//400, timing.t0h, WARN",
    "timing.t0h=250//399, timing.t0h, FAIL",
    "timing.t0h=400//500, timing.t0h, PASS",
    "timing.t0h=/400/, timing.t0h, UNKNOWN",
    "timing.t0h=250//500|250//380, timing.t0h, UNKNOWN",
    "timing.t0h=250//350|250//380, timing.t0h, FAIL",
    "timing.t0h=25//38!, timing.t0h, UNKNOWN",
    "timing.t0h=250//500, timing.t1h, UNKNOWN",
    "timing.t1h=765//900, timing.t1h, WARN",
    "timing.t1h=600//, timing.t1h, PASS",
    "timing.t0l=500//700, timing.t0l, WARN",
    "timing.t1l=451//700, timing.t1l, FAIL",
    "timing.period=1300//, timing.period, WARN",
    "timing.reset=300000//, timing.reset, PASS",
    "timing.reset=400000//, timing.reset, WARN",
    "protocol.color_order=GRB, protocol.color_order, PASS",
    "protocol.color_order=GRB|RGB, protocol.color_order, UNKNOWN",
    "protocol.bits_per_pixel=32, protocol.bits_per_pixel, FAIL",
    "electrical.channel_current=/10/, controller.current, PASS",
    "electrical.channel_current=/18/, controller.current, WARN",
    "timing.t0h=250//500, controller.current, UNKNOWN",
    "timing.t0h=250//500, controller.supply, UNKNOWN",
    "timing.t0h=250//500, controller.frame_rate, PASS"
  })
  void eachRuleHoldsAtItsLimit(String value, String rule, Verdict verdict) {
    Finding finding = Checks.finding(Checks.run(RMT, Checks.part("1", value)), rule);
    assertThat(finding.verdict()).isEqualTo(verdict);
    assertThat(finding.fix().isEmpty()).isEqualTo(verdict == Verdict.PASS);
  }

  @ParameterizedTest
  @CsvSource({
    "electrical.supply=4.5/5/5.5, 5.5, 5, controller.supply, PASS",
    "electrical.supply=4.5/5/5.5, 3V3, 5, controller.supply, FAIL",
    "rating.supply=-0.5//7, 2, 5, controller.supply, UNKNOWN",
    "rating.supply=6//7!, 5, 5, controller.supply, UNKNOWN",
    "electrical.vih=0.7*VDD//, 5, 3.3, controller.logic, FAIL",
    "electrical.vih=0.7*VDD//, 4.7 V, 3.3, controller.logic, PASS",
    "electrical.vih=0.7*VDD//, '', 5, controller.logic, UNKNOWN",
    "electrical.vih=/3.2/, 5, 3.3, controller.logic, WARN",
    "rating.input_voltage=-0.4//VDD+0.4, 3.3, 5, controller.logic, FAIL"
  })
  void supplyAndLogic(String value, String supply, String logic, String rule, Verdict verdict) {
    Report report = Checks.run(RMT, Checks.part("1", value), "supply", supply, "logic", logic);
    assertThat(Checks.finding(report, rule).verdict()).isEqualTo(verdict);
  }

  @Test
  void aShortResetFailsOnceFramesRunBackToBack() {
    Report report =
        Checks.run(
            RMT.replace("'len':100", "'len':1000"), Checks.part("1", "timing.reset=400000//"));
    assertThat(Checks.finding(report, "timing.reset").verdict()).isEqualTo(Verdict.FAIL);
    assertThat(Checks.finding(report, "controller.frame_rate").fix().text()).contains("to 32");
  }

  @Test
  void aSplitNamesTheOptionThatSettlesIt() {
    String cfg = RMT.replace("'eth':{},", "").replace("[4]", "[2]");
    Part part = Checks.part("1", "timing.t0h=220//380");
    assertThat(Checks.finding(Checks.run(cfg, part), "timing.t0h").fix().text())
        .contains("--chip")
        .doesNotContain("--library-version");
    assertThat(Checks.finding(Checks.run(cfg, part, "chip", "esp8266"), "timing.t0h").verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void anUnverifiedTimeCannotPassAndABitBangedOneNeedsRoom() {
    String cfg = RMT.replace("'eth':{},", "");
    Part part = Checks.part("1", "timing.t0h=150//450");
    assertThat(
            Checks.finding(
                    Checks.run(cfg.replace("[4]", "[3]"), part, "chip", "esp8266"), "timing.t0h")
                .verdict())
        .isEqualTo(Verdict.UNKNOWN);
    assertThat(Checks.finding(Checks.run(cfg, part, "chip", "esp8266"), "timing.t0h").verdict())
        .isEqualTo(Verdict.WARN);
  }

  @Test
  void theWiringDecidesADriverIcsOrder() {
    Report report = Checks.run(RMT, Checks.part("1", "kind=driver", "protocol.color_order=RGB"));
    assertThat(Checks.finding(report, "protocol.color_order").verdict()).isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void diceInSeriesNeedTheSeriesModel() {
    Part part = Checks.part("1", "rating.supply=9.5//13.5", "electrical.channel_current=/12/");
    String cfg = RMT.replace("2000", "600");
    assertThat(Checks.finding(Checks.run(cfg, part), "controller.current").fix().text())
        .contains("255");
    assertThat(
            Checks.finding(
                    Checks.run(cfg.replace("'ledma':30", "'ledma':255"), part),
                    "controller.current")
                .verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void anotherRevisionThatWouldFailIsNamed() {
    Revisions revisions =
        new Revisions(
            Checks.part("A", "timing.t0h=250//550"),
            List.of(Checks.part("B", "timing.t0h=220//380")));
    assertThat(Checks.finding(Checks.runAll(RMT, revisions), "part.revision").message().text())
        .contains("revision B", "timing.t0h would be fail");
  }
}
