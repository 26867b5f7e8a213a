package partproof.pixel.controller.fastled;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.output.Candidate;
import partproof.pixel.controller.output.Limiter;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.PixelRun;
import partproof.pixel.controller.output.Pulse;
import partproof.pixel.controller.output.Refusal;
import partproof.pixel.controller.output.Time;
import partproof.pixel.controller.output.Timing;
import partproof.pixel.controller.output.Timings;
import partproof.pixel.controller.read.ConfigReaders;
import partproof.pixel.controller.source.EnclosingBlocks;
import partproof.pixel.controller.source.Execution;
import partproof.pixel.controller.source.OutputsByPin;
import partproof.pixel.controller.source.Program;
import partproof.pixel.controller.source.Token;
import partproof.pixel.controller.source.Tokens;
import partproof.text.Message;

/** The {@code addLeds} calls of a FastLED sketch. */
public final class FastLed {
  public static final String LIBRARY = "FastLED";

  public static final String CLOCKED_CHIPSETS =
      "APA102|DOTSTAR|SK9822|HD10[78]|WS280[13]|LPD(?:8806|6803)|P9813|SM16716";

  private static final Pattern NOT_SINGLE_WIRE =
      Pattern.compile("(?:" + CLOCKED_CHIPSETS + "|DMX|SMART_MATRIX).*");

  /** FastLED's model: 16, 11 and 15 mA for the colours and 1 mA idle, all at 5 V. */
  private static final double MODEL_PIXEL_MW = 43 * 5;

  private static final double MODEL_CONTROLLER_MW = 25 * 5;

  /** The function of a widely copied header that passes four-byte pixels off as three-byte ones. */
  private static final String RGBW_HACK = "getRGBWsize";

  private static final List<String> WHITE_PLACES = List.of("W0", "W1", "W2", "W3");
  private static final String INVERTED_CHIPSET = "TM1829";
  private static final int MAX_LANES = 64;
  private static final int MAX_CALLS = 16;

  /** One single-wire strip; {@code open} is the index of its arguments' bracket. */
  private record Call(
      Execution when,
      String chipset,
      List<Token> pin,
      String order,
      int open,
      boolean emulatesWhite) {}

  private FastLed() {}

  public static List<Output> outputs(Program program, String platform, ControllerOptions options) {
    OutputsByPin wires = new OutputsByPin();
    for (Call call : calls(program)) {
      List<String> chips =
          Timings.chips(LIBRARY, options.chip()).stream()
              .filter(chip -> chip.startsWith(platform))
              .toList();
      wires.add(
          call.when.program(),
          call.pin,
          Output.of(
                  count(call.when.program(), call),
                  run(program, call),
                  candidates(program, call.chipset, chips, options),
                  FastLedAdvice::new)
              .invertedIf(call.chipset.equals(INVERTED_CHIPSET))
              .at(call.when));
    }
    List<Output> outputs = wires.outputs();
    int pixels =
        outputs.stream()
            .map(Output::pixels)
            .mapToInt(count -> count == null ? Integer.MAX_VALUE / 1000 : count)
            .sum();
    Limiter limiter = limiter(program, pixels).orElse(null);
    Double rate =
        setting(program, "setMaxRefreshRate")
            .flatMap(arguments -> program.number(arguments.get(0)))
            .filter(fps -> fps > 0)
            .orElse(null);
    return outputs.stream().map(output -> output.limited(rate, limiter)).toList();
  }

  private static List<Call> calls(Program program) {
    List<Token> tokens = program.tokens();
    List<Call> calls = new ArrayList<>();
    for (int at : program.uses("addLeds", "<")) {
      List<Token> template = Tokens.template(tokens, at + 1);
      int open = at + 3 + template.size();
      List<List<Token>> operands = List.of(template, Tokens.inside(tokens, open));
      for (Execution when : Execution.of(program, tokens.get(at), operands)) {
        calls.addAll(strips(when, Tokens.split(template), open));
        ConfigReaders.requireFew(calls);
      }
    }
    for (int at : program.uses("addLeds", "(")) {
      if (Tokens.textAt(tokens, at - 2).equals("FastLED")) {
        calls.add(ofOwnController(program, at));
      }
    }
    return calls;
  }

  /** None for a clocked chipset, and several for parallel output. */
  private static List<Call> strips(Execution when, List<List<Token>> template, int open) {
    Program program = when.program();
    // A Teensy 4 takes the number of parallel strips first, and a port takes it in place of a pin.
    Optional<Integer> lanes = template.stream().findFirst().flatMap(program::count);
    List<List<Token>> parameters = template.subList(lanes.isPresent() ? 1 : 0, template.size());
    String chipset = parameters.isEmpty() ? "" : chipset(program, parameters.get(0));
    // Four parameters, or a third that is a pin, mean a clock line.
    if (NOT_SINGLE_WIRE.matcher(chipset).matches()
        || parameters.size() > 3
        || (parameters.size() == 3 && program.number(parameters.get(2)).isPresent())) {
      return List.of();
    }
    List<Token> pin = parameters.size() > 1 ? parameters.get(1) : List.of();
    if (chipset.contains("_PORT")) {
      lanes = program.count(pin);
    }
    String order = order(program, parameters, chipset);
    return Collections.nCopies(
        Math.min(lanes.orElse(1), MAX_LANES),
        new Call(when, chipset, lanes.isPresent() ? List.of() : pin, order, open, false));
  }

