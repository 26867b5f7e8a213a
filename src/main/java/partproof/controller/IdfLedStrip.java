package partproof.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import partproof.controller.source.Program;

/** The strips of ESP-IDF's {@code led_strip} component. */
final class IdfLedStrip {
  static final String LIBRARY = "ESP-IDF led_strip";

  private static final double DEFAULT_RESOLUTION_HZ = 10e6;

  private IdfLedStrip() {}

  static List<Output> outputs(Program program, ControllerOptions options) {
    return Initialiser.of(program, "led_strip_config_t").stream()
        .map(config -> output(program, config, options))
        .toList();
  }

  private static Output output(Program program, Initialiser config, ControllerOptions options) {
    // The example component of IDF 4 has the same names and other times.
    boolean old = program.mentions("led_strip_new_rmt_ws2812");
    String model =
        old ? "" : config.spelled("led_model").orElse("WS2812").replace("LED_MODEL_", "");
    List<Candidate> candidates = new ArrayList<>();
    boolean spi = program.mentions("led_strip_new_spi_device");
    if (spi) {
      candidates.addAll(Timings.of(LIBRARY, "SPI", List.of(""), options.libraryVersion()));
    }
    if (!spi || program.mentions("led_strip_new_rmt_device")) {
      Optional<Double> hertz = resolution(program);
      candidates.addAll(
          Candidate.map(
              Timings.of(LIBRARY, model, List.of(""), options.libraryVersion()),
              timing -> hertz.map(h -> timing.roundedDown(1e9 / h)).orElseGet(timing::unverified)));
    }
    return Output.of(config.count("max_leds"), run(config), candidates, "esp-idf")
        .invertedIf(config.count("invert_out").isPresent())
        .at(config.place().file(), config.place().line());
  }

  private static Run run(Initialiser config) {
    if (config.field("r_pos").isPresent()) {
      char[] order = "????".toCharArray();
      boolean white = config.count("num_components").orElse(3) == 4;
      for (char colour : (white ? "RGBW" : "RGB").toCharArray()) {
        config
            .field(Character.toLowerCase(colour) + "_pos")
            .flatMap(config.program()::number)
            .ifPresent(position -> order[position.intValue() & 3] = colour);
      }
      String sent = new String(order, 0, white ? 4 : 3);
      return Run.of(sent, sent.length() * 8 * config.count("bytes_per_color").orElse(1));
    }
    String order =
        config
            .spelled("color_component_format")
            .or(() -> config.spelled("led_pixel_format"))
            .orElse("GRB")
            .replaceFirst("^LED_(?:STRIP_COLOR_COMPONENT_FMT|PIXEL_FORMAT)_", "");
    return order.endsWith("_16")
        ? Run.of(order.replace("_16", ""), (order.length() - 3) * 16)
        : Run.of(order);
  }

  private static Optional<Double> resolution(Program program) {
    return Initialiser.of(program, "led_strip_rmt_config_t").stream()
        .flatMap(config -> config.field("resolution_hz").stream())
        .findFirst()
        .map(value -> program.number(value).map(hertz -> hertz > 0 ? hertz : DEFAULT_RESOLUTION_HZ))
        .orElse(Optional.of(DEFAULT_RESOLUTION_HZ));
  }
}
