package partproof.pixel.controller;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A user's file, and how they would edit it by the words of a fix.
 *
 * @param options as "name=value"
 */
public record Setup(String text, List<String> options, BiFunction<String, String, String> edit) {
  private static final String TIMES = " bit0_high bit0_low bit1_high bit1_low";

  /** The keys of each platform, by its light.py. */
  private static final Map<String, String> ESPHOME_KEYS =
      Map.of(
          "esp32_rmt_led_strip",
          "chipset rgb_order is_rgbw is_wrgb reset_low" + TIMES,
          "rp2040_pio_led_strip",
          "chipset rgb_order is_rgbw pio" + TIMES,
          "neopixelbus",
          "type variant method",
          "fastled_clockless",
          "chipset rgb_order");

  public Setup following(String fix) {
    List<String> changed = new ArrayList<>(options);
    for (MatchResult version : all("ith version ([\\d.]+),", fix)) {
      changed.removeIf(option -> option.startsWith("library-version"));
      changed.add("library-version=" + version.group(1));
    }
    return new Setup(edit.apply(text, fix), changed, edit);
  }

  @Override
  public String toString() {
    return options + "\n" + text;
  }

  public static List<Setup> everyKind() {
    List<Setup> all = new ArrayList<>();
    for (String chip : List.of("esp32:\n  board: esp32dev", "esp32:\n  variant: esp32c3")) {
      all.add(esphome(chip, "esp32_rmt_led_strip", "chipset: WS2812", "rgb_order: GRB"));
      all.add(esphome(chip, "neopixelbus", "variant: WS2812"));
      all.add(esphome(chip, "fastled_clockless", "chipset: WS2812B", "rgb_order: GRB"));
    }
    all.add(esphome("esp8266:", "neopixelbus", "variant: WS2812"));
    all.add(esphome("esp8266:", "neopixelbus", "variant: 400KBPS", "method: bit_bang"));
    all.add(
        esphome(
            "esp8266:\n  framework:\n    version: 2.7.4", "fastled_clockless", "chipset: WS2811"));
    all.add(
        esphome("rp2040:", "rp2040_pio_led_strip", "pio: 0", "chipset: WS2812B", "rgb_order: GRB"));
    for (String chip : List.of("esp8266", "esp32", "esp32s3", "esp32c3")) {
      for (String version : List.of("0.14", "0.15.1", "16")) {
        all.add(
            replacing(
                "{\"hw\": {\"led\": {\"ins\": [{\"len\": 9, \"pin\": [4], \"type\": 22, \"order\": 0, \"drv\": 1}]}}}",
                List.of("chip=" + chip, "library-version=" + version),
                "\"pin\": \\[\\d+]",
                "\"type\": \\d+",
                "\"order\": \\d+",
                "\"drv\": \\d"));
      }
    }
    for (String chip : List.of("avr16", "esp8266", "esp32", "rp2040", "nrf52")) {
      all.add(fastLed("chip=" + chip));
      all.add(fastLed("chip=" + chip, "library-version=3.6"));
      all.add(
          replacing(
              "#include <Adafruit_NeoPixel.h>\nAdafruit_NeoPixel strip(9, 5, NEO_GRB + NEO_KHZ400);",
              List.of("chip=" + chip),
              "NEO_[RGB]{3}\\b",
              "NEO_KHZ\\d+"));
    }
    for (String chip : List.of("avr16", "rp2040", "arm")) {
      all.add(
          replacing(
              "#define WS2812_DI_PIN B1\n#define RGBLIGHT_LED_COUNT 9\n#define WS2812_TIMING 1250\n#define WS2812_T0H 450\n#define WS2812_T1H 900\n#define WS2812_TRST_US 60\n#define WS2812_BYTE_ORDER WS2812_BYTE_ORDER_GRB\n",
              List.of("chip=" + chip),
              "WS2812_TIMING \\d+",
              "WS2812_T0H \\d+",
              "WS2812_T1H \\d+",
              "WS2812_TRST_US \\d+",
              "WS2812_BYTE_ORDER_\\w+"));
    }
    String spi =
        "led: ws2812@0 { compatible = \"worldsemi,ws2812-spi\"; spi-max-frequency = <4000000>; spi-zero-frame = <0x60>; spi-one-frame = <0x70>; %s };";
    all.add(zephyr(spi));
    all.add(zephyr("compatible = \"nordic,nrf-spim\"; " + spi));
    all.add(
        zephyr(
            "led: ws2812@0 { compatible = \"worldsemi,ws2812-i2s\"; lrck-period = <10>; nibble-zero = <0x08>; nibble-one = <0x0E>; %s };"));
    all.add(
        zephyr(
            "pio { compatible = \"worldsemi,ws2812-rpi_pico-pio\"; bit-waveform = <3>, <3>, <4>; led: ws2812 { frequency = <800000>; %s }; };"));
    all.add(
        replacing(
            "import machine, neopixel\nneopixel.NeoPixel.ORDER = (1, 0, 2, 3)\nn = neopixel.NeoPixel(machine.Pin(4), 9, timing=(400, 850, 800, 450))\n",
            List.of(),
            "timing=\\(.*?\\)",
            "ORDER = \\(.*?\\)"));
    all.add(
        replacing(
            "import board, neopixel\np = neopixel.NeoPixel(board.GP0, 9, pixel_order=\"GRB\")\n",
            List.of(),
            "pixel_order=\"\\w+\""));
    all.add(
        replacing(
            "[neopixel n]\npin: PB0\ncolor_order: GRB\n",
            List.of("library-version=0.13"),
            "color_order: \\w+"));
    all.add(
        replacing(
            "#include \"led_strip.h\"\nled_strip_config_t c = {.max_leds = 9, .led_model = LED_MODEL_WS2812, .color_component_format = LED_STRIP_COLOR_COMPONENT_FMT_GRB};",
            List.of(),
            "LED_MODEL_\\w+",
            "_FMT_\\w+"));
    all.add(
        replacing(
            "from rpi_ws281x import PixelStrip, ws\ns = PixelStrip(9, 18, freq_hz=800000, strip_type=ws.WS2811_STRIP_GRB)\n",
            List.of("chip=pi4"),
            "\\d00000",
            "WS2811_STRIP_\\w+"));
    for (String method : List.of("Esp32I2s1Ws2812x", "Esp8266BitBang800Kbps")) {
      all.add(
          replacing(
              "#include <NeoPixelBus.h>\nNeoPixelBus<NeoGrbFeature, Neo"
                  + method
                  + "Method> s(9, 2);",
              List.of("library-version=2.8.1"),
              "NeoEsp\\w+Method",
              "Neo[RGB]\\w\\wFeature"));
    }
    return all;
  }