  /** {@code addLeds(&controller, leds, n)}. Only the library's own RGBW emulation is followed. */
  private static Call ofOwnController(Program program, int at) {
    List<Token> tokens = program.tokens();
    Execution when = Execution.of(program, tokens.get(at), List.of()).get(0);
    List<Integer> emulated = program.uses("RGBWEmulatedController", "<");
    if (emulated.size() != 1 || program.uses("addLeds", "(").size() != 1) {
      return new Call(when, "", List.of(), "", at + 1, false);
    }
    List<List<Token>> parameters = Tokens.split(Tokens.template(tokens, emulated.get(0) + 1));
    List<String> chipsets =
        IntStream.range(1, tokens.size() - 1)
            .filter(
                i ->
                    tokens.get(i + 1).is("<")
                        && Timings.hasProfile(LIBRARY, chipset(program, tokens.subList(i, i + 1))))
            .mapToObj(i -> chipset(program, tokens.subList(i, i + 1)))
            .distinct()
            .toList();
    return new Call(
        when,
        chipsets.size() == 1 ? chipsets.get(0) : "",
        List.of(),
        parameters.size() > 1 ? program.spelled(parameters.get(parameters.size() - 1)) : "",
        at + 1,
        true);
  }

  private static String chipset(Program program, List<Token> name) {
    return program.spelled(name).replaceAll("Controller(?:800Khz)?$", "");
  }

  /**
   * With no third parameter the order is RGB, even for a WS2812B. Other drivers have their own
   * ways.
   */
  private static String order(Program program, List<List<Token>> parameters, String chipset) {
    if (chipset.equals("NEOPIXEL")) {
      return "GRB";
    }
    if (chipset.equals("WS2812SERIAL")) {
      return "";
    }
    return parameters.size() > 2
        ? program.spelled(parameters.get(2))
        : Timings.hasProfile(LIBRARY, chipset) ? "RGB" : "";
  }

  /** With two numbers after the array, the first is an offset. */
  private static Optional<Integer> count(Program program, Call call) {
    List<List<Token>> arguments = program.arguments(call.open);
    if (arguments.size() < 2 || call.chipset.startsWith("OCTO")) {
      return Optional.empty();
    }
    List<Token> last = arguments.get(arguments.size() - 1);
    Optional<Integer> count =
        program.count(Tokens.textAt(last, 0).equals(RGBW_HACK) ? Tokens.inside(last, 1) : last);
    // setLeds gives a strip another length, and which strip is not followed.
    boolean kept =
        program.uses("setLeds", "(").stream()
            .map(at -> program.arguments(at + 1))
            .filter(given -> given.size() == 2)
            .allMatch(given -> program.count(given.get(1)).equals(count));
    return kept ? count : Optional.empty();
  }

  private static PixelRun run(Program program, Call call) {
    String statement = program.spelled(Tokens.upTo(program.tokens(), call.open, Set.of(";")));
    if (statement.contains(RGBW_HACK)) {
      return PixelRun.of("", 32);
    }
    if (call.emulatesWhite || statement.contains("setRgbw(")) {
      // A placement that is named elsewhere, as in a variable, is taken only if it is the only one.
      List<String> places =
          WHITE_PLACES.stream()
              .filter(
                  place ->
                      statement.matches(".*(?:setRgbw\\((?:\\)|RgbwDefault|Rgbw\\().*)")
                          ? statement.matches(".*\\b" + place + "\\b.*")
                          : program.mentions(place))
              .toList();
      return PixelRun.of(
          call.order.length() == 3 && places.size() < 2
              ? new StringBuilder(call.order)
                  .insert(places.isEmpty() ? 3 : WHITE_PLACES.indexOf(places.get(0)), 'W')
                  .toString()
              : "",
          32);
    }
    if (call.chipset.isEmpty() || setsWhiteApart(program)) {
      return PixelRun.UNKNOWN;
    }
    return PixelRun.of(call.order, bits(call.chipset));
  }

  private static int bits(String chipset) {
    return chipset.matches("GE8822|GW6205.*|LPD1886") ? 36 : chipset.equals("WS2816") ? 48 : 24;
  }

  /** Whether the chipset sends 24 bits a pixel, on a line that idles low. */
  static boolean isPlain(String chipset) {
    return bits(chipset) == 24 && !chipset.equals(INVERTED_CHIPSET);
  }

