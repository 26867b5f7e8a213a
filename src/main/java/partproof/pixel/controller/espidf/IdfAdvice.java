package partproof.pixel.controller.espidf;

import java.util.Set;
import java.util.stream.Stream;
import partproof.pixel.controller.advice.Draft;
import partproof.pixel.controller.advice.DraftedAdvice;
import partproof.pixel.controller.advice.TargetSignal;
import partproof.pixel.controller.output.PixelRun;
import partproof.text.Message;

/** What to change in ESP-IDF, and settings to suggest for it. */
public record IdfAdvice(String driver) implements DraftedAdvice {
  @Override
  public String label() {
    return "esp-idf";
  }

  @Override
  public String title() {
    return "ESP-IDF";
  }

  @Override
  public Stream<Draft> drafts(TargetSignal aim) {
    String code =
        "#include \"led_strip.h\"\n\nled_strip_config_t strip_config = {\n    .strip_gpio_num = 4,\n    .max_leds = %d,\n    .led_model = LED_MODEL_%s,\n    .color_component_format = LED_STRIP_COLOR_COMPONENT_FMT_%s,\n};\n";
    return Stream.of("WS2812", "SK6812", "WS2811", "WS2816")
        .filter(model -> Set.of("GRB", "RGB", "GRBW", "RGBW").contains(aim.order()))
        .map(
            model -> {
              Message change =
                  model.matches("WS281[16]")
                      ? Message.of("controller.espidf:idf_advice.change_model_and_version", model)
                      : Message.of("controller.espidf:idf_advice.change_model", model);
              return Draft.of(code, aim.pixels(), model, aim.order())
                  .assuming("", "3.0.3")
                  .by(change)
                  .onlyFor("(?!.*SPI).*")
                  .orElse(
                      Message.of(
                          "controller.espidf:idf_advice.change_to_rmt", change.as(Draft.CLAUSE)));
            });
  }

  @Override
  public Message gap(long micros, long delay) {
    return driver.endsWith("2.5.2, RMT") && micros <= 280
        ? Message.of("controller.espidf:idf_advice.update_led_strip_later", delay)
        : Message.of("controller.espidf:idf_advice.wait_after_led_strip", delay);
  }

  @Override
  public Message order(String wanted) {
    return wanted.matches("(?:GRB|RGB)W?")
        ? Message.of("controller.espidf:idf_advice.order", wanted)
        : Message.of("controller.espidf:idf_advice.order_by_places", PixelRun.places(wanted));
  }

  @Override
  public Message bits(int wanted) {
    return Set.of(24, 32, 48, 64).contains(wanted)
        ? Message.of("controller.espidf:idf_advice.bits", wanted)
        : DraftedAdvice.super.bits(wanted);
  }
}
