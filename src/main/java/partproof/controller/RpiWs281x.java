package partproof.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import partproof.controller.source.Program;
import partproof.controller.source.Token;
import partproof.controller.source.Tokens;

/** The channels of rpi_ws281x, from C or from its Python binding. */
final class RpiWs281x {
  static final String LIBRARY = "rpi_ws281x";

  private static final double USUAL_HZ = 800_000;
  private static final Map<String, String> NAMED_TYPES =
      Map.of("WS2812_STRIP", "GRB", "SK6812_STRIP", "GRB", "SK6812W_STRIP", "GRBW");

  private RpiWs281x() {}

  static List<Output> outputs(Program program, ControllerOptions options) {
    List<Output> outputs = new ArrayList<>();
    for (Initialiser device : Initialiser.of(program, "ws2811_t")) {
      Optional<Double> hertz =
          device
              .field("freq")
              .flatMap(
                  value ->
                      program.spelled(value).equals("WS2811_TARGET_FREQ")
                          ? Optional.of(USUAL_HZ)
                          : program.number(value));
      for (List<Token> item :
          device
              .field("channel")
              .map(list -> Tokens.split(Tokens.inside(list, 0)))
              .orElse(List.of(List.of(device.place())))) {
        Initialiser channel = device.inner(item);
        boolean unused =
            new Initialiser(
                    program, device.place(), item, item.size() > 1 ? Map.of() : device.assigned())
                .field("count")
                .map(count -> program.number(count).equals(Optional.of(0.0)))
                .orElse(true);
        if (!unused) {
          // An unset type means RGB.
          String type = channel.spelled("strip_type").orElse("WS2811_STRIP_RGB");
          outputs.add(
              output(channel.count("count"), type, hertz, options)
                  .invertedIf(channel.count("invert").isPresent())
                  .at(item.get(0).file(), item.get(0).line()));
        }
      }
    }
    return outputs;
  }

  static Output output(
      Optional<Integer> pixels, String type, Optional<Double> hertz, ControllerOptions options) {
    List<Candidate> nominal =
        Timings.of(LIBRARY, "800kHz", Timings.chips(LIBRARY, options.chip()), "");
    List<Candidate> candidates =
        Candidate.map(
            nominal,
            timing ->
                hertz
                    .filter(h -> h > 0)
                    .map(
                        h ->
                            timing.mapBits(
                                time ->
                                    new Time(
                                        Math.rint(time.nanos() * USUAL_HZ / h * 10) / 10,
                                        time.verified())))
                    .orElseGet(() -> Timing.unknown(timing.driver())));
    return Output.of(
        pixels,
        Run.of(NAMED_TYPES.getOrDefault(type, type.replaceFirst("^(?:WS2811|SK6812)_STRIP_", ""))),
        candidates,
        "rpi_ws281x");
  }
}
