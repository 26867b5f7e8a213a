package partproof.pixel.controller.espidf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.output.Candidate;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.PixelRun;
import partproof.pixel.controller.output.Timings;
import partproof.pixel.controller.source.Initialiser;
import partproof.pixel.controller.source.Program;
import partproof.pixel.controller.source.Token;
import partproof.pixel.controller.source.Tokens;

/** The strips of ESP-IDF's {@code led_strip} component. */
public final class IdfLedStrip {
  static final String LIBRARY = "ESP-IDF led_strip";

  private static final double DEFAULT_RESOLUTION_HZ = 10e6;

  private IdfLedStrip() {}

  public static List<Output> outputs(Program program, ControllerOptions options) {
    return Initialiser.of(program, "led_strip_config_t").stream()
        .flatMap(
            config ->
                Collections.nCopies(devices(config), output(program, config, options)).stream())
        .toList();
  }

  /** One configuration can serve several strips, each with a handle of its own. */
  private static int devices(Initialiser config) {
    List<Token> uses = config.whileDeclared();
    long handles =
        IntStream.range(0, uses.size())
            .filter(i -> uses.get(i).text().matches("led_strip_new_\\w+_device"))
            .mapToObj(i -> Tokens.split(Tokens.inside(uses, i + 1)))
            .filter(
                given ->
                    given.size() == 3 && Tokens.text(given.get(0)).equals("&" + uses.get(0).text()))
            .map(given -> Tokens.text(given.get(2)))
            .distinct()
            .count();
    return (int) Math.max(1, handles);
  }

  private static Output output(Program program, Initialiser config, ControllerOptions options) {
    // The example component of IDF 4 has the same names and other times.
    boolean old = program.mentions("led_strip_new_rmt_ws2812");
    String model =
        old
            ? ""
            : config
                .spelled("led_model")
                .orElse(config.isCopy() ? "" : "WS2812")
                .replace("LED_MODEL_", "");
    List<Candidate> candidates = new ArrayList<>();
    boolean rmt = program.mentions("led_strip_new_rmt_device");
    // With neither call, the choice may lie in an sdkconfig that is not here.
    boolean open =
        !rmt && !old && program.askedFor().stream().anyMatch(name -> name.matches("CONFIG_.*SPI"));
    boolean spi = program.mentions("led_strip_new_spi_device");
    if (spi || open) {
      candidates.addAll(Timings.of(LIBRARY, "SPI", List.of(""), options.libraryVersion()));
    }
    if (!spi || rmt) {
      Optional<Double> hertz = resolution(program);
      candidates.addAll(
          Candidate.map(
              Timings.of(LIBRARY, model, List.of(""), options.libraryVersion()),
              timing -> hertz.map(h -> timing.roundedDown(1e9 / h)).orElseGet(timing::unverified)));
    }
    List<Token> declaration = config.whileDeclared();
    Optional<Integer> pixels =
        Tokens.textAt(declaration, 2).equals("LED_STRIP_DEFAULT_CONFIG")
            ? program.count(Tokens.upTo(declaration, 4, Set.of(",")))
            : config.count("max_leds");
    return Output.of(pixels, run(config, old), candidates, IdfAdvice::new)
        .invertedIf(config.count("invert_out").isPresent())
        .at(config.place());
  }

  private static PixelRun run(Initialiser config, boolean old) {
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
      return PixelRun.of(sent, sent.length() * 8 * config.count("bytes_per_color").orElse(1));
    }
    String order =
        config
            .spelled("color_component_format")
            .or(() -> config.spelled("led_pixel_format"))
            .orElse(config.isCopy() && !old ? "" : "GRB")
            .replaceFirst("^LED_(?:STRIP_COLOR_COMPONENT_FMT|PIXEL_FORMAT)_", "");
    return order.endsWith("_16")
        ? PixelRun.of(order.replace("_16", ""), (order.length() - 3) * 16)
        : PixelRun.of(order);
  }

  /** Empty if there are several, since which strip takes which is not followed. */
  private static Optional<Double> resolution(Program program) {
    List<Optional<Double>> all =
        Initialiser.of(program, "led_strip_rmt_config_t").stream()
            .map(
                config ->
                    config.field("resolution_hz").map(program::number).orElse(Optional.of(0.0)))
            .map(given -> given.map(hertz -> hertz > 0 ? hertz : DEFAULT_RESOLUTION_HZ))
            .distinct()
            .toList();
    return all.isEmpty()
        ? Optional.of(DEFAULT_RESOLUTION_HZ)
        : all.get(0).filter(hertz -> all.size() == 1 && hertz >= 1 && hertz <= 1e9);
  }
}
