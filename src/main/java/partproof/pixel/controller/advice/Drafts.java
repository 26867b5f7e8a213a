package partproof.pixel.controller.advice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.pixel.controller.Pulse;
import partproof.pixel.controller.Timings;
import partproof.pixel.controller.esphome.EsphomeDrafts;
import partproof.pixel.controller.sketch.AdafruitNeoPixel;
import partproof.pixel.controller.sketch.FastLed;
import partproof.pixel.controller.wled.WledChip;
import partproof.pixel.controller.wled.WledType;
import partproof.pixel.controller.zephyr.ZephyrDrafts;

/** The settings that each firmware offers on the aim's chips. The plainest come first. */
final class Drafts {
  private static final Map<String, Function<TargetSignal, Stream<Draft>>> BY_FIRMWARE =
      new LinkedHashMap<>();

  static {
    BY_FIRMWARE.put("esphome", EsphomeDrafts::of);
    BY_FIRMWARE.put("fastled", Drafts::fastLed);
    BY_FIRMWARE.put("wled", Drafts::wled);
    BY_FIRMWARE.put("zephyr", ZephyrDrafts::of);
    BY_FIRMWARE.put("qmk", Drafts::qmk);
    BY_FIRMWARE.put("adafruit", Drafts::adafruit);
    BY_FIRMWARE.put("micropython", Drafts::microPython);
    BY_FIRMWARE.put("circuitpython", Drafts::circuitPython);
    BY_FIRMWARE.put("klipper", Drafts::klipper);
    BY_FIRMWARE.put("esp-idf", Drafts::espIdf);
    BY_FIRMWARE.put("rpi_ws281x", Drafts::rpi);
    BY_FIRMWARE.put("neopixelbus", Drafts::neoPixelBus);
  }

  private Drafts() {}

  static List<String> firmwares() {
    return List.copyOf(BY_FIRMWARE.keySet());
  }

  static Stream<Draft> of(String firmware, TargetSignal aim) {
    return BY_FIRMWARE.getOrDefault(firmware, any -> Stream.empty()).apply(aim);
  }

  private static Stream<Draft> fastLed(TargetSignal aim) {
    long zero = aim.on(Pulse.T0H, 25);
    long one = aim.on(Pulse.T1H, 25);
    List<String> own =
        List.of(
            "FASTLED_WS2812_T1 " + zero,
            "FASTLED_WS2812_T2 " + (one - zero),
            "FASTLED_WS2812_T3 " + (aim.period(25) - one));
    Draft timed = addLeds(aim, "WS2812B", "#define " + String.join("\n#define ", own) + "\n");
    String note = "// The chipset is named for its timing, whatever the part is called.\n";
    return Stream.concat(
        Timings.profiles(FastLed.LIBRARY).stream().map(chipset -> addLeds(aim, chipset, note)),
        Stream.of(
            timed.by(timed.change() + ", and before FastLED.h define " + String.join(", ", own))));
  }

  /** The order is always named, since leaving NEOPIXEL would change it. */
  private static Draft addLeds(TargetSignal aim, String chipset, String head) {
    String white =
        aim.hasWhite()
            ? ".setRgbw(Rgbw(kRGBWDefaultColorTemp, kRGBWExactColors, W"
                + aim.order().indexOf('W')
                + "))"
            : "";
    return Draft.of(
            "%s#include <FastLED.h>\n\nCRGB leds[%d];\n\nvoid setup() {\n  FastLED.addLeds<%s, 5, %s>(leds, %d)%s;\n}\n\nvoid loop() {\n  FastLED.show();\n  delay(%d); // Long enough for the frame and its reset.\n}\n",
            head, aim.pixels(), chipset, aim.colours(), aim.pixels(), white, aim.frameMillis())
        .assuming("esp32idf5", "3.10.3")
        .by("use addLeds<" + chipset + ", PIN, " + aim.colours() + ">");
  }

