package partproof.pixel.controller.qmk;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.build.Chips;
import partproof.pixel.controller.output.Candidate;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.PixelRun;
import partproof.pixel.controller.output.Pulse;
import partproof.pixel.controller.output.Refusal;
import partproof.pixel.controller.output.Timing;
import partproof.pixel.controller.output.Timings;
import partproof.pixel.controller.source.Program;
import partproof.pixel.controller.source.Tokens;
import partproof.text.Message;

/**
 * What a QMK keyboard sends. Its timing and byte order have no JSON key, only macros.
 *
 * @param matrix whether RGB Matrix drives the pixels, and not RGB Lighting
 */
record QmkKeyboard(JsonNode info, Program macros, boolean matrix) {
  private static final double PIO_STEP_NS = 50;
  private static final Refusal BEYOND_PIO =
      new Refusal(
          Message.of("controller.qmk:qmk_keyboard.qmk_rp2040_driver_does"),
          Message.of("controller.qmk:qmk_keyboard.keep_t0h_from_ns"));
  private static final Map<String, Double> AVR_CYCLE_NS = Map.of("avr16", 62.5, "avr8", 125.0);

  /**
   * One for each lighting feature that the files leave possible.
   *
   * @param headers reads them with these macros defined
   */
  static List<QmkKeyboard> builds(JsonNode info, Function<List<String>, Program> headers) {
    Program plain = headers.apply(List.of());
    QmkKeyboard light = new QmkKeyboard(info, headers.apply(List.of("RGBLIGHT_ENABLE 1")), false);
    QmkKeyboard matrix = new QmkKeyboard(info, headers.apply(List.of("RGB_MATRIX_ENABLE 1")), true);
    List<QmkKeyboard> wired = Stream.of(matrix, light).filter(QmkKeyboard::isSingleWire).toList();
    return Stream.<Predicate<QmkKeyboard>>of(
            build -> plain.macro(build.feature().toUpperCase(Locale.ROOT) + "_ENABLE").isPresent(),
            build -> info.path("features").path(build.feature()).asBoolean(false),
            build -> info.path("features").path(build.feature()).asBoolean(true))
        .map(enabled -> wired.stream().filter(enabled).toList())
        .filter(enabled -> !enabled.isEmpty())
        .findFirst()
        .orElse(wired);
  }

  private String feature() {
    return matrix ? "rgb_matrix" : "rgblight";
  }

  private boolean isSingleWire() {
    boolean pin =
        info.has("ws2812")
            || defines(
                "WS2812_DI_PIN",
                "RGB_DI_PIN",
                "WS2812_SPI",
                "WS2812_SPI_DRIVER",
                "WS2812_PWM_DRIVER",
                "WS2812_TIMING",
                "WS2812_T0H",
                "WS2812_T1H",
                "WS2812_TRST_US",
                "WS2812_BYTE_ORDER",
                "WS2812_RGBW");
    String driver = info.path(feature()).path("driver").asText();
    if (!driver.isEmpty()) {
      return driver.equalsIgnoreCase("ws2812");
    }
    return matrix
        ? !info.has("rgblight") && pin && !defines("DRIVER_ADDR_1", "DRIVER_COUNT")
        : pin
            || info.has("rgblight")
            || defines("RGBLED_NUM", "RGBLED_SPLIT", "RGBLIGHT_LED_COUNT");
  }

  private boolean defines(String... names) {
    return Stream.of(names).anyMatch(name -> macros.macro(name).isPresent());
  }

  /** One for each half of a split keyboard, since each has its own wire. */
  List<Output> outputs(ControllerOptions options) {
    boolean rgbw =
        info.at("/ws2812/rgbw").asBoolean()
            || info.at("/rgblight/rgbw").asBoolean()
            || defines("WS2812_RGBW", "RGBW");
    String order =
        macros
            .macro("WS2812_BYTE_ORDER")
            .map(macros::spelled)
            .orElse("GRB")
            .replace("WS2812_BYTE_ORDER_", "");
    PixelRun run = PixelRun.of(order + (rgbw ? "W" : ""), rgbw ? 32 : 24);
    List<Candidate> candidates = candidates(options);
    return counts().stream()
        .map(count -> Output.of(count, run, candidates, QmkAdvice::new).onPin(dataPin()))
        .toList();
  }

  private String dataPin() {
    return macros
        .macro("WS2812_DI_PIN")
        .or(() -> macros.macro("RGB_DI_PIN"))
        .map(Tokens::text)
        .orElse(info.at("/ws2812/pin").asText());
  }

