package partproof.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.controller.source.Program;
import partproof.controller.source.Token;
import partproof.controller.source.Tokens;

/** The {@code addLeds} calls of a FastLED sketch. */
final class FastLed {
  static final String LIBRARY = "FastLED";

  private static final Pattern CLOCKED =
      Pattern.compile(
          "APA102.*|DOTSTAR.*|SK9822.*|HD10[78].*|WS280[13]|LPD(?:8806|6803)|P9813|SM16716|DMX.*|SMART_MATRIX");

  /** FastLED's model: 16, 11 and 15 mA for the colours and 1 mA idle, all at 5 V. */
  private static final double MODEL_PIXEL_MW = 43 * 5;

  private static final double MODEL_CONTROLLER_MW = 25 * 5;

  private FastLed() {}

  static List<Output> outputs(Program program, String platform, ControllerOptions options) {
    List<Output> outputs = new ArrayList<>();
    for (int at : program.uses("addLeds", "<")) {
      List<Token> template = Tokens.upTo(program.tokens(), at + 2, Set.of(">", ";"));
      List<List<Token>> parameters = Tokens.split(template);
      String chipset =
          parameters.isEmpty()
              ? ""
              : program.spelled(parameters.get(0)).replaceAll("Controller(?:800Khz)?$", "");
      // Four parameters, or a third that is a pin, mean a clock line.
      if (!CLOCKED.matcher(chipset).matches()
          && parameters.size() < 4
          && (parameters.size() < 3 || program.number(parameters.get(2)).isEmpty())) {
        Token place = program.tokens().get(at);
        int open = at + 3 + template.size();
        List<String> chips =
            Timings.chips(LIBRARY, options.chip()).stream()
                .filter(chip -> chip.startsWith(platform))
                .toList();
        outputs.add(
            Output.of(
                    count(program, open, chipset),
                    run(program, parameters, chipset, open),
                    candidates(program, chipset, chips, options),
                    "fastled")
                .invertedIf(chipset.equals("TM1829"))
                .at(place.file(), place.line()));
      }
    }
    int pixels =
        outputs.stream()
            .map(Output::pixels)
            .mapToInt(count -> count == null ? Integer.MAX_VALUE / 1000 : count)
            .sum();
    Limiter limiter = limiter(program, pixels).orElse(null);
    Double rate =
        firstCall(program, "setMaxRefreshRate")
            .flatMap(arguments -> program.number(arguments.get(0)))
            .filter(fps -> fps > 0)
            .orElse(null);
    return outputs.stream().map(output -> output.limited(rate, limiter)).toList();
  }

  /** With two numbers after the array, the first is an offset. */
  private static Optional<Integer> count(Program program, int open, String chipset) {
    List<List<Token>> arguments = program.arguments(open);
    return arguments.size() < 2 || chipset.contains("_PORT")
        ? Optional.empty()
        : program.count(arguments.get(arguments.size() - 1));
  }

  private static Run run(Program program, List<List<Token>> parameters, String chipset, int open) {
    // With no third parameter the order is RGB, even for a WS2812B.
    String order =
        chipset.equals("NEOPIXEL")
            ? "GRB"
            : parameters.size() > 2 ? program.spelled(parameters.get(2)) : "RGB";
    String statement = program.spelled(Tokens.upTo(program.tokens(), open, Set.of(";")));
    if (statement.contains("setRgbw(")) {
      Matcher place = Pattern.compile("\\bW([0-3])\\b").matcher(statement);
      return Run.of(
          order.length() == 3
              ? new StringBuilder(order)
                  .insert(place.find() ? Integer.parseInt(place.group(1)) : 3, 'W')
                  .toString()
              : "",
          32);
    }
    if (program.mentions("setRgbw") || chipset.isEmpty()) {
      return Run.UNKNOWN;
    }
    return Run.of(
        order,
        chipset.matches("GE8822|GW6205.*|LPD1886") ? 36 : chipset.equals("WS2816") ? 48 : 24);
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
    for (Candidate candidate : Timings.of(LIBRARY, chipset, chips, options.libraryVersion())) {
      Timing timing = candidate.timing();
      // 3.6 has neither setting, and what they do to AVR's own table was not read.
      if ((overridden || overclocked) && !candidate.version().equals("3.6")) {
        boolean known =
            !overclocked
                && !candidate.chip().startsWith("avr")
                && own.stream().allMatch(Optional::isPresent);
        Timing bits = Timing.unknown(timing.driver()).asBitBanged(timing.bitBanged());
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
        firstCall(program, "setMaxPowerInVoltsAndMilliamps")
            .or(() -> firstCall(program, "set_max_power_in_volts_and_milliamps"))
            .filter(arguments -> arguments.size() == 2);
    Optional<Double> volts =
        both.isPresent() ? program.number(both.get().get(0)).filter(v -> v > 0) : Optional.of(5.0);
    Optional<Double> milliamps =
        both.isPresent()
            ? program.number(both.get().get(1))
            : firstCall(program, "setMaxPowerInMilliWatts")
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

  private static Optional<List<List<Token>>> firstCall(Program program, String name) {
    return program.uses(name, "(").stream()
        .findFirst()
        .map(at -> program.arguments(at + 1))
        .filter(arguments -> !arguments.isEmpty());
  }
}