  /** Each pattern finds a setting both in the fix and in the file. */
  private static Setup replacing(String text, List<String> options, String... settings) {
    return new Setup(text, options, (old, fix) -> replace(old, fix, settings));
  }

  private static String replace(String text, String fix, String... settings) {
    String changed = text;
    for (String setting : settings) {
      for (MatchResult wanted : all(setting, fix)) {
        changed = changed.replaceFirst(setting, wanted.group());
      }
    }
    return changed;
  }

  private static Setup zephyr(String node) {
    return replacing(
        "&bus {\n"
            + node.formatted(
                "chain-length = <9>; reset-delay = <50>; color-mapping = <LED_COLOR_ID_GREEN LED_COLOR_ID_RED LED_COLOR_ID_BLUE>;")
            + "\n};",
        List.of(),
        Stream.of(
                "spi-max-frequency",
                "spi-zero-frame",
                "spi-one-frame",
                "lrck-period",
                "nibble-zero",
                "nibble-one",
                "(?<!-)frequency",
                "reset-delay",
                "color-mapping",
                "bit-waveform")
            .map(property -> property + " = <[^>]*>(?:, <\\d+>)*")
            .toArray(String[]::new));
  }

  private static Setup fastLed(String... options) {
    return new Setup(
        "#include <FastLED.h>\nCRGB leds[9];\nvoid setup() { FastLED.addLeds<WS2812B, PIN, GRB>(leds, 9); }\nvoid loop() { FastLED.show(); delayMicroseconds(0); }\n",
        List.of(options),
        (old, fix) -> {
          String text = replace(old, fix, "addLeds<.*?>");
          for (MatchResult order : all("Give (\\w+) as the third", fix)) {
            text = text.replace("GRB>", order.group(1) + ">");
          }
          for (MatchResult wait : all("Wait (\\d+) µs", fix)) {
            text = text.replace("(0)", "(" + wait.group(1) + ")");
          }
          for (MatchResult macro : all("FASTLED_WS2812_T\\d \\d+", fix)) {
            text = "#define " + macro.group() + "\n" + text;
          }
          return text;
        });
  }

  private static Setup esphome(String chip, String platform, String... keys) {
    String head = chip + "\nlight:\n  - num_leds: 9\n";
    String light = "pin: GPIO4\nplatform: " + platform + "\n" + String.join("\n", keys);
    return new Setup(
        head + light.indent(4),
        List.of(),
        (old, fix) -> {
          Map<String, String> now = pairs(old.substring(head.length()));
          if (fix.contains("hange to platform")) {
            now.keySet().retainAll(Set.of("pin"));
          }
          if (fix.contains("leave out chipset")) {
            now.remove("chipset");
          }
          now.putAll(pairs(fix));
          String chosen = now.get("platform");
          assertThat(now.keySet())
              .isSubsetOf(("pin platform " + ESPHOME_KEYS.get(chosen)).split(" "));
          assertThat(chosen)
              .matches(chip.substring(0, chip.indexOf(':')) + "_.*|neopixelbus|fastled_clockless");
          return head
              + now.entrySet().stream()
                  .map(key -> "    " + key.getKey() + ": " + key.getValue() + "\n")
                  .collect(Collectors.joining());
        });
  }

  private static Map<String, String> pairs(String text) {
    Map<String, String> pairs = new LinkedHashMap<>();
    all("(\\w+): (\\w+(?:\\.\\w+)?)", text).forEach(at -> pairs.put(at.group(1), at.group(2)));
    return pairs;
  }

  private static List<MatchResult> all(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().toList();
  }
}