  private List<Optional<Integer>> counts() {
    JsonNode feature = info.path(feature());
    int listed = feature.path("led_count").asInt(feature.path("layout").size());
    Optional<Integer> total =
        (matrix
                ? Stream.of("RGB_MATRIX_LED_COUNT", "DRIVER_LED_TOTAL")
                : Stream.of("RGBLIGHT_LED_COUNT", "RGBLED_NUM"))
            .flatMap(name -> macros.macro(name).stream())
            .findFirst()
            .map(macros::count)
            .orElse(Optional.of(listed).filter(n -> n > 0));
    List<Optional<Integer>> own = halves(matrix ? "RGB_MATRIX_SPLIT" : "RGBLED_SPLIT", feature);
    if (!own.isEmpty()) {
      return own;
    }
    // Both features drive the same pixels, so one's halves hold for the other if they add up.
    List<Optional<Integer>> other =
        halves(
            matrix ? "RGBLED_SPLIT" : "RGB_MATRIX_SPLIT",
            info.path(matrix ? "rgblight" : "rgb_matrix"));
    return total.equals(Optional.of(other.stream().mapToInt(half -> half.orElse(0)).sum()))
        ? other
        : List.of(total);
  }

  private List<Optional<Integer>> halves(String macro, JsonNode feature) {
    return macros
        .macro(macro)
        .filter(tokens -> !tokens.isEmpty())
        .map(split -> Tokens.split(Tokens.inside(split, 0)).stream().map(macros::count).toList())
        .orElseGet(
            () ->
                feature
                    .path("split_count")
                    .valueStream()
                    .map(JsonNode::asInt)
                    .filter(n -> n > 0)
                    .map(Optional::of)
                    .toList());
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
    String driver = driver(chip);
    Timing asked = Timing.of("QMK " + driver, zero, period - zero, one, period - one);
    Double cycle = AVR_CYCLE_NS.get(chip);
    if (driver.equals("vendor") && chip.equals("rp2040")) {
      // Only this driver heeds low times of their own.
      double zeroLow = setting("WS2812_T0L", period - zero);
      double oneLow = setting("WS2812_T1L", period - one);
      if (Double.isNaN(zeroLow + oneLow)) {
        return Timing.unknown(asked.driver());
      }
      Timing sent = asked.with(Pulse.T0L, zeroLow).with(Pulse.T1L, oneLow).roundedDown(PIO_STEP_NS);
      // The #error lines of ws2812_vendor.c.
      boolean builds =
          zero >= 50
              && zero <= 850
              && one >= zero + 100
              && one <= zero + 1700
              && oneLow <= 1700
              && zeroLow >= oneLow + 50
              && zeroLow <= oneLow + 850;
      return builds ? sent : sent.refused(BEYOND_PIO);
    }
    if (driver.equals("spi")) {
      Timing usual = Timings.of("QMK", "spi", "").sentBy("QMK spi");
      return defines("WS2812_SPI_DIVISOR") ? usual.unverified() : usual;
    }
    if (driver.equals("bitbang") && cycle != null) {
      // T0H is rounded down to whole cycles, and the others to the nearest.
      double zeroHigh = Math.floor(zero / cycle) * cycle;
      double oneHigh = Math.floor(one / cycle + 0.5) * cycle;
      double bit = Math.floor(period / cycle + 0.5) * cycle;
      return Timing.of("QMK bit-bang", zeroHigh, bit - zeroHigh, oneHigh, bit - oneHigh)
          .called(Message.of("controller.qmk:qmk_keyboard.qmk_bit_bang", chip))
          .asBitBanged(true);
    }
    return driver.equals("pwm") || driver.equals("bitbang")
        ? asked.asBitBanged(driver.equals("bitbang")).unverified()
        : Timing.unknown("QMK " + driver);
  }

  /** Without the JSON, a driver's own settings tell it; an RP2040 nearly always has its own. */
  private String driver(String chip) {
    boolean alone = !info.has("ws2812") && !info.has("keyboard_name");
    String implied =
        !alone
            ? "bitbang"
            : defines("WS2812_PWM_DRIVER")
                ? "pwm"
                : defines("WS2812_SPI", "WS2812_SPI_DRIVER")
                    ? "spi"
                    : chip.equals("rp2040") ? "vendor" : "bitbang";
    return info.at("/ws2812/driver").asText(implied);
  }

  private List<String> chips(ControllerOptions options) {
    List<String> all = List.of("avr16", "avr8", "rp2040", "arm");
    String processor =
        (info.path("processor").asText() + " " + info.path("development_board").asText())
            .toLowerCase(Locale.ROOT);
    if (!options.chip().isEmpty()) {
      return Chips.meantBy(options.chip(), all, "QMK");
    }
    if (processor.isBlank()) {
      if (dataPin().matches("GP\\d+") || driver("").equals("vendor")) {
        return List.of("rp2040");
      }
      return driver("").matches("pwm|spi") ? List.of("arm") : all;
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
