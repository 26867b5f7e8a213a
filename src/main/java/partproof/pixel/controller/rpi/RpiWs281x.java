package partproof.pixel.controller.rpi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.output.Candidate;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.PixelRun;
import partproof.pixel.controller.output.Refusal;
import partproof.pixel.controller.output.Time;
import partproof.pixel.controller.output.Timing;
import partproof.pixel.controller.output.Timings;
import partproof.pixel.controller.source.Initialiser;
import partproof.pixel.controller.source.Program;
import partproof.pixel.controller.source.PythonCall;
import partproof.pixel.controller.source.Token;
import partproof.pixel.controller.source.Tokens;
import partproof.text.Message;

/** The channels of rpi_ws281x, from C or from its Python binding. */
public final class RpiWs281x {
  static final String LIBRARY = "rpi_ws281x";

  private static final double USUAL_HZ = 800_000;
  private static final String UNSET_TYPE = "WS2811_STRIP_RGB";
  private static final Map<String, String> NAMED_TYPES =
      Map.of("WS2812_STRIP", "GRB", "SK6812_STRIP", "GRB", "SK6812W_STRIP", "GRBW");

  private RpiWs281x() {}

  public static List<Output> outputs(Program program, ControllerOptions options) {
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
      for (Initialiser channel : channels(device)) {
        if (channel
            .field("count")
            .filter(n -> !program.number(n).equals(Optional.of(0.0)))
            .isPresent()) {

          String type = channel.spelled("strip_type").orElse(UNSET_TYPE);
          outputs.add(
              output(channel.count("count"), type, hertz, options)
                  .invertedIf(channel.count("invert").isPresent())
                  .at(channel.body().isEmpty() ? channel.place() : channel.body().get(0)));
        }
      }
    }
    return outputs;
  }

  /**
   * Python that calls the C library's setters itself. Which channel a setter is for is not
   * followed.
   */
  public static List<Output> ofSetters(Program program, ControllerOptions options) {
    String type =
        setTo(program, "ws2811_channel_t_strip_type_set").map(program::spelled).orElse(UNSET_TYPE);
    Optional<Double> hertz = setTo(program, "ws2811_t_freq_set").flatMap(program::number);
    boolean inverted =
        PythonCall.of(program, List.of("ws2811_channel_t_invert_set")).stream()
            .anyMatch(call -> call.count(1, "").isPresent());
    return PythonCall.of(program, List.of("ws2811_channel_t_count_set")).stream()
        .filter(call -> !call.number(1, "", 0).equals(Optional.of(0.0)))
        .map(
            call ->
                output(call.count(1, ""), type, hertz, options)
                    .invertedIf(inverted)
                    .at(call.place()))
        .toList();
  }

  /** It has no tokens if the setter is given several values. */
  private static Optional<List<Token>> setTo(Program program, String setter) {
    return PythonCall.of(program, List.of(setter)).stream()
        .flatMap(call -> call.argument(1, "").stream())
        .reduce((a, b) -> Tokens.text(a).equals(Tokens.text(b)) ? a : List.of());
  }

  /** A type's number gives, for W and for each byte sent, the colour's shift in 0xWWRRGGBB. */
  private static String order(String type) {
    if (!type.matches("0[xX]\\p{XDigit}{1,8}")) {
      return NAMED_TYPES.getOrDefault(type, type.replaceFirst("^(?:WS2811|SK6812)_STRIP_", ""));
    }
    long shifts = Long.decode(type);
    return IntStream.of(16, 8, 0, 24)
        .limit(shifts >> 24 == 0 ? 3 : 4)
        .mapToObj(at -> String.valueOf("BGRW".charAt((int) (shifts >> at >> 3) & 3)))
        .collect(Collectors.joining());
  }

  /** By {@code check_hwver_and_gpionum} in ws2811.c; GPIO31 is on one early board. */
  public static Optional<Refusal> onFirstChannel(int pin) {
    return Refusal.when(
        !List.of(10, 12, 18, 21, 31).contains(pin),
        Message.of("controller.rpi:rpi_ws281x.rpi_ws281x_does_not", pin),
        Message.of("controller.rpi:rpi_ws281x.use_gpio10_channel_gpio13"));
  }

  /** A device's two channels. Either may be a struct of its own that is copied in. */
  private static List<Initialiser> channels(Initialiser device) {
    List<List<Token>> listed =
        device.field("channel").map(list -> Tokens.split(Tokens.inside(list, 0))).orElse(List.of());
    List<Initialiser> channels = new ArrayList<>();
    for (int number = 0; number < 2; number++) {
      String own = "channel[" + number + "]";
      String other = "channel[" + (1 - number) + "]";
      boolean first = number == 0;
      Initialiser inline =
          device.inner(
              number < listed.size() ? listed.get(number) : List.of(),
              path -> first ? !path.contains(other) : path.contains(own));
      String copied = Tokens.text(device.field(own).orElse(inline.body()));
      channels.add(
          Initialiser.of(device.program(), "ws2811_channel_t").stream()
              .filter(struct -> struct.whileDeclared().get(0).is(copied))
              .findFirst()
              .orElse(inline));
    }
    return channels;
  }

  public static Output output(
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
    return Output.of(pixels, PixelRun.of(order(type)), candidates, RpiAdvice::new);
  }
}
