package partproof.pixel.controller.esphome;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import partproof.part.Figure;
import partproof.pixel.controller.advice.Draft;
import partproof.pixel.controller.advice.TargetSignal;
import partproof.pixel.controller.output.Pulse;
import partproof.text.Message;

/** ESPHome's lights, on the platforms that the chip has. Each platform has keys of its own. */
final class EsphomeDrafts {

  /** The variants of neopixelbus that neither invert the line nor repeat another's times. */
  private static final List<String> VARIANTS = List.of("WS2812X", "WS2811", "400KBPS", "APA106");

  /** Of the chipsets that fastled_clockless takes, one for each timing of 24 bits. */
  private static final List<String> CHIPSETS =
      List.of(
          "WS2812B",
          "WS2811",
          "WS2813",
          "SK6812",
          "WS2811_400",
          "SM16703",
          "TM1809",
          "TM1803",
          "UCS1903",
          "UCS1903B",
          "UCS1904",
          "UCS2903",
          "APA106",
          "PL9823");

  private EsphomeDrafts() {}

  /** Without a chip, only the ESP32's own platform, which most people use. */
  static Stream<Draft> of(TargetSignal aim) {
    if (aim.chips().isEmpty()) {
      return rmt(aim);
    }
    if (aim.suits("rp2040")) {
      return pio(aim);
    }
    if (aim.suits("esp8266")) {
      return Stream.of(
              neoPixelBus(aim, "esp8266_uart", "pin: GPIO2"),
              neoPixelBus(aim, "bit_bang", ""),
              fastLed(aim))
          .flatMap(drafts -> drafts);
    }
    // The C2 and the C61 have no RMT.
    if (!aim.suits("esp32")
        || aim.chips().stream().anyMatch(chip -> chip.matches("esp32c(?:2|61)"))) {
      return Stream.empty();
    }
    // On an ESP32 nobody is moved to neopixelbus, since its own platform can send any times.
    boolean hasI2s = aim.chips().stream().allMatch(chip -> chip.matches("esp32(?:s2)?"));
    Stream<Draft> kept =
        Stream.of("esp32_rmt", "esp32_i2s")
            .filter(method -> aim.driver().equals("neopixelbus"))
            .filter(method -> hasI2s || method.endsWith("rmt"))
            .flatMap(method -> neoPixelBus(aim, method, ""));
    return Stream.of(rmt(aim), kept, fastLed(aim)).flatMap(drafts -> drafts);
  }

  private static Stream<Draft> rmt(TargetSignal aim) {
    List<String> times = new ArrayList<>();
    for (Pulse pulse : Pulse.OF_BITS) {
      times.add(EsphomeLight.CUSTOM_TIMES.get(times.size()) + ": " + aim.on(pulse, 25) + "ns");
    }
    times.add("reset_low: " + aim.resetMicros() + "us");
    return Stream.of(withOwnTimes(aim, "esp32_rmt_led_strip", order(aim), times));
  }

  /** Its times must be written in µs. */
  private static Stream<Draft> pio(TargetSignal aim) {
    List<String> times = new ArrayList<>();
    for (Pulse pulse : Pulse.OF_BITS) {
      times.add(
          EsphomeLight.CUSTOM_TIMES.get(times.size())
              + ": "
              + Figure.format(aim.on(pulse, 10) / 1e3)
              + "us");
    }
    List<String> rest = Stream.concat(Stream.of("pio: 0"), order(aim).stream()).toList();
    return aim.order().startsWith("W")
        ? Stream.empty()
        : Stream.of(withOwnTimes(aim, "rp2040_pio_led_strip", rest, times));
  }

  private static List<String> order(TargetSignal aim) {
    String colours = "rgb_order: " + aim.colours();
    return !aim.hasWhite()
        ? List.of(colours)
        : List.of(colours, aim.order().startsWith("W") ? "is_wrgb: true" : "is_rgbw: true");
  }

  private static Draft withOwnTimes(
      TargetSignal aim, String platform, List<String> rest, List<String> times) {
    return light(aim, platform, Stream.concat(rest.stream(), times.stream()).toList())
        .by(Message.of("controller.esphome:esphome_drafts.change_times", times));
  }

  private static Stream<Draft> neoPixelBus(TargetSignal aim, String method, String pin) {
    return VARIANTS.stream()
        .map(
            variant -> {
              List<String> own =
                  Stream.of(pin, "variant: " + variant, "method: " + method)
                      .filter(key -> !key.isEmpty())
                      .toList();
              return light(
                      aim,
                      "neopixelbus",
                      Stream.concat(own.stream(), Stream.of("type: " + aim.order())).toList())
                  .by(Message.of("controller.esphome:esphome_drafts.change_keys", own));
            });
  }

  /** Nobody is moved to this platform, which builds only with some versions of Arduino. */
  private static Stream<Draft> fastLed(TargetSignal aim) {
    return CHIPSETS.stream()
        .filter(chipset -> aim.driver().equals("fastled_clockless"))
        .map(chipset -> List.of("chipset: " + chipset, "rgb_order: " + aim.order()))
        .map(
            keys ->
                light(aim, "fastled_clockless", keys)
                    .by(Message.of("controller.esphome:esphome_drafts.change_keys", keys)));
  }

  private static Draft light(TargetSignal aim, String platform, List<String> keys) {
    return Draft.of(
            "light:\n  - platform: %s\n    name: Strip\n    num_leds: %d\n%s    %s\n",
            platform,
            aim.pixels(),
            keys.get(0).startsWith("pin:") ? "" : "    pin: GPIO4\n",
            String.join("\n    ", keys))
        .onlyFor(platform + ".*")
        .orElse(Message.of("controller.esphome:esphome_drafts.change_platform", platform, keys));
  }
}
