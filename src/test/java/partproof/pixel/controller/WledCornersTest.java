package partproof.pixel.controller;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.input.BadInputException;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;

/** Settings that few files have, and that change what is on the wire. */
class WledCornersTest {
  @Test
  void aDigitalMicrophoneAloneRulesOutTheOriginalEsp32() {
    String cfg =
        "{'vid': 2412100, 'hw': {'led': {'ins': [{'pin': [4], 'ledma': 55}]}}, 'um': {'AudioReactive': {'digitalmic': {}}}}";
    assertThat(Checks.outputs(Checks.run(cfg, null)))
        .containsExactly("1 GRB 24 400/850/800/450 300000");
  }

  @Test
  void aForksLongerBuildDateIsStillADate() {
    String cfg = "{'vid': 22102011, 'eth': {}, 'hw': {'led': {'ins': [{'pin': [4], 'type': 30}]}}}";
    assertThat(Checks.outputs(Checks.run(cfg, null)).get(0)).endsWith(" 300000");
  }

  private static final Part GRB = Checks.part("1", "protocol.color_order=GRB");

  @Test
  void anEsp8266WritesNoPrlSoItsBuildDateTellsTheVersion() {
    String cfg = "{'vid':%d,'hw':{'btn':{'max':2},'led':{'ins':[{'pin':[3],'ledma':55}]}}}";
    assertThat(output(cfg.formatted(2412100), 0).path("t0h").asDouble()).isEqualTo(312.5);
    assertThat(output(cfg.formatted(2502220), 0).has("t0h")).isFalse();
    assertThat(output(cfg.formatted(2508020), 0).path("t0h").asDouble()).isEqualTo(425);
  }

  @ParameterizedTest
  @CsvSource({"0.15.0, 400", "0.15.1, 416.7"})
  void aPwmOutputTakesUpTheFirstNumberOnlyBefore0151(String version, double t0h) {
    String cfg = "{'eth':{},'hw':{'led':{'ins':[{'pin':[5],'type':41},{'pin':[4]}]}}}";
    assertThat(output(cfg, 0, "library-version", version).path("t0h").asDouble()).isEqualTo(t0h);
  }

  @Test
  void aWhiteOnlyOutputSkipsWholeChips() {
    String cfg = "{'hw':{'led':{'ins':[{'pin':[4],'type':19,'len':30,'skip':3}]}}}";
    assertThat(output(cfg, 0).path("pixels").asInt()).isEqualTo(13);
  }

  @Test
  void in16AnI2sOutputSendsTheFirstOnesType() {
    String cfg =
        "{'hw':{'btn':{'max':32},'led':{'ins':[{'pin':[4],'type':30,'drv':1},{'pin':[5],'drv':1}]}}}";
    assertThat(output(cfg, 1).path("bits_per_pixel").asInt()).isEqualTo(32);
    assertThat(output(cfg, 1).path("color_order").asText()).isEqualTo("GRBW");
  }

