package partproof.pixel.controller.esphome;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import partproof.pixel.controller.Refusal;
import partproof.pixel.controller.Timings;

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
            RMT + " builds only for an ESP32 that has an RMT block.",
            ownPlatform())
        .or(
            () ->
                Refusal.when(
                    chipset.matches("\\w+") && !Timings.hasProfile("ESPHome RMT", chipset),
                    RMT + " has no chipset " + chipset + ".",
                    "Name one of "
                        + String.join(", ", Timings.profiles("ESPHome RMT"))
                        + ", or give the four bit times in its place."));
  }

  private Optional<Refusal> pio() {
    boolean open = light.chips().contains("esp8266") && light.chips().size() > 1;
    return Refusal.when(
            !open && on(chip -> !chip.equals("rp2040")),
            PIO + " builds only for an RP2040.",
            ownPlatform())
        .or(
            () ->
                Refusal.when(
                    EsphomeLight.CUSTOM_TIMES.stream()
                        .anyMatch(key -> light.text(key).matches("[\\d. ]+[nm]s")),
                    PIO + " takes its bit times only in us.",
                    "Write 300ns as 0.3us."));
  }

  private Optional<Refusal> timedTwice() {
    return Refusal.when(
        Stream.of("chipset", "bit0_high").allMatch(key -> light.text(key).matches("[\\w.].*")),
        "ESPHome takes either a chipset or bit times, not both.",
        "Remove chipset, or the four bit times.");
  }

  private Optional<Refusal> needsArduino() {
    return Refusal.when(
        on(chip -> chip.startsWith("esp32")) && setting("/esp32/framework/type").equals("esp-idf"),
        light.text("platform") + " builds only with the Arduino framework, not with esp-idf.",
        "Use the platform " + RMT + ", or set the framework's type to arduino.");
  }

  private Optional<Refusal> fastLed() {
    boolean newCore =
        light.yaml().root().has("esp8266")
            && light.yaml().missing().isEmpty()
            && setting("/esp8266/framework/version").matches("|recommended|latest|dev|[3-9]\\..*");
    return Refusal.when(
            newCore && on("esp8266"::equals) && light.isFrom("2022.2"),
            "On an ESP8266, fastled_clockless builds only with Arduino 2.7.4 or older.",
            "Set the framework's version to 2.7.4, or use the platform neopixelbus.")
        .or(
            () ->
                Refusal.when(
                    light.upper("chipset").equals("NEOPIXEL") && light.light().has("rgb_order"),
                    "The chipset NEOPIXEL takes no rgb_order.",
                    "Name the chipset WS2812, which has the same times."));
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
            "This chip does not have the method " + method.toLowerCase(Locale.ROOT) + ".",
            "Remove the method, so that ESPHome chooses it.")
        .or(
            () ->
                Refusal.when(
                    otherPin,
                    "On an ESP8266, neopixelbus has DMA only on GPIO3, UART on GPIO1 and 2, and bit-banging up to GPIO15.",
                    "Move the data line to a pin that its method has."));
  }

  private String ownPlatform() {
    return on("esp8266"::equals)
        ? "Use the platform neopixelbus."
        : on("rp2040"::equals)
            ? "Use the platform " + PIO + "."
            : on(chip -> chip.matches("esp32(?!c2|c61).*"))
                ? "Use the platform " + RMT + "."
                : "Use a platform that this chip has.";
  }

  private boolean on(Predicate<String> chip) {
    return light.chips().stream().allMatch(chip);
  }

  private String setting(String path) {
    return light.yaml().text(light.yaml().root().at(path)).toLowerCase(Locale.ROOT);
  }
}
