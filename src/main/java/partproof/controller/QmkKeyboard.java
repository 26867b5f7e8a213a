package partproof.controller;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import partproof.controller.source.Program;
import partproof.controller.source.Token;
import partproof.controller.source.Tokens;

/** What a QMK keyboard sends. Its timing and byte order have no JSON key, only macros. */
record QmkKeyboard(JsonNode info, Program macros) {
  private static final double PIO_STEP_NS = 50;
  private static final Map<String, Double> AVR_CYCLE_NS = Map.of("avr16", 62.5, "avr8", 125.0);

  /** One for each half of a split keyboard, since each has its own wire. */
  List<Output> outputs(ControllerOptions options) {
    boolean matrix =
        info.at("/rgb_matrix/driver").asText().equalsIgnoreCase("ws2812")
            && info.at("/features/rgb_matrix").asBoolean(!info.has("rgblight"));
    boolean wired =
        info.has("ws2812")
            || info.at("/rgblight").has("pin")
            || Stream.of("WS2812_DI_PIN", "RGB_DI_PIN")
                .anyMatch(name -> macros.macro(name).isPresent());
    boolean otherDriver = !info.at("/rgblight/driver").asText("ws2812").equalsIgnoreCase("ws2812");
    if (!matrix && (otherDriver || (!wired && !info.isEmpty() && !info.has("rgblight")))) {
      return List.of();
    }
    boolean rgbw =
        info.at("/ws2812/rgbw").asBoolean()
            || info.at("/rgblight/rgbw").asBoolean()
            || Stream.of("WS2812_RGBW", "RGBW").anyMatch(name -> macros.macro(name).isPresent());
    String order =
        macros
            .macro("WS2812_BYTE_ORDER")
            .map(macros::spelled)
            .orElse("GRB")
            .replace("WS2812_BYTE_ORDER_", "");
    Run run = Run.of(order + (rgbw ? "W" : ""), rgbw ? 32 : 24);
    List<Candidate> candidates = candidates(options);
    return counts(matrix).stream().map(count -> Output.of(count, run, candidates, "qmk")).toList();
  }

  private List<Optional<Integer>> counts(boolean matrix) {
    JsonNode feature = info.path(matrix ? "rgb_matrix" : "rgblight");
    Optional<List<Token>> split =
        macros
            .macro(matrix ? "RGB_MATRIX_SPLIT" : "RGBLED_SPLIT")
            .or(() -> macros.macro("RGB_MATRIX_SPLIT").filter(any -> info.isEmpty()))
            .filter(tokens -> !tokens.isEmpty());
    if (split.isPresent()) {
      return Tokens.split(Tokens.inside(split.get(), 0)).stream().map(macros::count).toList();
    }
    if (feature.path("split_count").isArray()) {
      return feature
          .path("split_count")
          .valueStream()
          .map(JsonNode::asInt)
          .filter(n -> n > 0)
          .map(Optional::of)
          .toList();
    }
    Stream<String> names =
        matrix
            ? Stream.of("RGB_MATRIX_LED_COUNT", "DRIVER_LED_TOTAL")
            : Stream.of("RGBLIGHT_LED_COUNT", "RGBLED_NUM", "RGB_MATRIX_LED_COUNT");
    int listed = feature.path("led_count").asInt(feature.path("layout").size());
    return List.of(
        names
            .flatMap(name -> macros.macro(name).stream())
            .findFirst()
            .map(macros::count)
            .orElse(Optional.of(listed).filter(n -> n > 0)));
  }

  private List<Candidate> candidates(ControllerOptions options) {
    Timing defaults = Timings.of("QMK", "defaults", "");
    double period = setting("WS2812_TIMING", defaults.periods().max().orElseThrow());
    double zero = setting("WS2812_T0H", defaults.time(Pulse.T0H).orElseThrow().nanos());
    double one = setting("WS2812_T1H", defaults.time(Pulse.T1H).orElseThrow().nanos());
    double reset =
        setting("WS2812_TRST_US", defaults.time(Pulse.RESET).orElseThrow().nanos() / 1000) * 1000;
    List<Candidate> candidates = new ArrayList<>();
    for (String chip : chips(options)) {
      Timing timing =
          Double.isNaN(period + zero + one)
              ? Timing.unknown("QMK")
              : timing(chip, period, zero, one);
      candidates.add(
          new Candidate(chip, "", Double.isNaN(reset) ? timing : timing.with(Pulse.RESET, reset)));
    }
    return candidates;
  }

  private Timing timing(String chip, double period, double zero, double one) {
    // Without the JSON the driver is not known; an RP2040 nearly always has its own.
    String driver =
        info.at("/ws2812/driver")
            .asText(info.isEmpty() && chip.equals("rp2040") ? "vendor" : "bitbang");
    Timing asked = Timing.of("QMK " + driver, zero, period - zero, one, period - one);
    Double cycle = AVR_CYCLE_NS.get(chip);
    if (driver.equals("vendor") && chip.equals("rp2040")) {
      return asked.roundedDown(PIO_STEP_NS);
    }
    if (driver.equals("spi")) {
      return Timings.of("QMK", "spi", "").named("QMK spi");
    }
    if (driver.equals("bitbang") && cycle != null) {
      double[] high =
          DoubleStream.of(zero, one, period)
              .map(nanos -> Math.floor(nanos / cycle) * cycle)
              .toArray();
      return Timing.of(
              "QMK bit-bang on " + chip, high[0], high[2] - high[0], high[1], high[2] - high[1])
          .asBitBanged(true);
    }
    return driver.equals("pwm") || driver.equals("bitbang")
        ? asked.asBitBanged(driver.equals("bitbang")).unverified()
        : Timing.unknown("QMK " + driver);
  }

  private List<String> chips(ControllerOptions options) {
    List<String> all = List.of("avr16", "avr8", "rp2040", "arm");
    String processor =
        (info.path("processor").asText() + " " + info.path("development_board").asText())
            .toLowerCase(Locale.ROOT);
    if (!options.chip().isEmpty() || processor.isBlank()) {
      return info.at("/ws2812/driver").asText().equals("vendor") && options.chip().isEmpty()
          ? List.of("rp2040")
          : Chips.meantBy(options.chip(), all, "QMK");
    }
    if (processor.matches(
        ".*(?:rp2040|kb2040|elite_pi|helios|liatris|blok|michi|imera|svlinky|bit_c_pro).*")) {
      return List.of("rp2040");
    }
    return processor.matches("at(?:mega|90).*| (?:promicro|elite_c)")
        ? all.subList(0, 2)
        : List.of("arm");
  }

  /** NaN if the macro is set to something that cannot be worked out. */
  private double setting(String name, double ifAbsent) {
    return macros
        .macro(name)
        .map(value -> macros.number(value).orElse(Double.NaN))
        .orElse(ifAbsent);
  }
}
