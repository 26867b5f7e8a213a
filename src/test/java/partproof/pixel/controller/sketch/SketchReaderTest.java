package partproof.pixel.controller.sketch;

import static org.assertj.core.api.Assertions.assertThat;
import static partproof.pixel.controller.Checks.files;
import static partproof.pixel.controller.Checks.outputs;
import static partproof.pixel.controller.Checks.text;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import partproof.input.BadInputException;
import partproof.pixel.controller.Checks;
import partproof.report.Report;

class SketchReaderTest {
  @Test
  void aSplitAmongManyDriversIsToldByChipAndVersion() {
    String sketch = "void setup() { FastLED.addLeds<SK6812, 5>(a, 60); }";
    assertThat(
            Checks.finding(
                    Checks.text(sketch, Checks.part("A", "timing.t1h=450//750")), "timing.t1h")
                .message()
                .text())
        .contains("fail on avr16, avr8, esp8266,", "arm with 3.10.4; otherwise pass.");
  }

  private static List<String> read(String sketch, String... options) {
    return outputs(text(sketch, null, options));
  }

  @Test
  void worksOutMacrosAndConstants() {
    assertThat(
            read(
                """
        #include <FastLED.h>
        /* FastLED.addLeds<WS2811, 3, BRG>(leds, 99); */
        #define KIND WS2812B // the usual
        #define CHIPSET KIND
        const int ROWS = 8;
        constexpr uint16_t COUNT = ROWS * (3 + 1);
        constexpr EOrder ORDER = EOrder::GRB;
        void setup() { FastLED.addLeds<CHIPSET, 5, ORDER>(leds, COUNT).setCorrection(TypicalLEDStrip); }
        """,
                "chip=rp2040",
                "library-version=3.10.3"))
        .containsExactly("32 GRB 24 250/1000/875/375 280000");
  }

  @Test
  void knowsFastLedsDefaults() {
    assertThat(
            read(
                """
        void setup() {
          FastLED.addLeds<WS2812B, 5>(leds, 10, 20);
          FastLED.addLeds<NEOPIXEL, 6>(leds, readCount());
          FastLED.addLeds<APA102, 7, 8, BGR>(leds, 5);
        }""",
                "chip=esp8266"))
        .containsExactly("20 RGB 24 250/1000/875/375 85000", "- GRB 24 250/1000/875/375 85000");
  }

  @Test
  void followsOnlyTheHeadersThatAreIncluded() {
    Report report =
        files(
            null,
            List.of("chip=avr16"),
            "lamp/lamp.ino",
            "#include <Adafruit_NeoPixel.h>\n#include \"../common.h\"\nAdafruit_NeoPixel strip(N, 6, NEO_RGBW + NEO_KHZ800);",
            "lamp/unused.h",
            "#define N 1",
            "common.h",
            "#ifdef SMALL\n#define N 21\n#else\n#define N 24\n#endif");
    assertThat(outputs(report)).containsExactly("24 RGBW 32 312.5/937.5/812.5/437.5 300000");
  }

  @Test
  void neverLeavesTheUpload() {
    Report report =
        files(
            null,
            List.of(),
            "a.ino",
            "#include \"../secret.h\"\nAdafruit_NeoPixel strip(N, 6);",
            "b.txt",
            "x");
    assertThat(outputs(report)).containsExactly("- GRB 24 -/-/-/- 300000");
    assertThat(Checks.finding(report, "controller.includes").message().text())
        .contains("../secret.h");
  }

  @Test
  void leavesOpenWhatTheChipsDisagreeOn() {
    String sketch =
        "#ifdef ESP32\n#define N 9\n#else\n#define N 7\n#endif\nAdafruit_NeoPixel strip(N, 6);";
    assertThat(read(sketch).get(0)).startsWith("- GRB");
    assertThat(read(sketch, "chip=esp32").get(0)).startsWith("9 GRB");
  }

  @Test
  void aVariableThatChangesIsUnknown() {
    assertThat(
            read("int n = 5;\nvoid setup() { n = EEPROM.read(0); FastLED.addLeds<WS2812B, 5, GRB>(leds, n); }")
                .get(0))
        .startsWith("- GRB");
  }

  @Test
  void readsEspIdfAndRaspberryPi() {
    assertThat(
            read(
                "led_strip_config_t c = { .max_leds = 12, .led_model = LED_MODEL_SK6812, .color_component_format = LED_STRIP_COLOR_COMPONENT_FMT_GRBW };",
                "library-version=3.0.3"))
        .containsExactly("12 GRBW 32 300/900/600/600 280000");
    assertThat(
            read(
                "ws2811_t s = { .freq = WS2811_TARGET_FREQ, .channel = { [0] = { .gpionum = 18, .count = 64 }, [1] = { .count = 0 } } };",
                "chip=pi4"))
        .containsExactly("64 RGB 24 407.4/814.8/814.8/407.4 300000");
  }

  @Property(tries = 60, seed = "5")
  void aSketchCutAnywhereIsReadOrRefused(@ForAll @IntRange(min = 1, max = 190) int length) {
    String sketch =
        "#include <FastLED.h>\n#define A(x) (x*2)\n#if A(1) > 1\nconst int N = A(4);\n#endif\nAdafruit_NeoPixel s = Adafruit_NeoPixel(N, 6, NEO_GRB);\nvoid setup() { FastLED.addLeds<WS2812B, 5, GRB>(leds, N); }";
    try {
      assertThat(read(sketch.substring(0, length))).allMatch(output -> output.matches("[-8] .*"));
    } catch (BadInputException refused) {
      assertThat(refused).hasMessageContaining("file");
    }
  }
}
