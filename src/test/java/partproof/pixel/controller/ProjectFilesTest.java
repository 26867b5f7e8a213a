package partproof.pixel.controller;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static partproof.pixel.controller.Checks.files;
import static partproof.pixel.controller.Checks.finding;
import static partproof.pixel.controller.Checks.outputs;
import static partproof.pixel.controller.Checks.strips;
import static partproof.pixel.controller.Checks.text;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import partproof.report.Missing;

/** Settings that lie in the build's files, in a parent's, or in another block of the same file. */
class ProjectFilesTest {
  private static final String SKETCH =
      "#ifndef N\n#define N 1\n#endif\nAdafruit_NeoPixel s(N, 2);\n";

  private static List<String> read(String... files) {
    return outputs(files(null, List.of(), files));
  }

  @Test
  void takesChipAndMacrosFromPlatformio() {
    String ini =
        """
        [platformio]
        default_envs = lamp
        [common]
        flags = -D N=42 ; -DN=7
        [env]
        platform = espressif8266@4
        [env:lamp]
        build_flags =
          ${common.flags}
        [env:other]
        build_flags = -DN=9
        """;
    assertThat(read("src/main.cpp", SKETCH, "platformio.ini", ini))
        .containsExactly("42 GRB 24 400/850/800/450 300000");
    assertThat(
            read("src/main.cpp", SKETCH, "platformio.ini", ini.replace("default_envs", "x")).get(0))
        .startsWith("- GRB");
  }

  @Test
  void anSdkconfigChoosesTheBackEnd() {
    String code =
        """
        led_strip_config_t c = {.max_leds = CONFIG_N};
        #if CONFIG_USE_RMT
        int e = led_strip_new_rmt_device(&c, &r, &s);
        #elif CONFIG_USE_SPI
        int e = led_strip_new_spi_device(&c, &r, &s);
        #endif
        """;
    assertThat(read("a.c", code)).containsExactly("- GRB 24 -/-/-/- -");
    assertThat(read("main/a.c", code, "sdkconfig", "CONFIG_N=6\nCONFIG_USE_SPI=y\n"))
        .containsExactly("6 GRB 24 400/800/800/400 -");
  }

  @Test
  void aResolutionThatNoClockHasCannotPass() {
    String code =
        "led_strip_config_t c = {.max_leds = 1}; led_strip_rmt_config_t r = {.resolution_hz = 1e308};";
    assertThat(
            finding(text(code, Checks.part("A", "timing.t0h=200//400")), "timing.t0h")
                .missing()
                .kind())
        .isEqualTo(Missing.Kind.MEASUREMENT);
  }

  @Test
  void namesTheMacroThatWouldBringAnOutput() {
    String sketch = "#ifdef HAS_LEDS\n" + SKETCH + "#endif\n";
    assertThat(finding(text(sketch, null), "controller.outputs").fix().text())
        .contains("HAS_LEDS", "--define");
    assertThat(strips(sketch, "define=HAS_LEDS")).isEqualTo("1 GRB");
    assertThatThrownBy(() -> strips(sketch, "define=1x")).hasMessageContaining("NAME=VALUE");
  }

  @Test
  void takesFlagsAsPlatformioPutsThemTogether() {
    assertThat(countWith("[c]\nn = 3\n[env:a]\nbuild_flags = \"-DN=${c.n}\"")).isEqualTo("3");
    assertThat(countWith("[c]\nf = -DN=4\n[env:a]\nbuild_flags = -DN=3 ${c.f}")).isEqualTo("4");
    assertThat(countWith("[env]\nbuild_flags = -DN=3\n[env:a]\nbuild_unflags = -DN=3"))
        .isEqualTo("5");
    assertThat(countWith("[env]\nbuild_flags = -DN=3\n[b]\nbuild_flags =\n[env:a]\nextends = b"))
        .isEqualTo("5");
    assertThat(countWith("[platformio]\nextra_configs = more.ini\n[env:a]")).isEqualTo("7");
    assertThat(countWith("[env:a]\nbuild_flags = -DN=${sysenv.N} ${env:a.build_flags}"))
        .isEqualTo("-");
    assertThat(
            countWith(
                IntStream.range(10, 20)
                    .mapToObj(n -> "[env:e" + n + "]\nbuild_flags = -DN=" + n + "\n")
                    .collect(Collectors.joining())))
        .isEqualTo("-");
  }

  private static String countWith(String ini) {
    String sketch =
        "#ifndef N\n#define N 5\n#endif\nvoid setup() { FastLED.addLeds<NEOPIXEL, 1>(a, N); }";
    return read(
            "src/main.cpp",
            sketch,
            "platformio.ini",
            ini,
            "more.ini",
            "[env:a]\nbuild_flags = -DN=7")
        .get(0)
        .replaceFirst(" .*", "");
  }

  @Test
  void aStripOnAChipWithNoKnownTimesIsStillThere() {
    assertThat(
            read(
                "src/main.cpp",
                "Adafruit_NeoPixel s(5, 2);",
                "platformio.ini",
                "[env:a]\nplatform = atmelsam"))
        .containsExactly("5 GRB 24 -/-/-/- -");
    assertThat(
            strips("light:\n  - platform: other_led_strip\n    num_leds: 4\n    rgb_order: RGB\n"))
        .isEqualTo("4 RGB");
  }

  @Test
  void readsZeroDmaAndNamesALibraryThatItDoesNotRead() {
    assertThat(read("a.ino", "Adafruit_NeoPixel_ZeroDMA s(5, 2, NEO_GRBW);"))
        .containsExactly("5 GRBW 32 416.7/833.3/833.3/416.7 300000");
    assertThat(
            finding(text("#include <Adafruit_NeoPXL8.h>\n", null), "controller.outputs")
                .message()
                .text())
        .contains("Adafruit_NeoPXL8.h");
  }

