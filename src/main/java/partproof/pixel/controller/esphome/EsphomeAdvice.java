package partproof.pixel.controller.esphome;

import java.util.List;
import java.util.stream.Stream;
import partproof.pixel.controller.advice.Draft;
import partproof.pixel.controller.advice.DraftedAdvice;
import partproof.pixel.controller.advice.TargetSignal;
import partproof.pixel.controller.output.Candidate;
import partproof.text.Message;

/**
 * What to change in an ESPHome light.
 *
 * @param driver the light's platform
 * @param channelColors whether it gives its order with that key
 * @param named the chips that the file allows
 */
public record EsphomeAdvice(String driver, boolean channelColors, List<String> named)
    implements DraftedAdvice {
  @Override
  public String label() {
    return "esphome";
  }

  @Override
  public String title() {
    return "ESPHome";
  }

  @Override
  public Stream<Draft> drafts(TargetSignal aim) {
    return EsphomeDrafts.of(aim);
  }

  @Override
  public List<String> chips(List<Candidate> candidates) {
    return named.isEmpty() ? DraftedAdvice.super.chips(candidates) : named;
  }

  @Override
  public boolean choosesVersion() {
    // ESPHome pins the libraries under its platforms.
    return false;
  }

  @Override
  public Message gap(long micros, long delay) {
    if (driver.startsWith("esp32_rmt")) {
      return Message.of("controller.esphome:esphome_advice.give_four_bit_times", micros);
    }
    return driver.matches("rp2040_pio.*|neopixelbus")
        ? Message.of("controller.esphome:esphome_advice.platform_no_setting_reset", micros)
        : Message.of("controller.esphome:esphome_advice.set_max_refresh_rate", micros);
  }

  @Override
  public Message order(String wanted) {
    if (channelColors) {
      return Message.of("controller.esphome:esphome_advice.set_channel_colors", wanted);
    }
    String colours = wanted.replace("W", "");
    boolean plain = wanted.length() == 3;
    return switch (driver) {
      case "neopixelbus" -> Message.of("controller.esphome:esphome_advice.set_type", wanted);
      case "fastled_clockless" ->
          plain
              ? Message.of("controller.esphome:esphome_advice.fastled_order", wanted)
              : Message.of("controller.esphome:esphome_advice.no_white");
      case "rp2040_pio_led_strip" ->
          wanted.matches("...W?")
              ? Message.of("controller.esphome:esphome_advice.pio_order", colours, !plain)
              : Message.of("controller.esphome:esphome_advice.platform_cannot_send_rgbw", wanted);
      default ->
          plain
              ? Message.of("controller.esphome:esphome_advice.order", wanted)
              : wanted.matches("...W")
                  ? Message.of("controller.esphome:esphome_advice.white_last", colours)
                  : wanted.matches("W...")
                      ? Message.of("controller.esphome:esphome_advice.white_first", colours)
                      : DraftedAdvice.super.order(wanted);
    };
  }

  @Override
  public Message white(int bits) {
    if (channelColors) {
      return Message.of("controller.esphome:esphome_advice.each_letter_channel_colors", bits);
    }
    return switch (driver) {
      case "neopixelbus" ->
          Message.of("controller.esphome:esphome_advice.each_letter_type_bits", bits);
      case "fastled_clockless" ->
          bits == 24
              ? Message.of("controller.esphome:esphome_advice.name_chipset_bits_such")
              : Message.of("controller.esphome:esphome_advice.no_white");
      case "rp2040_pio_led_strip" ->
          Message.of("controller.esphome:esphome_advice.pio_white", bits);
      default -> Message.of("controller.esphome:esphome_advice.white", bits);
    };
  }

  @Override
  public Message current(double pixelMilliamps, boolean additive) {
    return Message.of("controller.esphome:esphome_advice.cap_brightness_color_correct");
  }
}
