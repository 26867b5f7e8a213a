package partproof.pixel.controller;

import static org.assertj.core.api.Assertions.assertThat;
import static partproof.pixel.controller.Checks.finding;
import static partproof.pixel.controller.Checks.part;
import static partproof.pixel.controller.Checks.text;
import static partproof.report.Verdict.FAIL;
import static partproof.report.Verdict.UNKNOWN;
import static partproof.report.Verdict.WARN;

import java.util.List;
import org.junit.jupiter.api.Test;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;

/** Settings that failed for people, each against the limits that its report quotes. */
class FieldFailuresTest {
  private static final String TIMES = "t0h=300 t0l=900 t1h=700 t1l=550 order=GRB pixels=32 ";

  private static String wled(String led, String bus) {
    return ("{'hw': {'led': {" + led + "'ins': [{'pin': [16], " + bus + "}]}}}").replace('\'', '"');
  }

  private static Report numbers(Part part, String options) {
    return Checks.files(part, List.of(options.split(" ", -1)));
  }

  private static void check(Report report, String rule, Verdict verdict, String says) {
    Finding finding = finding(report, rule);
    assertThat(finding.verdict()).as(finding.message().text()).isEqualTo(verdict);
    assertThat(finding.message().text() + " " + finding.fix().text()).contains(says);
  }

  @Test
  void oldLedStripResetsTooSoon() {
    String code = "led_strip_config_t c = { .max_leds = 300 };";
    Part part = part("A", "timing.reset=280000//");
    check(text(code, part, "library-version=2.5.0"), "timing.reset", FAIL, "2.5.3");
    check(text(code, part), "timing.reset", UNKNOWN, "--library-version");
  }

  @Test
  void aShortResetFailsUnlessFramesArePaced() {
    Part part = part("A", "timing.reset=280000//");
    check(numbers(part, TIMES + "reset=55"), "timing.reset", FAIL, "back to back");
    check(numbers(part, TIMES + "reset=55 fps=100"), "timing.reset", WARN, "100 frames");
    check(
        numbers(part("A", "timing.reset=80000//"), TIMES + "reset=50"),
        "timing.reset",
        FAIL,
        "80 µs");
  }

  @Test
  void threeSlotI2sIsNearTheLimit() {
    check(
        text(wled("", "'len': 30, 'drv': 1"), part("A", "timing.t0h=300//450"), "chip=esp32"),
        "timing.t0h",
        WARN,
        "33.3 ns");
  }

  @Test
  void bitBangedZerosComeOutLong() {
    String sketch = "Adafruit_NeoPixel strip(8, 4);";
    Part part = part("A", "timing.t0h=150/300/450");
    check(text(sketch, part, "chip=esp8266"), "timing.t0h", WARN, "bit-banged");
    check(text(sketch, part, "chip=esp8266", "t0h=480"), "timing.t0h", FAIL, "480 ns");
  }

  @Test
  void rmtIsOutsideNewerParts() {
    String rmt = wled("", "'len': 30, 'drv': 0");
    check(text(rmt, part("A", "timing.t0h=220//380"), "chip=esp32"), "timing.t0h", FAIL, "400 ns");
    check(text(rmt, part("A", "timing.t1l=480//1000"), "chip=esp32"), "timing.t1l", FAIL, "450 ns");
  }

  @Test
  void saysThatBitBangedTimingIsNominal() {
    String sketch = "void setup() { FastLED.addLeds<WS2811, 5>(leds, 8); }";
    Part part = part("A", "timing.t0h=100/250/400");
    check(
        text(sketch, part, "chip=samd21", "library-version=3.6.0"),
        "timing.t0h",
        Verdict.PASS,
        "nominal");
    check(text(sketch, part, "chip=samd21", "t0h=440"), "timing.t0h", FAIL, "440 ns");
  }

  @Test
  void klippersZeroIsTooShort() {
    check(
        text("[neopixel a]\npin: gpio1\n", part("A", "timing.t0h=250/400/550")),
        "timing.t0h",
        FAIL,
        "cannot be set");
  }

  @Test
  void whiteFirstNeedsASwap() {
    check(
        text(wled("", "'len': 3, 'type': 30, 'drv': 0"), part("A", "protocol.color_order=WRGB")),
        "protocol.color_order",
        FAIL,
        "34");
  }

  @Test
  void aDriversSheetCannotGiveTheOrder() {
    Part driver = part("A", "kind=driver", "protocol.color_order=RGB");
    check(text(wled("", "'len': 3"), driver), "protocol.color_order", UNKNOWN, "--strip-order");
    check(
        text(wled("", "'len': 3"), driver, "strip-order=BRG"), "protocol.color_order", FAIL, "BRG");
  }

  @Test
  void theWrongWidthSlipsTheColours() {
    check(
        text(
            "void setup() { FastLED.addLeds<SK6812, 5, GRB>(leds, 240); }",
            part("A", "protocol.bits_per_pixel=32")),
        "protocol.bits_per_pixel",
        FAIL,
        "last 60");
    check(
        text(
            "from rpi_ws281x import *\ns = PixelStrip(8, 18, strip_type=ws.SK6812_STRIP_RGBW)\n",
            part("A", "protocol.bits_per_pixel=24")),
        "protocol.bits_per_pixel",
        FAIL,
        "32 bits");
  }

  @Test
  void threeVoltDataIsUnderTheThreshold() {
    check(
        numbers(part("A", "electrical.vih=0.7*VDD//"), TIMES + "supply=5 logic=3.3"),
        "controller.logic",
        FAIL,
        "3.5 V");
  }

  @Test
  void anAdditiveLimiterMisjudgesDiceInSeries() {
    Part part = part("A", "rating.supply=9.5//13.5", "electrical.channel_current=/13/");
    check(
        text(wled("'maxpwr': 3000, ", "'len': 300, 'ledma': 30"), part),
        "controller.current",
        WARN,
        "255");
  }

  @Test
  void aLimitEqualToTheSupplyLeavesNoHeadroom() {
    check(
        text(wled("'maxpwr': 8000, ", "'len': 900, 'ledma': 30"), part("A"), "psu=8"),
        "controller.psu",
        WARN,
        "no headroom");
    check(
        numbers(part("A", "electrical.channel_current=/20/"), TIMES + "psu=1.5"),
        "controller.psu",
        FAIL,
        "1.92 A");
  }
}
