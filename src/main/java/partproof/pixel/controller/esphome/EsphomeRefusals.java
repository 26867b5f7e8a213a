package partproof.pixel.controller.esphome;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import partproof.pixel.controller.output.Refusal;
import partproof.pixel.controller.output.Timings;
import partproof.text.Message;

/**
 * What ESPHome's validation rejects in a light, by each platform's {@code light.py} and
 * neopixelbus's {@code _methods.py}. Where the chip is open, every possible one must reject it.
 */
record EsphomeRefusals(EsphomeLight light) {
  private static final String RMT = "esp32_rmt_led_strip";
  private static final String PIO = "rp2040_pio_led_strip";

  Optional<Refusal> first() {
    return switch (light.text("platform")) {
      case RMT -> rmt().or(this::timedTwice);
      case PIO -> pio().or(this::timedTwice);
      case "neopixelbus" -> needsArduino().or(this::method);
      case "fastled_clockless" -> needsArduino().or(this::fastLed);
      default -> Optional.empty();
    };
  }

  private Optional<Refusal> rmt() {
    String chipset = light.upper("chipset");
    return Refusal.when(
            on(chip -> !chip.startsWith("esp32") || chip.matches("esp32c(?:2|61)")),
            Message.of("controller.esphome:esphome_refusals.builds_only_esp32_rmt", RMT),
            ownPlatform())
        .or(
            () ->
                Refusal.when(
                    chipset.matches("\\w+") && !Timings.hasProfile("ESPHome RMT", chipset),
                    Message.of("controller.esphome:esphome_refusals.no_chipset", RMT, chipset),
                    Message.of(
                        "controller.esphome:esphome_refusals.name_one_give_four",
                        Timings.profiles("ESPHome RMT"))));
  }

  private Optional<Refusal> pio() {
    boolean open = light.chips().contains("esp8266") && light.chips().size() > 1;
    return Refusal.when(
            !open && on(chip -> !chip.equals("rp2040")),
            Message.of("controller.esphome:esphome_refusals.builds_only_rp2040", PIO),
            ownPlatform())
        .or(
            () ->
                Refusal.when(
                    EsphomeLight.CUSTOM_TIMES.stream()
                        .anyMatch(key -> light.text(key).matches("[\\d. ]+[nm]s")),
                    Message.of("controller.esphome:esphome_refusals.takes_bit_times_only", PIO),
                    Message.of("controller.esphome:esphome_refusals.write_ns_us")));
  }

  private Optional<Refusal> timedTwice() {
    return Refusal.when(
        Stream.of("chipset", "bit0_high").allMatch(key -> light.text(key).matches("[\\w.].*")),
        Message.of("controller.esphome:esphome_refusals.esphome_takes_either_chipset"),
        Message.of("controller.esphome:esphome_refusals.remove_chipset_four_bit"));
  }

  private Optional<Refusal> needsArduino() {
    return Refusal.when(
        on(chip -> chip.startsWith("esp32")) && setting("/esp32/framework/type").equals("esp-idf"),
        Message.of(
            "controller.esphome:esphome_refusals.builds_only_arduino_framework",
            light.text("platform")),
        Message.of("controller.esphome:esphome_refusals.use_platform_set_framework", RMT));
  }

  private Optional<Refusal> fastLed() {
    boolean newCore =
        light.yaml().root().has("esp8266")
            && light.yaml().missing().isEmpty()
            && setting("/esp8266/framework/version").matches("|recommended|latest|dev|[3-9]\\..*");
    return Refusal.when(
            newCore && on("esp8266"::equals) && light.isFrom("2022.2"),
            Message.of("controller.esphome:esphome_refusals.esp8266_fastled_clockless_builds"),
            Message.of("controller.esphome:esphome_refusals.set_framework_version_use"))
        .or(
            () ->
                Refusal.when(
                    light.upper("chipset").equals("NEOPIXEL") && light.light().has("rgb_order"),
                    Message.of("controller.esphome:esphome_refusals.chipset_neopixel_takes_no"),
                    Message.of("controller.esphome:esphome_refusals.name_chipset_ws2812_which")));
  }

  private Optional<Refusal> method() {
    String method = light.method();
    boolean otherChip =
        method.startsWith("ESP8266")
            ? on(chip -> !chip.equals("esp8266"))
            : method.startsWith("ESP32")
                && on(
                    chip ->
                        !chip.startsWith("esp32")
                            || (chip.equals("esp32c3") && method.contains("I2S")));
    String pin = light.pin();
    boolean otherPin =
        on("esp8266"::equals)
            && pin.matches("D?\\d+|[RT]X")
            && (method.contains("DMA")
                ? !pin.matches(EsphomeLight.DMA_PINS)
                : method.contains("UART")
                    ? !pin.matches(EsphomeLight.UART_PINS)
                    : pin.equals("16"));
    return Refusal.when(
            otherChip,
            Message.of(
                "controller.esphome:esphome_refusals.chip_does_not_method",
                method.toLowerCase(Locale.ROOT)),
            Message.of("controller.esphome:esphome_refusals.remove_method_so_esphome"))
        .or(
            () ->
                Refusal.when(
                    otherPin,
                    Message.of("controller.esphome:esphome_refusals.esp8266_neopixelbus_dma_only"),
                    Message.of("controller.esphome:esphome_refusals.move_data_line_pin")));
  }

  private Message ownPlatform() {
    return on("esp8266"::equals)
        ? Message.of("controller.esphome:esphome_refusals.use_platform_neopixelbus")
        : on("rp2040"::equals)
            ? Message.of("controller.esphome:esphome_refusals.use_platform", PIO)
            : on(chip -> chip.matches("esp32(?!c2|c61).*"))
                ? Message.of("controller.esphome:esphome_refusals.use_platform", RMT)
                : Message.of("controller.esphome:esphome_refusals.use_platform_chip");
  }

  private boolean on(Predicate<String> chip) {
    return light.chips().stream().allMatch(chip);
  }

  private String setting(String path) {
    return light.yaml().text(light.yaml().root().at(path)).toLowerCase(Locale.ROOT);
  }
}
