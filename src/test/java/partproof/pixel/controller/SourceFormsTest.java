package partproof.pixel.controller;

import static org.assertj.core.api.Assertions.assertThat;
import static partproof.pixel.controller.Checks.files;
import static partproof.pixel.controller.Checks.outputs;
import static partproof.pixel.controller.Checks.strips;
import static partproof.pixel.controller.Checks.text;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The many ways in which people write the same strip. */
class SourceFormsTest {
  private static final String PYTHON = "import machine, neopixel\n";

  @Test
  void findsAdafruitStripsHoweverTheyAreConstructed() {
    assertThat(strips("class L { Adafruit_NeoPixel s; int a; L() : a(1), s(9, 2, NEO_RGB) {} };"))
        .isEqualTo("9 RGB");
    assertThat(strips("struct L { static Adafruit_NeoPixel s; };\nAdafruit_NeoPixel L::s(4, 2);"))
        .isEqualTo("4 GRB");
    assertThat(strips("Adafruit_NeoPixel a(1, 2), b{3, 4, NEO_BRG};")).isEqualTo("1 GRB; 3 BRG");
    assertThat(strips("Adafruit_NeoPixel all[] = {{5, 1}, {6, 2, NEO_RGBW}};"))
        .isEqualTo("5 GRB; 6 RGBW");
    assertThat(strips("auto s = std::make_unique<Adafruit_NeoPixel>(7, 2);")).isEqualTo("7 GRB");
    assertThat(strips("WS2812FX fx = WS2812FX(8, 2, NEO_RGB + NEO_KHZ800);")).isEqualTo("8 RGB");
    assertThat(
            strips("Adafruit_NeoPixel pick(int i);\nvoid f(Adafruit_NeoPixel s, int n) { g(1); }"))
        .isEmpty();
  }

  @Test
  void eachObjectOfASubclassIsAStrip() {
    assertThat(
            strips(
                """
        class Ring : public Adafruit_NeoPixel {
          public: Ring(int pin, int n, int kind) : Adafruit_NeoPixel(n, pin, kind) { go(); }
        };
        Ring inner(2, 12, NEO_GRB);
        Ring outer(3, 24, NEO_GRBW);"""))
        .isEqualTo("12 GRB; 24 GRBW");
  }

  @Test
  void settersCountForTheirOwnStrip() {
    assertThat(
            strips(
                """
        Adafruit_NeoPixel late;
        Adafruit_NeoPixel fixed(5, 1);
        Adafruit_NeoPixel resized(6, 2);
        void setup() { late.updateType(NEO_RGB); late.updateLength(3); resized.updateLength(stored()); }"""))
        .isEqualTo("3 RGB; 5 GRB; - GRB");
  }

  @Test
  void aDefaultThatCanBeReplacedIsNoValue() {
    String call = "FastLED.addLeds<WS2812B, 1, GRB>(leds, n);";
    assertThat(strips("void start(int n = 8) { " + call + " }")).isEqualTo("- GRB");
    assertThat(strips("struct L { int n = 8;\nL(int k) : n(k) {}\nvoid f() { " + call + " } };"))
        .isEqualTo("- GRB");
    assertThat(strips("struct L { int n = 8;\nvoid f() { " + call + " } };\nvoid g() { l.n = 9; }"))
        .isEqualTo("- GRB");
  }

  @Test
  void aParameterHidesAConstantOnlyInItsFunction() {
    assertThat(
            strips(
                "const int n = 8;\nvoid a(int n) { FastLED.addLeds<NEOPIXEL, 1>(x, n); }\nvoid b() { FastLED.addLeds<NEOPIXEL, 2>(y, n); }"))
        .isEqualTo("- GRB; 8 GRB");
    assertThat(
            strips(
                PYTHON
                    + "n = 8\ndef a(n=2):\n    return neopixel.NeoPixel(q, n)\nb = neopixel.NeoPixel(p, n)\n"))
        .isEqualTo("- GRB; 8 GRB");
  }