  @ParameterizedTest
  @CsvSource({"esp8266, PASS", "esp32, FAIL", "'', UNKNOWN"})
  void aSixthOverrideCountsOnlyWhereThereIsRoomForIt(String chip, Verdict verdict) {
    String cfg = overridden("{'start':90,'len':1},".repeat(5) + "{'len':5,'order':1}", 0);
    assertThat(order(Checks.run(cfg, GRB, "chip", chip)).verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({"0, 2, 1, PASS", "30, 2, 1, FAIL", "5, 2, 7, PASS"})
  void overridesCountSkippedPixelsAndBadOnesAreDiscarded(
      int start, int length, int order, Verdict verdict) {
    String cfg = overridden("{'start':%d,'len':%d,'order':%d}".formatted(start, length, order), 2);
    assertThat(order(Checks.run(cfg, GRB)).verdict()).isEqualTo(verdict);
  }

  @Test
  void theFixForAnOverriddenOrderNamesTheOverride() {
    assertThat(order(Checks.run(overridden("{'len':30,'order':1}", 0), GRB)).fix().text())
        .contains("hw.com");
  }

  @Test
  void theAdvisedOrderAllowsForTheLayoutOnAnEsp8266() {
    String cfg =
        "{'vid':2412100,'hw':{'btn':{'max':2},'led':{'ins':[{'pin':[2],'type':27,'order':%s}]}}}";
    String advised =
        order(Checks.run(cfg.formatted(0), GRB)).fix().text().replaceAll(".*: (\\d+).*", "$1");
    assertThat(order(Checks.run(cfg.formatted(advised), GRB)).verdict()).isEqualTo(Verdict.PASS);
  }

  @ParameterizedTest
  @CsvSource({"0.14, 120, 120", "0.14, 121, 42", "0.15.1, 250, 250", "0.15.1, 251, 42"})
  void aFrameRateOutOfRangeLeavesTheDefault(String version, int fps, double used) {
    String cfg = "{'hw':{'led':{'fps':%d,'ins':[{'pin':[4]}]}}}".formatted(fps);
    Report report = Checks.run(cfg, GRB, "library-version", version);
    assertThat(Checks.finding(report, "controller.frame_rate").found()).isEqualTo(used);
  }

  @ParameterizedTest
  @CsvSource({"749, PASS", "750, WARN"})
  void aLimitThatDarkPixelsUseUpIsNoPass(int pixels, Verdict verdict) {
    String cfg =
        "{'vid':2310130,'hw':{'led':{'maxpwr':850,'ins':[{'pin':[4],'len':%d}]}}}"
            .formatted(pixels);
    Report report = Checks.run(cfg, Checks.part("1", "electrical.channel_current=/12/"));
    assertThat(Checks.finding(report, "controller.current").verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({"driver, 12, UNKNOWN, UNKNOWN", "driver, 3, FAIL, PASS", "led, 12, FAIL, FAIL"})
  void aStripsRailNeedNotBeItsDriversVdd(String kind, String volts, Verdict supply, Verdict logic) {
    Part part =
        Checks.part("1", "kind=" + kind, "rating.supply=3.5//5.3", "electrical.vih=0.7*VDD//");
    Report report = Checks.run(overridden("", 0), part, "supply", volts, "logic", "5");
    assertThat(Checks.finding(report, "controller.supply").verdict()).isEqualTo(supply);
    assertThat(Checks.finding(report, "controller.logic").verdict()).isEqualTo(logic);
  }

  @Test
  void aPinThatIsNoListIsRefusedRatherThanDropped() {
    assertThatThrownBy(() -> Checks.run("{'hw':{'led':{'ins':[{'pin':2}]}}}", null))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("\"pin\" must be a list");
  }

  @Test
  void aPinMayBeWrittenWithADecimalPoint() {
    String cfg = "{'hw':{'led':{'ins':[{'pin':[2.0]}]}}}";
    assertThat(output(cfg, 0, "chip", "esp8266").path("driver").asText()).isEqualTo("ESP8266 UART");
  }

  @Test
  void anEndlessListOfOutputsIsRefused() {
    String cfg = "{'hw':{'led':{'ins':[" + "{'pin':[2]},".repeat(100) + "{}]}}}";
    assertThatThrownBy(() -> Checks.run(cfg, null))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("101 outputs");
  }

  private static String overridden(String overrides, int skip) {
    return "{'vid':2412100,'hw':{'com':[%s],'led':{'ins':[{'pin':[2],'len':30,'skip':%d,'ledma':55}]}}}"
        .formatted(overrides, skip);
  }

  private static Finding order(Report report) {
    return Checks.finding(report, "protocol.color_order");
  }

  private static JsonNode output(String json, int index, String... options) {
    return Checks.run(json, null, options).read().path("outputs").path(index);
  }
}