  /** Only for {@code suggest}: in a file, an output's place decides its driver. */
  private static Stream<Draft> wled(TargetSignal aim) {
    List<Draft> drafts = new ArrayList<>();
    for (WledType type : WledType.upright()) {
      // On an ESP8266 GPIO4 is bit-banged, which gives other times than GPIO2's UART.
      Stream.of(
              bus(aim, type, WledChip.ESP32, "16", 4),
              bus(aim, type, WledChip.ESP32, "0.15.0", 4),
              bus(aim, type, WledChip.ESP8266, "16", 2),
              bus(aim, type, WledChip.ESP8266, "16", 4))
          .flatMap(each -> each)
          .forEach(drafts::add);
    }
    return drafts.stream().filter(draft -> aim.suits(draft.chip()));
  }

  private static Stream<Draft> bus(
      TargetSignal aim, WledType type, WledChip chip, String version, int pin) {
    return type.orderFor(aim.order(), chip, pin).stream()
        .mapToObj(
            order ->
                Draft.of(
                        "{\"hw\": {\"led\": {\"ins\": [\n  {\"start\": 0, \"len\": %d, \"pin\": [%d], \"type\": %d, \"order\": %d}\n]}}}\n",
                        aim.pixels(), pin, type.code(), order)
                    .assuming(chip.label(), version));
  }

  private static Stream<Draft> qmk(TargetSignal aim) {
    List<String> times =
        List.of(
            "WS2812_TIMING " + aim.period(50),
            "WS2812_T0H " + aim.on(Pulse.T0H, 50),
            "WS2812_T1H " + aim.on(Pulse.T1H, 50),
            "WS2812_TRST_US " + aim.resetMicros());
    String change = "define " + String.join(", ", times) + " in config.h";
    boolean sendable = Set.of("GRB", "RGB", "BGR").contains(aim.colours());
    // The same macros serve every chip, so a file that could be for several gets them too.
    return Stream.of("rp2040", "avr16", "avr8", "arm")
        .filter(chip -> sendable && (aim.suits(chip) || aim.chips().size() > 1))
        .map(
            chip -> {
              String driver = chip.equals("rp2040") ? "vendor" : "bitbang";
              return Draft.of(
                      "// config.h; the driver is \"%s\"\n#define %s\n#define WS2812_BYTE_ORDER WS2812_BYTE_ORDER_%s\n%s",
                      driver,
                      String.join("\n#define ", times),
                      aim.colours(),
                      aim.hasWhite() ? "#define WS2812_RGBW\n" : "")
                  .assuming(chip, "")
                  .by(change)
                  .onlyFor(chip.equals("rp2040") ? "QMK vendor.*" : "QMK (?:bit|pwm).*")
                  .orElse("change ws2812.driver to \"" + driver + "\", and " + change);
            });
  }

  private static Stream<Draft> adafruit(TargetSignal aim) {
    Stream<String> chips =
        aim.chips().isEmpty() ? Timings.chips(AdafruitNeoPixel.LIBRARY, "").stream() : Stream.of();
    return Stream.concat(Stream.of(""), chips)
        .flatMap(
            chip ->
                Timings.profiles(AdafruitNeoPixel.LIBRARY).stream()
                    .map(
                        speed ->
                            Draft.of(
                                    "#include <Adafruit_NeoPixel.h>\n\nAdafruit_NeoPixel strip(%d, 5, NEO_%s + %s);\n",
                                    aim.pixels(), aim.order(), speed)
                                .assuming(chip, "")
                                .by("use " + speed + " in the strip's type")
                                .onlyFor("(?!.*ZeroDMA).*")));
  }

  /** Where R, G, B and W stand in an order, as in "1, 0, 2, 3". */
  static String places(String order) {
    return "RGBW"
        .chars()
        .mapToObj(colour -> String.valueOf(order.indexOf(colour) < 0 ? 3 : order.indexOf(colour)))
        .collect(Collectors.joining(", "));
  }

  private static Stream<Draft> microPython(TargetSignal aim) {
    String order =
        aim.order().startsWith("GRB")
            ? ""
            : "neopixel.NeoPixel.ORDER = (" + places(aim.order()) + ")\n";
    String timing =
        Pulse.OF_BITS.stream()
            .map(pulse -> String.valueOf(aim.on(pulse, 25)))
            .collect(Collectors.joining(", ", "timing=(", ")"));
    return Stream.of(
        Draft.of(
                "import machine\nimport neopixel\nimport time\n\n%sstrip = neopixel.NeoPixel(machine.Pin(4), %d, bpp=%d, %s)\n\n\ndef show():\n    strip.write()\n    time.sleep_us(%d)\n",
                order, aim.pixels(), aim.order().length(), timing, aim.resetMicros())
            .by("give " + timing)
            .onlyFor("MicroPython.*"));
  }

