package partproof.pixel.controller.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static partproof.pixel.controller.Checks.files;
import static partproof.pixel.controller.Checks.outputs;
import static partproof.pixel.controller.Checks.text;

import java.util.List;
import org.junit.jupiter.api.Test;
import partproof.pixel.controller.Checks;
import partproof.report.Report;

class ConfigReadersTest {
  private static List<String> read(String config, String... options) {
    return outputs(text(config, null, options));
  }

  @Test
  void readsEsphomesFourPlatforms() {
    assertThat(
            read(
                """
        substitutions: {count: "12"}
        esp32: {board: esp32dev}
        wifi: {password: !secret wifi}
        light:
          - {platform: esp32_rmt_led_strip, num_leds: $count, rgb_order: GRB, chipset: ws2812, is_wrgb: true, reset_low: 300us}
          - {platform: binary}
          - {platform: rp2040_pio_led_strip, num_leds: 2, rgb_order: RGB, chipset: WS2812B}
          - {platform: neopixelbus, num_leds: 3, variant: SK6812, type: GRBW}
          - {platform: fastled_clockless, num_leds: 4, chipset: WS2811}
        """))
        .containsExactly(
            "12 WGRB 32 400/1000/1000/400 50000",
            "2 RGB 24 400/852/800/452 -",
            "3 GRBW 32 312.5/937.5/937.5/312.5 80000",
            "4 RGB 24 -/-/-/- -");
  }

  @Test
  void readsAnEsphomeKeyWithANoBreakSpace() {
    String light =
        "esp32: {board: esp32dev}\nlight:\n- {platform: esp32_rmt_led_strip, num_leds\u00A0: 7, rgb_order: GRB, chipset: ws2812}";
    assertThat(read(light)).singleElement().asString().startsWith("7 GRB");
  }

  @Test
  void followsEsphomesLocalPackages() {
    Report report =
        files(
            null,
            List.of(),
            "lamp.yaml",
            "esphome: {name: a}\nsubstitutions: {n: '7'}\npackages:\n  led: !include parts/led.yaml\n",
            "parts/led.yaml",
            "light:\n  - platform: esp32_rmt_led_strip\n    num_leds: ${n}\n    rgb_order: GRB\n    bit0_high: 0.31us\n    bit0_low: 900 ns\n    bit1_high: 800ns\n    bit1_low: 450ns\n");
    assertThat(outputs(report)).containsExactly("7 GRB 24 300/900/800/450 50000");
  }

  @Test
  void readsZephyr() {
    assertThat(
            read(
                """
        #define ONE 0x70
        &spi1 { strip: ws2812@0 {
          compatible = "worldsemi,ws2812-spi";
          spi-max-frequency = <4000000>; spi-one-frame = <ONE>; spi-zero-frame = <0x40>;
          chain-length = <10>;
          color-mapping = <LED_COLOR_ID_GREEN
                           LED_COLOR_ID_RED LED_COLOR_ID_BLUE>;
        }; };
        &strip { chain-length = <(2 * 3)>; };
        """))
        .containsExactly("6 GRB 24 250/1750/750/1250 8000");
  }

  @Test
  void readsQmkWithItsHeader() {
    Report report =
        files(
            null,
            List.of(),
            "keyboard.json",
            "{\"usb\": {\"vid\": \"0xFEED\"}, \"processor\": \"RP2040\", \"ws2812\": {\"driver\": \"vendor\"}, \"rgblight\": {\"split_count\": [5, 6]}}",
            "config.h",
            "#define WS2812_T0H 320\n#define WS2812_BYTE_ORDER WS2812_BYTE_ORDER_RGB\n");
    assertThat(outputs(report))
        .containsExactly("5 RGB 24 300/900/900/350 280000", "6 RGB 24 300/900/900/350 280000");
  }

  @Test
  void readsKlipper() {
    assertThat(
            read(
                "[neopixel a]\npin: PA1\nchain_count: 2 ; two\ncolor_order: GRB, GRBW\n#[neopixel b]\n[neopixel c]\npin: PA2\n",
                "library-version=0.12.0"))
        .containsExactly("2 - - 200/1050/650/600 50000", "1 GRB 24 200/1050/650/600 50000");
  }

  @Test
  void readsPython() {
    assertThat(
            read(
                "import machine, neopixel\nN = 4 * 2\nnp = neopixel.NeoPixel(machine.Pin(4), N, bpp=4)\n"))
        .containsExactly("8 GRBW 32 400/850/800/450 -");
    assertThat(
            read(
                "import board\nimport neopixel\nORDER = neopixel.RGB\np = neopixel.NeoPixel(board.GP0, 3, pixel_order=ORDER)\n",
                "chip=rp2040"))
        .containsExactly("3 RGB 24 312.5/937.5/703/547 300000");
  }

  @Test
  void takesPlainNumbers() {
    assertThat(
            outputs(
                files(
                    null,
                    List.of(
                        "spi-clock=6.4",
                        "spi-zero=0xC0",
                        "spi-one=11111000",
                        "reset=0.3 ms",
                        "order=grb",
                        "pixels=9"))))
        .containsExactly("9 GRB 24 312.5/937.5/781.2/468.8 300000");
  }

  @Test
  void saysWhenThereIsNoOutputAndListsTheKindsThatItReads() {
    assertThat(
            Checks.finding(text("[printer]\nkinematics: corexy\n", null), "controller.outputs")
                .message()
                .keys())
        .contains("controller:controller_check.file_no_single_wire");
    assertThatThrownBy(() -> read("Dear supplier,"))
        .hasMessageContainingAll("WLED", "ESPHome", "Klipper", "QMK", "Zephyr", "FastLED");
  }
}
