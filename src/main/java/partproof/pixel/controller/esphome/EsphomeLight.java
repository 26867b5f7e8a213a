package partproof.pixel.controller.esphome;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import partproof.pixel.controller.advice.Advice;
import partproof.pixel.controller.build.Chips;
import partproof.pixel.controller.build.Versions;
import partproof.pixel.controller.fastled.FastLed;
import partproof.pixel.controller.output.Candidate;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.PixelRun;
import partproof.pixel.controller.output.Pulse;
import partproof.pixel.controller.output.Timing;
import partproof.pixel.controller.output.Timings;
import partproof.pixel.controller.wled.WledDrivers;
import partproof.quantity.Amount;
import partproof.text.Message;

/**
 * One item of ESPHome's {@code light:} list.
 *
 * @param version as the user gave it: ESPHome's, or that of the library under the platform
 */
record EsphomeLight(EsphomeYaml yaml, JsonNode light, List<String> chips, String version) {
  static final String UART_PINS = "[12]|D4|D10|TX";
  static final String DMA_PINS = "3|D9|RX";

  /** The RMT block counts each time in a field of 15 bits. */
  private static final int RMT_TICKS = 1 << 15;

  private static final double RMT_STEP_NS = 25;
  private static final double PAUSE_BEFORE_FRAME_NS = 50_000;
  static final List<String> CUSTOM_TIMES =
      List.of("bit0_high", "bit0_low", "bit1_high", "bit1_low");
  private static final Set<String> CHECKED_IN_OLD_FASTLED =
      Set.of("WS2812", "WS2812B", "NEOPIXEL", "WS2811", "WS2813", "SK6812");
  private static final Map<String, String> SPEED_CLASSES =
      Map.of(
          "WS2812|800KBPS",
          "800Kbps",
          "WS2812X|WS2813",
          "Ws2812x",
          "WS2811",
          "Ws2811",
          "SK6812|LC8812",
          "Sk6812",
          "400KBPS",
          "400Kbps",
          "APA106",
          "Apa106",
          "TM1814|TM1914",
          "Tm1814",
          "TM1829",
          "Tm1829");

  /** Empty if it is not a single-wire light. */
  Optional<Output> output() {
    String chipset = upper("chipset");
    return switch (text("platform")) {
      case "esp32_rmt_led_strip" ->
          output(stripOrder(), chipset.isEmpty() ? customRmt() : preset("ESPHome RMT", chipset));
      case "rp2040_pio_led_strip" ->
          output(
              stripOrder(),
              chipset.isEmpty()
                  ? Candidate.only(custom("ESPHome PIO").unverified())
                  : preset("ESPHome PIO", chipset));
      case "neopixelbus" ->
          light.has("clock_pin")
              ? Optional.empty()
              : output(PixelRun.of(light.has("type") ? text("type") : "GRB"), neoPixelBus());
      case "fastled_clockless" ->
          output(
              PixelRun.of(
                  light.has("rgb_order")
                      ? text("rgb_order")
                      : chipset.equals("NEOPIXEL") ? "GRB" : "RGB",
                  24),
              fastLed(chipset));
      // Other chips' platforms follow the same naming. A plain spi_led_strip has a clock line.
      default ->
          text("platform").matches("(?!spi_led_strip)\\w+_led_strip")
              ? output(
                  stripOrder(),
                  Candidate.only(
                      Timing.unknown(
                          Message.of(
                              "controller.esphome:esphome_light.esphome", text("platform")))))
              : Optional.empty();
    };
  }

  boolean isClocked() {
    return text("platform").matches("fastled_spi|spi_led_strip")
        || (text("platform").equals("neopixelbus") && light.has("clock_pin"));
  }

  /** True unless the user names an earlier ESPHome. */
  boolean isFrom(String release) {
    return namesLibrary() || !Versions.isBefore(version, release);
  }

  /** ESPHome's own versions start with a year. */
  private boolean namesLibrary() {
    return Versions.isBefore(version, "2000");
  }

