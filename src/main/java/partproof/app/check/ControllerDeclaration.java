package partproof.app.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import partproof.app.Partproof;
import partproof.check.Check;
import partproof.check.Input;
import partproof.check.Input.Need;
import partproof.check.Option;
import partproof.check.Option.Kind;
import partproof.check.Request;
import partproof.check.Result;

/** The check of a controller's configuration. */
public final class ControllerDeclaration implements Check<Partproof> {
  private static final Option CHIP =
      Option.of("chip", "CHIP", "checks:controller.chip")
          .as(
              Kind.TEXT,
              "esp8266",
              "esp32",
              "esp32s2",
              "esp32s3",
              "esp32c3",
              "esp32idf4",
              "esp32idf5",
              "avr16",
              "avr8",
              "rp2040",
              "nrf52",
              "arm",
              "pi3",
              "pi4");
  private static final Option VERSION =
      Option.of("library-version", "VERSION", "checks:controller.library-version");
  private static final Option STRIP_ORDER =
      Option.of("strip-order", "ORDER", "checks:controller.strip-order");
  private static final Option PIXELS = Option.of("pixels", "N", "checks:controller.pixels");

  /** What a person knows of the firmware and the strip. Boards and suggestions take these too. */
  public static final List<Option> FIRMWARE = List.of(CHIP, VERSION, STRIP_ORDER, PIXELS);

  @Override
  public String kind() {
    return ControllerChecks.KIND;
  }

  @Override
  public String messages() {
    return "checks:controller.";
  }

  @Override
  public List<Input> inputs() {
    return List.of(Input.main("checks:controller.file", Need.OPTIONAL).ofFirmware());
  }

  @Override
  public List<Option> options() {
    String build = "checks:controller.build";
    String numbers = "checks:controller.numbers";
    return List.of(
        // Part numbers may hold commas, so only one before "2=" separates.
        Option.of("part", "[OUTPUT=]PART", "checks:controller.part")
            .repeated(", ", "[,;](?=\\s*\\d+\\s*=)"),
        Option.of("supply", "VOLTS", "checks:controller.supply").as(Kind.NUMBER),
        Option.of("logic", "VOLTS", "checks:controller.logic").as(Kind.NUMBER),
        CHIP,
        VERSION,
        Option.of("psu", "AMPS", "checks:controller.psu").under(build),
        Option.of("fps", "RATE", "checks:controller.fps").under(build),
        STRIP_ORDER.under(build),
        Option.of("main", "FILE", "checks:controller.main").under(build),
        Option.of("define", "NAME[=VALUE]", "checks:controller.define")
            .repeated(" ", "\\R")
            .under(build),
        Option.of("lot", "LOT", "checks:controller.lot").under(build),
        Option.of("t0h", "NS", "checks:controller.t0h").under(numbers),
        Option.of("t0l", "NS", "checks:controller.t0l").under(numbers),
        Option.of("t1h", "NS", "checks:controller.t1h").under(numbers),
        Option.of("t1l", "NS", "checks:controller.t1l").under(numbers),
        Option.of("reset", "MICROSECONDS", "checks:controller.reset").under(numbers),
        Option.of("order", "ORDER", "checks:controller.order").under(numbers),
        PIXELS.under(numbers),
        Option.of("spi-clock", "MHZ", "checks:controller.spi-clock").under(numbers),
        Option.of("spi-zero", "BITS", "checks:controller.spi-zero").under(numbers),
        Option.of("spi-one", "BITS", "checks:controller.spi-one").under(numbers));
  }

  @Override
  public List<String> rules() {
    return Rules.with(
        Rules.TIMING,
        "protocol.color_order",
        "protocol.bits_per_pixel",
        "protocol.clock",
        "protocol.polarity",
        "controller.supply",
        "controller.logic",
        "controller.current",
        "controller.psu",
        "controller.frame_rate",
        "controller.includes",
        "controller.part",
        "controller.outputs");
  }

  @Override
  public Optional<Example> example() {
    return Optional.of(
        new Example(
            Map.of(Input.MAIN, "wled-cfg.json"),
            Map.of("part", "KTR-2121RGBC-2812-GA4", "supply", "5 V", "logic", "3.3 V")));
  }

  @Override
  public Result run(Partproof app, Request request) {
    return ControllerChecks.run(app, request);
  }
}