  /** A {@code setRgbw} that is not chained to an {@code addLeds} could be for any strip. */
  private static boolean setsWhiteApart(Program program) {
    List<Token> tokens = program.tokens();
    long chained =
        program.uses("addLeds", "<").stream()
            .filter(
                at ->
                    Tokens.upTo(tokens, at, Set.of(";")).stream()
                        .anyMatch(token -> token.is("setRgbw")))
            .count();
    return program.uses("setRgbw", "(").size() > chained;
  }

  private static List<Candidate> candidates(
      Program program, String chipset, List<String> chips, ControllerOptions options) {
    boolean overclocked =
        Stream.of("FASTLED_OVERCLOCK", "FASTLED_LED_OVERCLOCK", "FASTLED_OVERCLOCK_" + chipset)
            .anyMatch(name -> program.macro(name).isPresent());
    List<Optional<Double>> own =
        Stream.of("T1", "T2", "T3")
            .map(t -> program.macro("FASTLED_WS2812_" + t).flatMap(program::number))
            .toList();
    boolean overridden =
        chipset.matches("WS2812B?|WS2852|GS1903|NEOPIXEL")
            && Stream.of("T1", "T2", "T3")
                .anyMatch(t -> program.macro("FASTLED_WS2812_" + t).isPresent());
    List<Candidate> candidates = new ArrayList<>();
    for (Candidate candidate : withChipset(chipset, chips, options.versionOf(LIBRARY))) {
      Timing timing =
          program.macro("FASTLED_USE_ADAFRUIT_NEOPIXEL").isPresent()
              ? Timing.unknown(
                  Message.of("controller.fastled:fast_led.fastled_through_adafruit_neopixel"))
              : candidate.timing();
      // 3.6 has neither setting, and what they do to AVR's own table was not read.
      if ((overridden || overclocked) && !candidate.version().equals("3.6")) {
        boolean known =
            !overclocked
                && !candidate.chip().startsWith("avr")
                && own.stream().allMatch(Optional::isPresent);
        Timing bits =
            Timing.unknown(timing.driver()).called(timing.name()).asBitBanged(timing.bitBanged());
        Timing rest =
            timing
                .time(Pulse.RESET)
                .filter(Time::verified)
                .map(reset -> bits.with(Pulse.RESET, reset.nanos()))
                .orElse(bits);
        timing = known ? ownTimes(own).or(timing) : rest;
      }
      candidates.add(new Candidate(candidate.chip(), candidate.version(), timing));
    }
    return candidates;
  }

  /** A sketch is not built with a version that lacks its chipset, unless the user says so. */
  static List<Candidate> withChipset(String chipset, List<String> chips, String version) {
    List<Candidate> all = Timings.of(LIBRARY, chipset, chips, version);
    List<Candidate> having =
        all.stream().filter(each -> each.timing().time(Pulse.T0H).isPresent()).toList();
    if (!having.isEmpty()) {
      return having;
    }
    return Timings.hasProfile(LIBRARY, chipset)
        ? new Refusal(
                Message.of("controller.fastled:fast_led.fastled_no_chipset", version, chipset),
                Message.of("controller.fastled:fast_led.update_fastled"))
            .on(all)
        : all;
  }

  private static Timing ownTimes(List<Optional<Double>> own) {
    double[] t = own.stream().mapToDouble(Optional::orElseThrow).toArray();
    return Timing.of("", t[0], t[1] + t[2], t[0] + t[1], t[2]);
  }

  /**
   * The limit is kept as a power and the model assumes 5 V, so naming 12 V allows 2.4 times as
   * much.
   */
  private static Optional<Limiter> limiter(Program program, int pixels) {
    Optional<List<List<Token>>> both =
        setting(program, "setMaxPowerInVoltsAndMilliamps")
            .or(() -> setting(program, "set_max_power_in_volts_and_milliamps"))
            .filter(arguments -> arguments.size() == 2);
    Optional<Double> volts =
        both.isPresent() ? program.number(both.get().get(0)).filter(v -> v > 0) : Optional.of(5.0);
    Optional<Double> milliamps =
        both.isPresent()
            ? program.number(both.get().get(1))
            : setting(program, "setMaxPowerInMilliWatts")
                .flatMap(arguments -> program.number(arguments.get(0)))
                .map(milliwatts -> milliwatts / 5);
    return volts.flatMap(
        v ->
            milliamps.map(
                limit ->
                    new Limiter(
                        limit,
                        Math.rint(MODEL_PIXEL_MW / v),
                        true,
                        pixels,
                        MODEL_CONTROLLER_MW / v)));
  }

  /** A limit's arguments. It holds only if it is sure to be set, and always to the same. */
  private static Optional<List<List<Token>>> setting(Program program, String name) {
    List<Integer> calls = program.uses(name, "(");
    long different =
        calls.stream()
            .map(at -> program.arguments(at + 1).stream().map(program::number).toList())
            .distinct()
            .count();
    return calls.stream()
        .limit(MAX_CALLS)
        .filter(at -> different == 1 && !EnclosingBlocks.isConditional(program.tokens(), at))
        .findFirst()
        .map(at -> program.arguments(at + 1))
        .filter(arguments -> !arguments.isEmpty());
  }
}
