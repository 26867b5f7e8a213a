package partproof.pixel.controller.wled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.input.BadInputException;
import partproof.part.Part;
import partproof.pixel.controller.Checks;
import partproof.report.Finding;
import partproof.report.Verdict;

class WledReaderTest {
  @ParameterizedTest
  @CsvSource({
    "esp8266, 0.14, 2, 22, 312.5, 937.5, 300000",
    "esp8266, 0.14, 4, 22, 400, 800, 50000",
    "esp8266, 0.13, 3, 22, 300, 900, 50000",
    "esp8266, 0.15.3, 3, 22, 425, 850, 50000",
    "esp32, 0.14.4, 4, 30, 400, 800, 300000",
    "esp32, 0.15.0, 4, 30, 312.5, 937.5, 80000",
    "esp32, 0.15.1, 4, 22, 416.7, 833.3, 300000",
    "ESP32-C3, v0.15.1, 4, 30, 400, 800, 80000",
    "esp32, 16.0.1, 4, 24, 800, 1600, 50000"
  })
  void theDriverFollowsChipVersionAndPin(
      String chip, String version, int pin, int type, double t0h, double t1h, double reset) {
    JsonNode output =
        outputs(
                "{'hw':{'led':{'ins':[{'pin':[%d],'type':%d}]}}}".formatted(pin, type),
                "chip",
                chip,
                "library-version",
                version)
            .get(0);
    assertThat(Stream.of("t0h", "t1h", "reset").map(f -> output.path(f).asDouble()))
        .containsExactly(t0h, t1h, reset);
  }

  @ParameterizedTest
  @CsvSource({
    "22, 0, GRB, 24",
    "22, 4, BGR, 24",
    "30, 34, WRGB, 32",
    "30, 17, RGWB, 32",
    "26, 0, RGB, 48",
    "31, 0, WRGB, 32",
    "25, 0, BRG, 24"
  })
  void theOrderFollowsTheTypesLayout(int type, int order, String wire, int bits) {
    JsonNode output =
        outputs(
                "{'vid':2310130,'hw':{'led':{'ins':[{'pin':[2],'type':%d,'order':%d}]}}}"
                    .formatted(type, order))
            .get(0);
    assertThat(output.path("color_order").asText()).isEqualTo(wire);
    assertThat(output.path("bits_per_pixel").asInt()).isEqualTo(bits);
  }

  @Test
  void onlySingleWireOutputsCountAndSkippedPixelsAreOnTheWire() {
    JsonNode outputs =
        outputs(
            "{'hw':{'led':{'ins':[{'pin':[4,5],'type':51},{'pin':[],'len':9},{'pin':[2],'len':20,'skip':1},{'pin':[4],'len':10,'type':19}]}}}");
    assertThat(outputs.valueStream().map(o -> o.path("pixels").asInt())).containsExactly(21, 4);
  }

  @Test
  void theKeysTellTheVersionAndOnlyTheFirstOutputIsI2s() {
    JsonNode outputs =
        outputs(
            "{'vid':2405180,'hw':{'led':{'ins':[{'pin':[25],'ledma':55},{'pin':[4],'ledma':55}]}}}");
    assertThat(outputs.valueStream().map(o -> o.path("driver").asText()))
        .containsExactly("ESP32 I2S, 4 slots", "ESP32 RMT");
  }

  @Test
  void whatTheCandidatesDisagreeOnIsLeftOpen() {
    JsonNode output = outputs("{'vid':2310130,'hw':{'led':{'ins':[{'pin':[2]}]}}}").get(0);
    assertThat(output.has("t0h")).isFalse();
    assertThat(output.path("reset").asInt()).isEqualTo(300_000);
    assertThat(output.path("candidates")).hasSize(2);
  }

  @Test
  void anOverrideOfSomePixelsIsJudgedByItself() {
    String cfg =
        "{'vid':2310130,'hw':{'com':[{'start':10,'len':5,'order':1}],'led':{'ins':[{'pin':[2],'len':30}]}}}";
    Finding order =
        Checks.finding(
            Checks.run(cfg, Checks.part("1", "protocol.color_order=GRB")), "protocol.color_order");
    assertThat(order.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(order.message().text()).contains("RGB to the pixels from 10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'hw':{'led':{'ins':[                              | cut off
          {'0':{},'1':{'on':true}}                           | These are read: WLED
          some words                                         | These are read: WLED
          {'hw':{'led':{'ins':[{'pin':[2],'len':'many'}]}}}  | must be a whole number
          {'hw':{'led':{'ins':[{'pin':[2],'order':9}]}}}     | not one of WLED's colour orders
          {'hw':{'led':{'ins':[{'pin':[2],'type':23}]}}}     | no driver
          """)
  void aBadFileIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> Checks.run(text, null))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Property(seed = "1")
  void theAdvisedOrderPasses(
      @ForAll @IntRange(max = 5) int row, @ForAll @IntRange(max = 3) int swap) {
    String cfg = "{'vid':2310130,'hw':{'led':{'ins':[{'pin':[2],'type':30,'order':%s}]}}}";
    Part part =
        Checks.part(
            "1",
            "protocol.color_order=" + WledType.wireOrder(swap * 16 + row, "GRBW").orElseThrow());
    String fix =
        Checks.finding(Checks.run(cfg.formatted(0), part), "protocol.color_order").fix().text();
    String advised = fix.isEmpty() ? "0" : fix.replaceAll(".*: (\\d+).*", "$1");
    assertThat(
            Checks.finding(Checks.run(cfg.formatted(advised), part), "protocol.color_order")
                .verdict())
        .isEqualTo(Verdict.PASS);
  }

  private static JsonNode outputs(String json, String... options) {
    return Checks.run(json, null, options).read().path("outputs");
  }
}