  @Test
  void readsAPisSettersAndNumberedTypes() {
    String code =
        """
        import _rpi_ws281x as ws
        leds = ws.new_ws2811_t()
        ws.ws2811_channel_t_count_set(unused, 0)
        ws.ws2811_channel_t_count_set(channel, 12)
        """;
    assertThat(strips(code)).isEqualTo("12 RGB");
    assertThat(strips(code + "ws.ws2811_channel_t_strip_type_set(channel, 0x18080010)\n"))
        .isEqualTo("12 GBRW");
  }

  @Test
  void aKeyboardsDriverDecidesWhatItsTimesMean() {
    assertThat(read("config.h", "#define WS2812_DI_PIN GP1\n#define WS2812_T1L 600\n"))
        .containsExactly("- GRB 24 350/900/900/600 280000");
    assertThat(
            Checks.outputs(
                text("#define WS2812_DI_PIN D3\n#define WS2812_T1H 740\n", null, "chip=avr16")))
        .containsExactly("- GRB 24 312.5/937.5/750/500 280000");
    assertThat(
            strips(
                "#ifdef RGB_MATRIX_ENABLE\n#define WS2812_TRST_US 90\n#define RGB_MATRIX_LED_COUNT 6\n#endif\n"))
        .isEqualTo("6 GRB");
    assertThat(strips("#define DIODE_DIRECTION COL2ROW\n")).isEmpty();
  }

  @Test
  void aKeyboardInheritsFromTheFoldersAbove() {
    assertThat(
            read(
                "kb/v2/keyboard.json", "{\"rgblight\": {\"led_count\": 12}}",
                "kb/info.json", "{\"processor\": \"RP2040\", \"ws2812\": {\"driver\": \"vendor\"}}",
                "kb/config.h", "#define WS2812_BYTE_ORDER WS2812_BYTE_ORDER_RGB\n"))
        .containsExactly("12 RGB 24 350/900/900/350 280000");
  }

  @Test
  void aKeyboardsFeaturesChooseItsCount() {
    String header =
        """
        #define WS2812_DI_PIN A7
        #ifdef RGBLIGHT_ENABLE
        #define RGBLED_SPLIT {3, 3}
        #endif
        #ifdef RGB_MATRIX_ENABLE
        #define RGB_MATRIX_SPLIT {20, 21}
        #endif
        """;
    assertThat(strips(header)).isEqualTo("- GRB; - GRB");
    assertThat(strips(header, "define=RGBLIGHT_ENABLE")).isEqualTo("3 GRB; 3 GRB");
    assertThat(
            read("config.h", header, "rules.mk", "RGB_MATRIX_ENABLE = yes\nWS2812_DRIVER = spi\n"))
        .containsExactly(
            "20 GRB 24 333.3/1000/1000/333.3 280000", "21 GRB 24 333.3/1000/1000/333.3 280000");
  }

  @Test
  void aHomeMadeDriverIsNotTakenForQmk() {
    assertThatThrownBy(() -> strips("#define WS2812_T0H 4\n#define WS2812_T0L 8\n"))
        .hasMessageContaining("not a controller's");
  }

  @Test
  void aLaterBlockChangesADevicetreeNode() {
    String node =
        "&spi1 { a: b: s@0 { compatible = \"worldsemi,ws2812-spi\"; chain-length = <3>; }; };\n";
    assertThat(strips(node + "&b { chain-length = <9>; };")).isEqualTo("9 -");
    assertThat(strips(node + "&spi1 { s@0 { chain-length = <8>; }; };")).isEqualTo("8 -");
    assertThat(strips(node + "&spi1 { /delete-node/ s@0; };")).isEmpty();
    assertThat(strips(node + "&b { /delete-property/ chain-length; };")).isEqualTo("- -");
  }

  @Test
  void klipperIncludesAFolder() {
    assertThat(
            read(
                "printer.cfg",
                "[include leds/*.cfg]\n[neopixel a]\n",
                "leds/b.cfg",
                "[neopixel b]\nchain_count: 4\n"))
        .hasSize(2);
  }

  @Test
  void esphomeFillsInDefaultsAndArithmetic() {
    String light = "- {platform: fastled_clockless, chipset: NEOPIXEL, num_leds: \"%s\"}\n";
    assertThat(strips("substitutions: {w: 8}\nlight:\n" + light.formatted("${w * 4}")))
        .isEqualTo("32 GRB");
    assertThat(
            strips(
                files(
                    null,
                    List.of(),
                    "a.yaml",
                    "packages:\n  a: !include l.yaml\n  b: !include {file: l.yaml, vars: {n: 5}}\n",
                    "l.yaml",
                    "defaults: {n: 9}\nlight:\n" + light.formatted("$n"))))
        .isEqualTo("9 GRB; 5 GRB");
  }

  @Test
  void circuitPythonsPinOrChipTellsItsDriver() {
    String code = "import board, neopixel\ns = neopixel.NeoPixel(board.%s, 1)\n";
    assertThat(read("a.py", code.formatted("GP0")).get(0)).contains("312.5/937.5/703/547");
    assertThat(outputs(text(code.formatted("D18"), null, "chip=pi4")).get(0)).contains("407.4");
    assertThat(
            read("a.py", "import neopixel_spi as n\ns = n.NeoPixel_SPI(spi, 2, bit1=0b11111000)\n"))
        .containsExactly("2 GRB 24 312.5/937.5/781.2/468.8 160000");
  }
}