  private static Stream<Draft> circuitPython(TargetSignal aim) {
    return Stream.of(
        Draft.of(
                "import board\nimport neopixel\n\npixels = neopixel.NeoPixel(board.%s, %d, pixel_order=\"%s\")\n",
                aim.suits("rp2040") ? "GP0" : aim.suits("pi") ? "D18" : "D5",
                aim.pixels(),
                aim.order())
            .assuming("rp2040", "")
            .by("keep the settings"));
  }

  private static Stream<Draft> klipper(TargetSignal aim) {
    Draft draft =
        Draft.of(
                "[neopixel strip]\npin: %s\nchain_count: %d\ncolor_order: %s\n",
                aim.isOn("rp2040") ? "gpio4" : "PB0", aim.pixels(), aim.order())
            .by("flash the board again");
    return Stream.of(draft, draft.assuming("", "2025.11"));
  }

  private static Stream<Draft> espIdf(TargetSignal aim) {
    String code =
        "#include \"led_strip.h\"\n\nled_strip_config_t strip_config = {\n    .strip_gpio_num = 4,\n    .max_leds = %d,\n    .led_model = LED_MODEL_%s,\n    .color_component_format = LED_STRIP_COLOR_COMPONENT_FMT_%s,\n};\n";
    return Stream.of("WS2812", "SK6812", "WS2811", "WS2816")
        .filter(model -> Set.of("GRB", "RGB", "GRBW", "RGBW").contains(aim.order()))
        .map(
            model -> {
              String change =
                  "set .led_model = LED_MODEL_"
                      + model
                      + " at a resolution_hz of 10 MHz"
                      + (model.matches("WS281[16]") ? " (in led_strip 3.0.3)" : "");
              return Draft.of(code, aim.pixels(), model, aim.order())
                  .assuming("", "3.0.3")
                  .by(change)
                  .onlyFor("(?!.*SPI).*")
                  .orElse("make the strip with led_strip_new_rmt_device, and " + change);
            });
  }

  private static Stream<Draft> rpi(TargetSignal aim) {
    String code =
        "from rpi_ws281x import PixelStrip, ws\n\nstrip = PixelStrip(%d, 18, freq_hz=%d, strip_type=ws.%s_STRIP_%s)\n";
    return IntStream.of(800_000, 700_000, 600_000, 500_000, 400_000)
        .filter(hertz -> !aim.hasWhite() || aim.order().endsWith("W"))
        .mapToObj(
            hertz ->
                Draft.of(
                        code,
                        aim.pixels(),
                        hertz,
                        aim.hasWhite() ? "SK6812" : "WS2811",
                        aim.order())
                    .by("set the frequency to " + hertz));
  }

  static String feature(String order) {
    return "Neo" + order.charAt(0) + order.substring(1).toLowerCase(Locale.ROOT) + "Feature";
  }

  private static Stream<Draft> neoPixelBus(TargetSignal aim) {
    List<String> drivers =
        aim.suits("esp32")
            ? List.of("Esp32Rmt0")
            : aim.suits("esp8266") ? List.of("Esp8266Uart1", "Esp8266BitBang") : List.of();
    List<Draft> drafts = new ArrayList<>();
    for (String driver : drivers) {
      boolean uart = driver.contains("Uart");
      for (String speed : List.of("Ws2812x", "400Kbps", "Apa106")) {
        String method = "Neo" + driver + speed + "Method";
        drafts.add(
            Draft.of(
                    "#include <NeoPixelBus.h>\n\nNeoPixelBus<%s, %s> strip(%d, %d);\n",
                    feature(aim.order()), method, aim.pixels(), uart ? 2 : 4)
                .assuming(aim.suits("esp32") ? "esp32" : "esp8266", "")
                .by("use the method " + method + (uart ? ", which sends on GPIO2" : ""))
                .onlyFor(".*(?i:esp)\\d.*"));
      }
    }
    return aim.order().matches("GRBW?|RGBW?|BRG|RBG|BGR") ? drafts.stream() : Stream.empty();
  }
}
