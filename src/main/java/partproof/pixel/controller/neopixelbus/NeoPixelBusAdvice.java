package partproof.pixel.controller.neopixelbus;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import partproof.pixel.controller.advice.Draft;
import partproof.pixel.controller.advice.DraftedAdvice;
import partproof.pixel.controller.advice.TargetSignal;
import partproof.pixel.controller.output.Candidate;
import partproof.text.Message;

/** What to change in NeoPixelBus, and settings to suggest for it. */
public record NeoPixelBusAdvice(String driver) implements DraftedAdvice {
  /** Those that every version has a feature for. */
  private static final String ORDERS = "GRBW?|RGBW?|BRG|RBG|BGR";

  @Override
  public String label() {
    return "neopixelbus";
  }

  @Override
  public String title() {
    return "NeoPixelBus";
  }

  @Override
  public Stream<Draft> drafts(TargetSignal aim) {
    List<String> drivers =
        aim.suits("esp32")
            ? List.of("Esp32Rmt0")
            : aim.suits("esp8266") ? List.of("Esp8266Uart1", "Esp8266BitBang") : List.of();
    List<Draft> drafts = new ArrayList<>();
    for (String kind : drivers) {
      boolean uart = kind.contains("Uart");
      for (String speed : List.of("Ws2812x", "400Kbps", "Apa106")) {
        String method = "Neo" + kind + speed + "Method";
        drafts.add(
            Draft.of(
                    "#include <NeoPixelBus.h>\n\nNeoPixelBus<%s, %s> strip(%d, %d);\n",
                    feature(aim.order()), method, aim.pixels(), uart ? 2 : 4)
                .assuming(aim.suits("esp32") ? "esp32" : "esp8266", "")
                .by(
                    uart
                        ? Message.of(
                            "controller.neopixelbus:neo_pixel_bus_advice.change_to_uart", method)
                        : Message.of(
                            "controller.neopixelbus:neo_pixel_bus_advice.change_method", method))
                .onlyFor(".*(?i:esp)\\d.*"));
      }
    }
    return aim.order().matches(ORDERS) ? drafts.stream() : Stream.empty();
  }

  @Override
  public List<String> chips(List<Candidate> candidates) {
    return driver.matches("(?i).*esp32.*")
        ? List.of("esp32")
        : driver.matches("(?i).*esp8266.*")
            ? List.of("esp8266")
            : DraftedAdvice.super.chips(candidates);
  }

  @Override
  public Message gap(long micros, long delay) {
    return Message.of(
        "controller.neopixelbus:neo_pixel_bus_advice.name_method_reset_least", micros, delay);
  }

  @Override
  public Message order(String wanted) {
    return wanted.matches(ORDERS)
        ? Message.of("controller.neopixelbus:neo_pixel_bus_advice.use_feature", feature(wanted))
        : Message.of("controller.neopixelbus:neo_pixel_bus_advice.name_feature_sends_if", wanted);
  }

  @Override
  public Message bits(int wanted) {
    return Message.of("controller.neopixelbus:neo_pixel_bus_advice.name_feature_bits", wanted);
  }

  @Override
  public Message current(double pixelMilliamps, boolean additive) {
    return Message.of("controller.neopixelbus:neo_pixel_bus_advice.use_supply_wiring_rated");
  }

  private static String feature(String order) {
    return "Neo" + order.charAt(0) + order.substring(1).toLowerCase(Locale.ROOT) + "Feature";
  }
}
