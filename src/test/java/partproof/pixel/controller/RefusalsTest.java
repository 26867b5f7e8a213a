package partproof.pixel.controller;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.part.Part;
import partproof.report.Effect;
import partproof.report.Report;

/** What a firmware does not build or start with. A "~" stands for a line's end. */
class RefusalsTest {
  private static Report check(String text, Part part, String option) {
    String[] options = option == null ? new String[0] : option.split(" ");
    return Checks.text(text.replace('~', '\n'), part, options);
  }

  private static boolean refuses(String text, String option) {
    return check(text, null, option).findings().stream()
        .anyMatch(f -> f.rule().equals("controller.outputs") && f.effect() == Effect.BREAKS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          esp8266: {board: d1}                     | esp32_rmt_led_strip, chipset: WS2812                  | true
          rp2040: {board: rpipicow}                | esp32_rmt_led_strip, chipset: WS2812                  | true
          esp32: {variant: esp32c2}                | esp32_rmt_led_strip, chipset: WS2812                  | true
          esp32: {variant: esp32c6}                | esp32_rmt_led_strip, chipset: ws2812                  | false
          logger: {}                               | esp32_rmt_led_strip, chipset: WS2812                  | false
          esp32: {board: esp32dev}                 | esp32_rmt_led_strip, chipset: WS2812B                 | true
          esp32: {board: esp32dev}                 | esp32_rmt_led_strip, chipset: $unknown                | false
          esp32: {board: esp32dev}                 | esp32_rmt_led_strip, chipset: SK6812, bit0_high: 1us  | true
          esp32: {board: esp32dev}                 | rp2040_pio_led_strip, chipset: WS2812B                | true
          logger: {}                               | rp2040_pio_led_strip, chipset: WS2812B                | false
          rp2040: {board: rpipicow}                | rp2040_pio_led_strip, bit0_high: 300ns                | true
          rp2040: {board: rpipicow}                | rp2040_pio_led_strip, bit0_high: 0.3us                | false
          esp32: {framework: {type: esp-idf}}      | neopixelbus, variant: WS2812X                         | true
          esp32: {framework: {type: esp-idf}}      | fastled_clockless, chipset: WS2812                    | true
          esp32: {framework: {type: arduino}}      | fastled_clockless, chipset: WS2812                    | false
          esp32: {framework: {type: arduino}}      | fastled_clockless, chipset: NEOPIXEL, rgb_order: GRB  | true
          esp8266: {board: d1}                     | fastled_clockless, chipset: WS2812                    | true
          esp8266: {framework: {version: 2.7.4}}   | fastled_clockless, chipset: WS2812                    | false
          esp8266: {board: d1}                     | neopixelbus, method: ESP32_RMT_0, pin: 3              | true
          esp8266: {board: d1}                     | neopixelbus, method: ESP8266_DMA, pin: GPIO4          | true
          esp8266: {board: d1}                     | neopixelbus, method: ESP8266_DMA, pin: RX             | false
          esp8266: {board: d1}                     | neopixelbus, method: {type: esp8266_uart}, pin: D4    | false
          esp32: {variant: esp32c3}                | neopixelbus, method: esp32_i2s, pin: 4                | true
          """)
  void esphome(String chip, String light, boolean refused) {
    assertEquals(refused, refuses(chip + "~light: [{platform: " + light + "}]", null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [neopixel a]~chain_count: 125~color_order: GRBW                            |                     | false
          [neopixel a]~chain_count: 126~color_order: GRBW                            |                     | true
          [neopixel a]~chain_count: 166                                              |                     | false
          [neopixel a]~chain_count: 167                                              |                     | true
          {"hw":{"led":{"ins":[{"pin":[2],"len":1665}]}}}                            | chip=esp8266        | true
          {"hw":{"led":{"ins":[{"pin":[2],"len":1500}]}}}                            | chip=esp8266        | true
          {"hw":{"led":{"ins":[{"pin":[2],"len":1333}]}}}                            | chip=esp8266        | false
          {"hw":{"led":{"ins":[{"pin":[3],"len":266}]}}}                             | chip=esp8266 library-version=0.14 | false
          {"hw":{"led":{"ins":[{"pin":[3],"len":267}]}}}                             | chip=esp8266 library-version=0.14 | true
          {"hw":{"led":{"ld":true,"ins":[{"pin":[2],"len":600}]}}}                   | chip=esp8266 library-version=0.14 | true
          {"hw":{"led":{"ins":[{"pin":[2],"len":700},{"pin":[1],"len":700}]}}}       | chip=esp8266 library-version=0.14 | true
          {"hw":{"led":{"ins":[{"pin":[2],"len":900}]}}}                             | chip=esp8266 library-version=16 | true
          {"hw":{"led":{"ins":[{"pin":[2],"len":1665}]}}}                            |                     | false
          {"hw":{"led":{"ins":[{"pin":[2]},{"pin":[3]},{"pin":[4]}]}}}               | chip=esp32c3        | true
          '#define WS2812_DI_PIN GP1~#define WS2812_T0H 900~#define WS2812_T1H 1100' |                     | true
          '#define WS2812_DI_PIN GP1~#define WS2812_T0H 300'                         |                     | false
          void setup(){FastLED.addLeds<WS2815,5>(a,9);}                              | library-version=3.6 | true
          void setup(){FastLED.addLeds<WS2815,5>(a,9);}                              |                     | false
          NeoPixelBus<NeoGrbFeature,NeoEsp32Rmt0Ws2812xMethod> a(9,2);               | chip=esp8266        | true
          NeoPixelBus<NeoGrbFeature,NeoEsp32Rmt0Ws2812xMethod> a(9,2);               | chip=esp32s3        | false
          NeoPixelBus<NeoGrbFeature,NeoEsp32Rmt0Ws2812xMethod> a(9,2);               |                     | false
          from rpi_ws281x import *~a = PixelStrip(9, 13)                             |                     | true
          from rpi_ws281x import *~a = PixelStrip(9, 13, channel=1)                  |                     | false
          """)
  void otherFirmware(String text, String option, boolean refused) {
    assertEquals(refused, refuses(text, option));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [neopixel a]                                                           | fail    |
          [dotstar a]                                                            | pass    | fail
          [dotstar a]~[neopixel a]                                               | unknown |
          {"hw":{"led":{"ins":[{"pin":[2,3],"type":51}]}}}                       | pass    | fail
          {"hw":{"led":{"ins":[{"pin":[2],"type":41}]}}}                         |         |
          light: [{platform: spi_led_strip}]                                     | pass    | fail
          light: [{platform: neopixelbus, clock_pin: 4}]                         | pass    | fail
          void setup(){FastLED.addLeds<SK9822,5,6>(a,9);}                        | pass    | fail
          Adafruit_DotStar a(9, 4, 5); void setup(){}                            | pass    | fail
          import board~a = adafruit_dotstar.DotStar(board.SCK, board.MOSI, 9)    | pass    | fail
          &spi1 { a@0 { compatible = "apa,apa102"; chain-length = <9>; }; };     | pass    | fail
          {"rgblight": {"driver": "apa102", "led_count": 9}}                     | pass    | fail
          """)
  void aClockLineMustMatch(String text, String onClocked, String onSingleWire) {
    assertEquals(onClocked, clock(check(text, Checks.part("1", "pin.1=CIN"), null)));
    assertEquals(onSingleWire, clock(check(text, Checks.part("1", "timing.t0h=200//400"), null)));
  }

  private static String clock(Report report) {
    List<String> verdicts =
        report.findings().stream()
            .filter(f -> f.rule().equals("protocol.clock"))
            .map(f -> f.verdict().label())
            .toList();
    return verdicts.isEmpty() ? null : String.join(" ", verdicts);
  }
}