  @Test
  void readsFastLedsRarerCalls() {
    assertThat(
            strips(
                "CRGBArray<6> a;\nvoid f() { FastLED.addLeds<WS2812, static_cast<int>(PIN), GRB>(a, a.size()); }"))
        .isEqualTo("6 GRB");
    assertThat(
            strips(
                "struct C { static const int N; };\nconst int C::N = 4;\nvoid f() { FastLED.addLeds<NEOPIXEL, 1>(a, C::N); }"))
        .isEqualTo("4 GRB");
    assertThat(strips("void f() { FastLED.addLeds<2, WS2812B, 1, GRB>(a, 5); }"))
        .isEqualTo("5 GRB; 5 GRB");
    assertThat(strips("void f() { FastLED.addLeds<FROM_A_LOST_HEADER, 1>(a, 5); }"))
        .isEqualTo("5 -");
    assertThat(strips("void f() { FastLED.addLeds(&mine, a, 5); }")).isEqualTo("5 -");
  }

  @Test
  void readsFastLedsWaysToSendWhite() {
    assertThat(
            strips(
                "void f() { FastLED.addLeds<SK6812, 1, GRB>(a, 5).setRgbw(); FastLED.addLeds<SK6812, 2, GRB>(b, 6); }"))
        .isEqualTo("5 GRBW; 6 GRB");
    assertThat(
            strips(
                "Rgbw w(6000, kRGBWExactColors, W0);\nvoid f() { FastLED.addLeds<SK6812, 1, RGB>(a, 5).setRgbw(w); }"))
        .isEqualTo("5 WRGB");
    assertThat(
            outputs(
                text(
                    "RGBWEmulatedController<WS2812<1, RGB>, GRB> e;\nvoid f() { FastLED.addLeds(&e, a, 5); }",
                    null,
                    "chip=esp8266")))
        .containsExactly("5 GRBW 32 250/1000/875/375 85000");
    assertThat(
            outputs(text("void f() { FastLED.addLeds<WS2812B, 1, RGB>(a, getRGBWsize(5)); }", null))
                .get(0))
        .startsWith("5 - 32");
  }

  @Test
  void branchesForBoardsAreOneStrip() {
    String sketch =
        "#if CONFIG_IDF_TARGET_ESP32S3\nAdafruit_NeoPixel s(1, 48);\n#else\nAdafruit_NeoPixel s(10, 2);\n#endif\n";
    assertThat(strips(sketch)).isEqualTo("- GRB");
    assertThat(strips(sketch, "chip=esp32s3")).isEqualTo("1 GRB");
    assertThat(strips(sketch, "chip=rp2040")).isEqualTo("10 GRB");
  }

  @Test
  void followsAHeaderThatMayBeThere() {
    String sketch =
        "#if __has_include(\"n.h\")\n#include \"n.h\"\n#else\n#define N 1\n#endif\nAdafruit_NeoPixel s(N, 2);";
    assertThat(outputs(files(null, List.of(), "a.ino", sketch, "n.h", "#define N 7")).get(0))
        .startsWith("7 ");
  }

  @Test
  void aCommentDoesNotMakeASketchPython() {
    assertThat(
            strips(
                "/* Power comes\nfrom the board */\n#include <Adafruit_NeoPixel.h>\nAdafruit_NeoPixel s(3, 2);"))
        .isEqualTo("3 GRB");
  }

  @Test
  void readsNeoPixelBus() {
    assertThat(outputs(text("NeoPixelBus<NeoGrbwFeature, NeoSk6812Method> s(11, 2);", null)))
        .containsExactly("11 GRBW 32 -/-/-/- -");
    assertThat(
            outputs(
                text(
                    "NeoPixelBus<NeoGrbFeature, NeoEsp32I2s1800KbpsMethod> s(3, 2);",
                    null,
                    "library-version=2.7.9")))
        .containsExactly("3 GRB 24 312.5/937.5/937.5/312.5 50000");
  }

  @Test
  void readsStructsThatAreFilledFieldByField() {
    assertThat(
            strips(
                "void f() { led_strip_config_t c = {}; c.max_leds = 4; c.led_pixel_format = LED_PIXEL_FORMAT_GRBW; }"))
        .isEqualTo("4 GRBW");
    assertThat(
            strips(
                "led_strip_config_t c = { .max_leds = 4, .color_component_format = { .format = { .r_pos = 1, .g_pos = 2, .b_pos = 0 } } };"))
        .isEqualTo("4 BRG");
    assertThat(strips("led_strip_config_t c = { .max_leds = 4 };\nvoid f() { c.max_leds = 5; }"))
        .isEqualTo("- GRB");
    assertThat(
            strips(
                "ws2811_t s;\nvoid f() { s.channel[0].count = 9; s.channel[0].strip_type = WS2812_STRIP; }"))
        .isEqualTo("9 GRB");
  }