  private Optional<Output> output(PixelRun run, List<Candidate> candidates) {
    Optional<Integer> pixels =
        Optional.of(text("num_leds"))
            .filter(count -> count.matches("[1-9]\\d{0,6}"))
            .map(Integer::valueOf);
    boolean inverted =
        isTrue(light.path("invert")) != isTrue(light.at("/pin/inverted"))
            || upper("variant").matches("TM1(814|829|914)");
    return Optional.of(
        Output.of(
                pixels,
                run,
                Versions.doubtedIfNewer("ESPHome", version, candidates),
                any -> advice())
            .invertedIf(inverted)
            .onPin(pin())
            .refusedBy(new EsphomeRefusals(this).first())
            .limited(
                nanos("max_refresh_rate").map(period -> Math.rint(1e10 / period) / 10).orElse(null),
                null)
            .at(light.path(EsphomeYaml.FILE).asText(), light.path(EsphomeYaml.LINE).asInt()));
  }

  /** Where the file leaves the chip open, a platform that is named for one settles it. */
  private Advice advice() {
    String platform = text("platform");
    List<String> likely =
        chips.size() > 1 && platform.startsWith("rp2040")
            ? List.of("rp2040")
            : chips.stream().filter(chip -> platform.startsWith(Chips.familyOf(chip))).toList();
    return new EsphomeAdvice(
        platform, light.has("channel_colors"), likely.isEmpty() ? chips : likely);
  }

  private PixelRun stripOrder() {
    if (light.has("channel_colors")) {
      return PixelRun.of(text("channel_colors"));
    }
    if (Stream.of("is_rgbw", "is_wrgb").anyMatch(flag -> text(flag).matches("[$!].*"))) {
      return PixelRun.UNKNOWN;
    }
    String order =
        (isTrue(light.path("is_wrgb")) ? "W" : "")
            + text("rgb_order")
            + (isTrue(light.path("is_rgbw")) ? "W" : "");
    return PixelRun.of(
        order, isTrue(light.path("is_wrgb")) || isTrue(light.path("is_rgbw")) ? 32 : 24);
  }

  private static List<Candidate> preset(String library, String chipset) {
    return Timings.of(library, chipset, List.of(""), "");
  }

  /** Older releases count at 40 MHz and newer ones at 80, so a long reset wraps in one or both. */
  private List<Candidate> customRmt() {
    Timing timing = custom("ESPHome RMT").roundedDown(RMT_STEP_NS);
    Optional<Double> low =
        text("reset_low").matches("0*\\s*[a-zµ]*") ? Optional.of(0.0) : nanos("reset_low");
    return Stream.of(RMT_STEP_NS, RMT_STEP_NS / 2)
        .map(tick -> low.map(nanos -> withReset(timing, nanos, tick)).orElse(timing))
        .distinct()
        .map(each -> new Candidate("", "", each))
        .toList();
  }

  private static Timing withReset(Timing timing, double nanos, double tick) {
    double field = RMT_TICKS * tick;
    Timing sent = timing.with(Pulse.RESET, nanos % field + PAUSE_BEFORE_FRAME_NS);
    return nanos < field
        ? sent
        : sent.called(
            Message.of(
                "controller.esphome:esphome_light.mhz_where_reset_low",
                timing.name(),
                (int) (1000 / tick),
                (int) (field / 1000)));
  }

  private Timing custom(String driver) {
    Timing timing = Timing.unknown(driver);
    for (int i = 0; i < CUSTOM_TIMES.size(); i++) {
      Optional<Double> nanos = nanos(CUSTOM_TIMES.get(i));
      timing = nanos.isPresent() ? timing.with(Pulse.OF_BITS.get(i), nanos.get()) : timing;
    }
    return timing;
  }

  private List<Candidate> fastLed(String chipset) {

    List<Candidate> candidates = new ArrayList<>();
    for (String chip : chips.stream().map(Chips::familyOf).distinct().toList()) {
      boolean esp32 = chip.startsWith("esp32");
      for (String each : fastLedVersions(esp32)) {
        if (Versions.isBefore(each, "3.6")) {
          candidates.add(oldFastLed(chipset, esp32 ? "esp32idf4" : chip));
        } else {
          candidates.addAll(
              Timings.of(FastLed.LIBRARY, chipset, List.of(esp32 ? "esp32idf5" : chip), each));
        }
      }
    }
    return candidates;
  }

