package partproof.pixel.controller;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.part.Part;
import partproof.report.Report;

/** Where the wire carries something else than the file asks for. A "~" stands for a line's end. */
class ReallySentTest {
  private static final Part PART =
      Checks.part("1", "timing.t0h=150//490", "timing.t1h=550//750", "timing.reset=280000//");

  private static Report check(String text, String option) {
    String[] options = option == null ? new String[0] : option.split(" ");
    return Checks.text(text.replace('~', '\n'), PART, options);
  }

  private static String verdict(Report report, String rule) {
    return Checks.finding(report, rule).verdict().label();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          void loop(){ FastLED.show(); delay(1); }                                            | pass
          void loop(){ delayMicroseconds(280); step(); FastLED.show(); }                      | pass
          void loop(){ FastLED.show(); delayMicroseconds(279); }                              | fail
          void loop(){ FastLED.show(); delay(0.5); }                                          | fail
          void loop(){ FastLED.show(); delay(analogRead(0)); }                                | fail
          void loop(){ FastLED.show(); if (slow()) delay(5); }                                | fail
          void loop(){ FastLED.show(); if (busy()) return; delay(5); }                        | fail
          void loop(){ FastLED.show(); FastLED.show(); delay(5); }                            | fail
          void loop(){ if (on()) { FastLED.show(); } else { FastLED.show(); } delay(5); }     | pass
          void loop(){ for (int i=0;i<9;i++) { FastLED.show(); delay(5); } }                  | pass
          void loop(){ for (int i=0;i<9;i++) { FastLED.show(); } delay(5); }                  | fail
          void loop(){ for (int i=0;i<9;i++) FastLED.show(); delay(5); }                      | fail
          void draw(){ FastLED.show(); } void loop(){ draw(); delay(5); }                     | pass
          void draw(){ FastLED.show(); } void loop(){ draw(); draw(); delay(5); }             | fail
          void draw(){ FastLED.show(); } void loop(){ later(draw); delay(5); }                | fail
          void loop(){ FastLED.show(); FastLED.delay(5); }                                    | fail
          """)
  void aSketchsDelayCountsIfEveryFrameHasIt(String code, String expected) {
    String setup = "void setup(){ FastLED.addLeds<WS2812B,5>(a,300); FastLED.show(); }~";
    assertEquals(expected, verdict(check(setup + code, "chip=avr16"), "timing.reset"));
  }

  @ParameterizedTest
  @CsvSource({"9, fail", "10, pass"})
  void dataThatIsSentInTheBackgroundUsesUpTheDelay(int millis, String expected) {
    String sketch =
        "NeoPixelBus<NeoGrbFeature,NeoWs2812Method> a(300); void loop(){ a.Show(); delay(%d); }";
    assertEquals(
        expected, verdict(check(sketch.formatted(millis), "chip=esp32c3"), "timing.reset"));
  }

  @ParameterizedTest
  @CsvSource({
    "while True:~  a.write()~  time.sleep_ms(1), pass",
    "while True:~  a.write()~  time.sleep(0.0001), unknown",
    "while True:~  for i in b:~    a.write()~  time.sleep(1), unknown"
  })
  void microPythonsSleepCounts(String code, String expected) {
    String head = "import machine, neopixel, time~a = neopixel.NeoPixel(machine.Pin(4), 9)~";
    assertEquals(expected, verdict(check(head + code, null), "timing.reset"));
  }

  @ParameterizedTest
  @CsvSource({
    "fastled/FastLED@3.10.3, pass",
    "fastled/FastLED @ 3.10.5, fail",
    "fastled/FastLED@^3.10.3, unknown",
    "adafruit/Adafruit NeoPixel@3.10.3, unknown"
  })
  void platformiosExactPinIsTheVersion(String dependency, String expected) {
    Report report =
        Checks.files(
            PART,
            List.of(),
            "main.cpp",
            "void setup(){FastLED.addLeds<SK6812,5>(a,9);}",
            "platformio.ini",
            "[env:a]\nplatform = espressif32\nlib_deps =\n  " + dependency);
    assertEquals(expected, verdict(report, "timing.t1h"));
  }

  @ParameterizedTest
  @CsvSource({"409, pass", "410, unknown", "700, pass", "830, fail"})
  void esphomesResetOverflows(int micros, String expected) {
    String yaml = "light: [{platform: esp32_rmt_led_strip, bit0_high: 300ns, reset_low: %dus}]";
    assertEquals(expected, verdict(check(yaml.formatted(micros), null), "timing.reset"));
  }

  @ParameterizedTest
  @CsvSource({", unknown", "library-version=2025.4, pass", "library-version=3.10.4, fail"})
  void esphomesFastLedDependsOnItsVersion(String option, String expected) {
    String yaml =
        "esp32: {board: esp32dev}~light: [{platform: fastled_clockless, chipset: SK6812}]";
    assertEquals(expected, verdict(check(yaml, option), "timing.t1h"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          void setup(){FastLED.addLeds<WS2812,5>(a,9);}                | 3.10.5  | 3.11
          Adafruit_NeoPixel a(9, 5);                                   | 1.15.2  | 1.16.0
          NeoPixelBus<NeoGrbFeature,NeoEsp32Rmt0Sk6812Method> a(9,2);  | 2.8.4   | 3
          led_strip_config_t a = {.max_leds = 9};                      | 3.0.3   | 3.1.0
          [neopixel a]                                                 | 2026.08 | 2027.01
          {"hw":{"led":{"ins":[{"pin":[16]}]}}}                        | 16.0.1  | 17.0.0
          light: [{platform: esp32_rmt_led_strip, chipset: SK6812}]    | 2025.1  | 2028.1
          """)
  void aVersionThatWasNotReadCannotPass(String text, String read, String newer) {
    assertEquals("pass", verdict(check(text, "chip=esp32 library-version=" + read), "timing.t0h"));
    assertEquals(
        "unknown", verdict(check(text, "chip=esp32 library-version=" + newer), "timing.t0h"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          compatible = "nordic,nrf-spim";  | 7999999 |               | 500   | fail
          compatible = "nordic,nrf-spi";   | 8000000 |               | 250   | pass
          status = "okay";                 | 6400000 | chip=nrf52840 | 500   | fail
          status = "okay";                 | 6400000 |               | 312.5 | unknown
          status = "okay";                 | 8000000 |               | 250   | pass
          status = "okay";                 | 6000000 | chip=rp2040   | 352   | pass
          compatible = "raspberrypi,pico-spi"; | 5200000 |           | 416   | pass
          status = "okay";                 | 8000000 | chip=esp32    | 250   | pass
          status = "okay";                 | 6000000 | chip=esp32    | 325   | unknown
          pinctrl-0 = <&spi1_mosi_pa7>;    | 6400000 |               | 312.5 | unknown
          """)
  void zephyrsSpiRunsAtTheChipsStep(
      String bus, int hertz, String option, double t0h, String expected) {
    String overlay =
        "&spi1 { %s a@0 { compatible = \"worldsemi,ws2812-spi\"; spi-max-frequency = <%d>; spi-zero-frame = <0x60>; spi-one-frame = <0x7C>; }; };";
    Report report = check(overlay.formatted(bus, hertz), option);
    assertEquals(t0h, report.read().at("/outputs/0/t0h").asDouble());
    assertEquals(expected, verdict(report, "timing.t0h"));
  }

  @ParameterizedTest
  @CsvSource({
    "Neo800KbpsMethod, esp8266, -/-/-/- 300000",
    "NeoWs2812Method, esp8266, -/-/-/- 50000",
    "NeoWs2813Method, esp32s3, 400/850/800/450 300000",
    "NeoLc8812Method, esp32, -/-/-/- 80000",
    "NeoEsp32Rmt0Ws2811Method, esp32, 300/950/900/350 300000",
    "NeoEsp32Rmt1400KbpsMethod, esp32, 800/1700/1600/900 50000",
    "NeoEsp32Rmt0800KbpsInvertedMethod, esp32, 400/850/800/450 50000",
    "Neo800KbpsMethod, uno, -/-/-/- -"
  })
  void neoPixelBussShortNamesFollowTheChip(String method, String chip, String times) {
    Report report = check("NeoPixelBus<NeoGrbFeature," + method + "> a(9,3);", "chip=" + chip);
    assertEquals(List.of("9 GRB 24 " + times), Checks.outputs(report));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          import time, board, neopixel~a = neopixel.NeoPixel(board.D5, 9)~def f(machine): pass | circuitpython
          from board import D5~import neopixel~a = neopixel.NeoPixel(D5, 9)                    | circuitpython
          import neopixel~board = neopixel.NeoPixel(pin, 9)                                    | micropython
          from rpi_ws281x import *~class A(PixelStrip): pass~class B(A): pass~a = B(9, 18)     | rpi_ws281x
          class A : public Adafruit_NeoPixel { using Adafruit_NeoPixel::Adafruit_NeoPixel; }; A a(9, 5); | adafruit
          """)
  void importsAndSubclassesAreFollowed(String text, String firmware) {
    Report report = check(text, null);
    assertEquals(firmware, report.read().path("firmware").asText());
    assertEquals("9 GRB", Checks.strips(report));
  }
}
