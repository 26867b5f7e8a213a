package partproof.pixel.controller;

import static org.assertj.core.api.Assertions.assertThat;
import static partproof.pixel.controller.Checks.files;
import static partproof.pixel.controller.Checks.finding;
import static partproof.pixel.controller.Checks.outputs;
import static partproof.pixel.controller.Checks.strips;
import static partproof.pixel.controller.Checks.text;

import java.util.List;
import org.junit.jupiter.api.Test;
import partproof.json.Json;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Report;
import partproof.report.Verdict;

/** What rests on a file, a chip or a condition that is not known. */
class OpenQuestionsTest {
  private static final String PYTHON = "import neopixel\n%s\ns = neopixel.NeoPixel(p, n)\n";

  private static String withSettings(String main, String settings) {
    return strips(
        files(null, List.of(), "main.py", PYTHON.formatted(main), "settings.py", settings));
  }

  @Test
  void aStarImportMayRebindAName() {
    String star = "n = 8\nfrom settings import *";
    assertThat(withSettings(star, "other = 1")).isEqualTo("8 GRB");
    assertThat(withSettings(star, "if big:\n  n = 9")).isEqualTo("- GRB");
    assertThat(withSettings(star, "from mine import *")).isEqualTo("- GRB");
    assertThat(withSettings("from settings import *", "from mine import *\nn = 9"))
        .isEqualTo("9 GRB");
    assertThat(strips(PYTHON.formatted("try:\n  from mine import *\nexcept OSError:\n  n = 8")))
        .isEqualTo("- GRB");
  }

  private static Report withExtraConfigs(String names, String... options) {
    return files(
        null,
        List.of(options),
        "src/main.cpp",
        """
        #ifndef GUARD
        #define GUARD
        #define FIXED 4
        #endif
        #ifndef N
        #define N 1
        #endif
        Adafruit_NeoPixel a(N, 1), b(FIXED, 2);
        """,
        "platformio.ini",
        "[platformio]\nextra_configs = " + names + "\n[env:a]\n",
        "boards/a.ini",
        "[env:a]\nbuild_flags = -DN=7\n");
  }

  @Test
  void aMissingBuildFileMayDefineAnyMacro() {
    Report report = withExtraConfigs("mine.ini");
    assertThat(strips(report)).isEqualTo("- GRB; 4 GRB");
    assertThat(finding(report, "controller.includes").message().text()).contains("mine.ini");
    assertThat(strips(withExtraConfigs("boards/a.ini, mine.ini"))).isEqualTo("- GRB; 4 GRB");
    assertThat(strips(withExtraConfigs("mine.ini", "define=N=3"))).isEqualTo("3 GRB; 4 GRB");
    assertThat(strips(withExtraConfigs("boards/*.ini"))).isEqualTo("7 GRB; 4 GRB");
  }

  @Test
  void anOverrideOfAClockedStripIsNoOutput() {
    assertThat(strips("&apa102 { chain-length = <3>; };")).isEmpty();
    assertThat(strips("&led_strip { chain-length = <3>; };")).isEqualTo("3 -");
  }

  @Test
  void neoPixelBusHasNoTimesOnANewerEsp32() {
    String light = "light:\n- {platform: neopixelbus, variant: ws2812, pin: 3, num_leds: 3}\n";
    List<String> open = List.of("3 GRB 24 -/-/-/- -");
    assertThat(outputs(text("esp32: {board: esp32-c6-devkitc-1}\n" + light, null))).isEqualTo(open);
    assertThat(outputs(text(light, null, "chip=esp32c6"))).isEqualTo(open);
    assertThat(outputs(text(light, null, "chip=esp32c3"))).isNotEqualTo(open);
  }

  @Test
  void saysWhichOutputsMayNotBeSetUp() {
    String sketch =
        "Adafruit_NeoPixel a(1, 9);\nvoid f() { for (int i = 0; i < 2; i++) { %s s[i] = new Adafruit_NeoPixel(4, i); } }";
    for (String condition : List.of("if (i >= fitted()) break;", "if (i == chosen)")) {
      Finding open = finding(text(sketch.formatted(condition), null), "controller.outputs");
      assertThat(open.subject()).isEqualTo("outputs 2, 3");
      assertThat(open.verdict()).isEqualTo(Verdict.WARN);
    }
    assertThat(text(sketch.formatted(""), null).findings())
        .noneMatch(finding -> finding.rule().equals("controller.outputs"));
  }

  @Test
  void anUnknownNamesTheOptionThatSettlesIt() {
    String sketch = "void setup() { FastLED.addLeds<WS2812B, 5, GRB>(leds, count()); }";
    Part part = Checks.part("A", "timing.reset=280000//", "electrical.channel_current=/12/");
    Report report = Checks.text(sketch, part, "library-version=3.10.3");
    assertThat(finding(report, "timing.reset").missing())
        .isEqualTo(new Missing(Missing.Kind.OPTION, "chip"));
    assertThat(finding(report, "controller.current").missing())
        .isEqualTo(new Missing(Missing.Kind.OPTION, "pixels"));
    assertThat(finding(report, "timing.t0h").missing())
        .extracting(Missing::kind, Missing::name)
        .containsExactly(Missing.Kind.VALUE, "timing.t0h");
    assertThat(Json.tree(ControllerRead.of(report))).isEqualTo(report.read());
  }
}