  /**
   * ESPHome pinned FastLED 3.3.2, and from 2025.5 on 3.9.16. Later still, the ESP32 alone went to a
   * commit that is taken to be like 3.10.4.
   */
  private List<String> fastLedVersions(boolean esp32) {
    if (namesLibrary()) {
      return List.of(version);
    }
    List<String> pinned = new ArrayList<>();
    if (version.isEmpty() || !isFrom("2025.5")) {
      pinned.add("3.3");
    }
    if (isFrom("2025.5")) {
      pinned.addAll(esp32 ? List.of("3.9.16", "3.10.4") : List.of("3.9.16"));
    }
    return pinned;
  }

  /** In 3.3.2 only the common chipsets were checked. */
  private static Candidate oldFastLed(String chipset, String chip) {
    Timing timing = Timings.of(FastLed.LIBRARY, chipset, List.of(chip), "3.6").get(0).timing();
    return new Candidate(
        chip,
        "3.3",
        (CHECKED_IN_OLD_FASTLED.contains(chipset) ? timing : timing.unverified())
            .with(Pulse.RESET, PAUSE_BEFORE_FRAME_NS)
            .sentBy(timing.driver().replace("3.6", "3.3")));
  }

  private List<Candidate> neoPixelBus() {
    String variant = upper("variant");
    String speed =
        SPEED_CLASSES.entrySet().stream()
            .filter(e -> variant.matches(e.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse("");
    List<Candidate> candidates = new ArrayList<>();
    for (String chip : chips) {
      // The NeoPixelBus that was read is older than the other chips.
      boolean read = chip.matches("esp8266|esp32(?:s2|s3|c3)?");
      List<String> drivers = read ? drivers(chip) : List.of();
      if (drivers.isEmpty()) {
        candidates.add(
            new Candidate(
                chip,
                "",
                Timing.unknown(
                    read
                        ? Message.of("controller.esphome:esphome_light.method", method())
                        : Message.of("controller.esphome:esphome_light.neopixelbus", chip))));
      }
      for (String driver : drivers) {
        // Drivers that work in slots have no timing of the WS2811's own.
        boolean slots = !driver.contains("RMT") && !driver.contains("bit-bang");
        candidates.add(
            new Candidate(
                chip,
                "",
                Timings.of(
                    WledDrivers.LIBRARY,
                    slots && speed.equals("Ws2811") ? "Ws2812x" : speed,
                    driver)));
      }
    }
    return candidates;
  }

  private List<String> drivers(String chip) {

    Map<String, String> byMethod =
        new TreeMap<>(
            Map.of(
                "UART",
                "ESP8266 UART",
                "DMA",
                "ESP8266 DMA, 4 short slots",
                "BANG",
                "ESP8266 bit-bang",
                "RMT",
                "ESP32 RMT",
                "I2S",
                "ESP32 I2S, 4 slots"));
    String method = method();
    String pin = pin();
    String byPin =
        pin.matches(UART_PINS)
            ? "UART"
            : pin.matches(DMA_PINS) ? "DMA" : pin.matches("D?\\d+") ? "BANG" : "UART DMA BANG";
    String chosen =
        !method.isEmpty()
            ? method
            : chip.equals("esp8266") ? byPin : chip.matches("esp32[sc]3") ? "RMT" : "I2S";
    return byMethod.entrySet().stream()
        .filter(e -> chosen.contains(e.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** The method of a neopixelbus light, in capitals; empty if it names none. */
  String method() {
    return yaml.text(
            light.path("method").isObject() ? light.at("/method/type") : light.path("method"))
        .toUpperCase(Locale.ROOT);
  }

  /** A GPIO's bare number, or the board's name for it. */
  String pin() {
    return yaml.text(light.path("pin").isObject() ? light.at("/pin/number") : light.path("pin"))
        .toUpperCase(Locale.ROOT)
        .replaceFirst("^GPIO0?(?=\\d)", "");
  }

  /** A time needs its unit in ESPHome. */
  private Optional<Double> nanos(String key) {
    return Optional.of(text(key))
        .filter(time -> time.matches(".*[a-zµ]"))
        .flatMap(time -> Amount.positive(time, "ns"));
  }

  private boolean isTrue(JsonNode value) {
    return yaml.text(value).matches("(?i)true|yes|on|enable");
  }

  String upper(String key) {
    return text(key).toUpperCase(Locale.ROOT);
  }

  String text(String key) {
    return yaml.text(light.path(key));
  }
}
