package partproof.pixel.controller;

import static org.assertj.core.api.Assertions.assertThat;
import static partproof.pixel.controller.Checks.strips;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How many strips a program sets up, and how long each is. */
class CountsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      const float m = 5.0; const int n = m / 2 * 4;                 | n                       | 10
      const int half = 2.5;                                         | half * 2                | 4
      const uint8_t n = 260;                                        | n                       | 4
      const int n(9);                                               | max(n, 3)               | 9
      enum { A = 4, B, C };                                         | C                       | 6
      enum Side { L, R, SIDES };                                    | SIDES                   | 2
      namespace a { const int n = 1; } namespace b { const int n = 2; } | b::n                | 2
      namespace a { const int n = 1; }                              | lib::n                  | -
      const int n = 1;                                              | lib::n                  | -
      namespace a::b { int n = 3; enum E { X = 4 }; }               | a::b::n + a::b::X + a::b::E::X | 11
      class L : public M { static const int n = 3; };               | L::n                    | 3
      const int L::n = 3;                                           | L::n                    | 3
      const int t[] = {7, 7, 7};                                    | 60 / sizeof(t) / sizeof(*t) | -
      const int t[] = {7, 7, 7};                                    | 60 / (sizeof(t) / sizeof(*t)) | 20
      int t[][2] = {{1, 2}, {3, 4}};                                | t[1][0]                 | 3
      int t[] = {1, 2}; void f() { t[0] = 5; }                      | t[0]                    | -
      int t[] = {1, 2}; void f() { load(t); }                       | t[0]                    | -
      const int t[] = {7, 7, 7};                                    | 2 * sizeof(t) / sizeof(*t) | 6
      byte t[30];                                                   | sizeof(t) / sizeof(CRGB) | -
      cLEDMatrix<-8, 4, ZIGZAG> m;                                  | m.Size()                | 32
      const int n = 5; void f() { for (int n = 0; n < 3; n++) {} }  | n                       | 5
      const int n = 5; class L { int n; };                          | n                       | -
      enum class E { A = 2, B };                                    | (int) E::B              | 3
      void f() { FastLED[0].setLeds(a, stored()); }                 | 300                     | -
      """)
  void worksOutACountAsTheCompilerDoes(String declarations, String count, String pixels) {
    assertThat(
            strips(
                declarations
                    + "\nvoid setup() { FastLED.addLeds<NEOPIXEL, 1>(a, "
                    + count
                    + "); }"))
        .isEqualTo(pixels + " GRB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      n = 5                           | int(n / 2 * 4) | 10
      n = 3                           | n ** 2 // 2    | 4
      n = 10 + -2 ** 2                | n              | 6
      n = 2 ** 3 ** 2                 | n * 2 ** -1    | 256
      n = int(2.5) ** 2               | n + -1 % 3     | 6
      n = 8; from settings import *   | n              | -
      from settings import *; n = 8   | n              | 8
      n = 8; from machine import *    | n              | 8
      t = [4, 5]                      | len(t) + t[1]  | 7
      t = [4, 5]; t.append(6)         | len(t)         | -
      t = {"pin": 1, "n": 12}         | t["n"]         | 12
      t = {"n": 12}; t.update(saved)  | t["n"]         | -
      """)
  void worksOutACountAsPythonDoes(String statements, String count, String pixels) {
    assertThat(
            strips(
                "import neopixel\n" + statements + "\ns = neopixel.NeoPixel(p, " + count + ")\n"))
        .isEqualTo(pixels + " GRB");
  }

  @Test
  void aCountedLoopSetsUpAStripInEachRound() {
    String tables = "const int n[] = {3, 4, 5}; const int pin[] = {6, 7, 8};\n";
    String body = " s[i] = new Adafruit_NeoPixel(n[i], pin[i]); ";
    assertThat(strips(tables + "void f() { for (int i = 0; i < 3; i++) {" + body + "} }"))
        .isEqualTo("3 GRB; 4 GRB; 5 GRB");
    assertThat(strips(tables + "void f() { for (int i = 1; i <= 2; ++i)" + body + "}"))
        .isEqualTo("4 GRB; 5 GRB");
    assertThat(strips(tables + "void f() { for (int i = 0; i < 3; i++) g();" + body + "}"))
        .isEqualTo("- GRB");
    assertThat(strips(tables + "void f() { for (int i = 0; i < fitted(); i++)" + body + "}"))
        .isEqualTo("- GRB");
  }

  @Test
  void followsTheCallsOfAFunctionOrAConstructor() {
    assertThat(
            strips(
                "template <int P> void add(int n = 2) { FastLED.addLeds<NEOPIXEL, P>(a, n); }\nvoid setup() { add<1>(5); add<2>(); }"))
        .isEqualTo("5 GRB; 2 GRB");
    assertThat(
            strips(
                "class Ring { Adafruit_NeoPixel s; Ring(int n, int p) : s(n, p) {} };\nRing a(12, 1), b(24, 2);"))
        .isEqualTo("12 GRB; 24 GRB");
  }

  @Test
  void doesNotFollowACallThatMayBeAnothers() {
    String call = "FastLED.addLeds<NEOPIXEL, 1>(a, n); }\n";
    assertThat(strips("void L::begin(int n) { " + call + "void setup() { Serial.begin(9600); }"))
        .isEqualTo("- GRB");
    assertThat(strips("void go(int n) { n += 1; " + call + "void setup() { go(4); }"))
        .isEqualTo("- GRB");
  }

  @Test
  void namesOfTheProgramsOwnDoNotHideAStrip() {
    assertThat(
            strips(
                "enum class Mode { HSV, RGB };\nvoid f() { FastLED.addLeds<WS2812B, 2, RGB>(a, 5); }"))
        .isEqualTo("5 RGB");
    assertThat(strips("using Strip = Adafruit_NeoPixel;\nStrip s(5, 2);")).isEqualTo("5 GRB");
  }

  @Test
  void halfAChoiceLeavesTheOrderOpen() {
    assertThat(strips("Adafruit_NeoPixel s(5, 2, white ? NEO_GRBW);")).isEqualTo("5 -");
  }

  @Test
  void aPinThatIsSetUpTwiceIsOneOutput() {
    assertThat(
            strips(
                "void f() { if (x) FastLED.addLeds<WS2812B, 2, GRB>(a, 5); else FastLED.addLeds<WS2812B, 2, RGB>(a, 5); }"))
        .isEqualTo("5 -");
    assertThat(
            strips(
                "Adafruit_NeoPixel s(1, D4);\nvoid f() { s = Adafruit_NeoPixel(stored(), D4); }"))
        .isEqualTo("- GRB");
    assertThat(strips("Adafruit_NeoPixel a(1, left.pin), b(2, right.pin);"))
        .isEqualTo("1 GRB; 2 GRB");
  }

  @Test
  void oneSettingCanServeSeveralStrips() {
    assertThat(strips("void f() { FastLED.addLeds<WS2811_PORTA, 2, GRB>(a, 9); }"))
        .isEqualTo("9 GRB; 9 GRB");
    assertThat(
            strips(
                "void f() { led_strip_config_t c = {.max_leds = 3}; led_strip_new_rmt_device(&c, &r, &a); c.strip_gpio_num = 2; led_strip_new_rmt_device(&c, &r, &b); }"))
        .isEqualTo("3 GRB; 3 GRB");
  }

  @Test
  void keepsAPisChannelsApart() {
    assertThat(strips("ws2811_t s;\nvoid f() { s.channel[0].count = 9; s.channel[1].count = 0; }"))
        .isEqualTo("9 RGB");
    assertThat(
            strips(
                "ws2811_t s;\nvoid f() { ws2811_channel_t c = {.count = 4}; s.channel[1] = c; }"))
        .isEqualTo("4 RGB");
  }

  @Test
  void findsPythonsStripsUnderOtherNames() {
    assertThat(strips("from neopixel import NeoPixel as Np\ns = Np(p, 5)\n")).isEqualTo("5 GRB");
    assertThat(
            strips(
                "from rpi_ws281x import *\nclass S(PixelStrip):\n  def __init__(self):\n    super().__init__(7, 18)\n"))
        .isEqualTo("7 GRB");
    assertThat(strips("import board, neopixel\ns = neopixel.NeoPixel(board.D1, 3, **more)\n"))
        .isEqualTo("3 -");
  }
}