  @Test
  void readsZephyrsOtherDrivers() {
    String strip = "chain-length = <2>; color-mapping = <2 1 3>; reset-delay = <90>;";
    assertThat(
            outputs(
                text(
                    "&pio0 { p { compatible = \"worldsemi,ws2812-rpi_pico-pio\"; bit-waveform = <2>, <5>, <3>; s { frequency = <DT_FREQ_K(800)>; "
                        + strip
                        + " }; }; };",
                    null)))
        .containsExactly("2 GRB 24 250/1000/875/375 90000");
    String i2s = "&i2s { s: s@0 { compatible = \"worldsemi,ws2812-i2s\"; " + strip + " }; };\n";
    assertThat(outputs(text(i2s, null))).containsExactly("2 GRB 24 312.5/937.5/937.5/312.5 390000");
    assertThat(strips(i2s + "&i2s { status = \"disabled\"; };")).isEmpty();
    assertThat(strips(i2s + "/delete-node/ &s;")).isEmpty();
  }

  @Test
  void readsPythonsWaysToNameACount() {
    assertThat(strips(PYTHON + "W, H = 4, 3\nN: int = W * H\ns = neopixel.NeoPixel(p, N)\n"))
        .isEqualTo("12 GRB");
    assertThat(
            strips(
                PYTHON
                    + "class L:\n  def __init__(self):\n    self.n = 5\n    self.s = neopixel.NeoPixel(p, self.n)\n"))
        .isEqualTo("5 GRB");
    assertThat(strips(PYTHON + "N = 4\nif big: N = 9\ns = neopixel.NeoPixel(p, N)\n"))
        .isEqualTo("- GRB");
    assertThat(
            outputs(
                    files(
                        null,
                        List.of(),
                        "main.py",
                        PYTHON + "import size\ns = neopixel.NeoPixel(p, size.N)\n",
                        "size.py",
                        "N = 6\n"))
                .get(0))
        .startsWith("6 GRB");
  }

  @Test
  void knowsEachPythonLibrarysOrder() {
    assertThat(strips("import neopixel\ns = neopixel.NeoPixel(p, 1, pixel_order=(1, 2, 0))\n"))
        .isEqualTo("1 GBR");
    assertThat(
            strips(
                PYTHON + "neopixel.NeoPixel.ORDER = (1, 2, 0, 3)\ns = neopixel.NeoPixel(p, 1)\n"))
        .isEqualTo("1 BRG");
    assertThat(strips("from rpi_ws281x import PixelStrip\ns = PixelStrip(3, 18)\n"))
        .isEqualTo("3 GRB");
    assertThat(strips("from neopixel import Neopixel\ns = Neopixel(3, 0, 1, 'RGBW')\n"))
        .isEqualTo("3 RGBW");
    assertThat(
            outputs(
                text(
                    "from microbit import *\nimport neopixel\ns = neopixel.NeoPixel(pin0, 8)\n",
                    null)))
        .containsExactly("8 GRB 24 -/-/-/- -");
  }

  @Test
  void readsAnIndentedKlipperSectionAndASplitQmkHeader() {
    assertThat(strips("[neopixel a]\n  chain_count: 3\n  color_order: RGBW\n")).isEqualTo("3 RGBW");
    assertThat(
            strips(
                "#define WS2812_DI_PIN D3\n#define RGB_MATRIX_LED_COUNT 9\n#define RGB_MATRIX_SPLIT {4, 5}\n"))
        .isEqualTo("4 GRB; 5 GRB");
  }

  @Test
  void findsTheStripInAModuleThatMainImports() {
    assertThat(
            outputs(
                files(
                    null,
                    List.of(),
                    "a.py",
                    "import machine, lamp\n",
                    "lamp.py",
                    PYTHON + "s = neopixel.NeoPixel(p, 2)\n")))
        .singleElement()
        .asString()
        .startsWith("2 GRB");
  }

  @Test
  void aFieldDoesNotChangeTheConstantOfItsName() {
    assertThat(
            strips(
                "const int max_leds = 4;\nvoid f() { led_strip_config_t c = {}; c.max_leds = max_leds; }"))
        .isEqualTo("4 GRB");
  }
}
