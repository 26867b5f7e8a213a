package partproof.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.controller.source.Program;
import partproof.controller.source.Token;
import partproof.controller.source.Tokens;
import partproof.input.SourceTree;
import partproof.input.SourceTree.Source;

/** Strips made with MicroPython's or CircuitPython's {@code neopixel}, or with rpi_ws281x. */
final class PythonReader implements ConfigReader {
  private static final Pattern IMPORT =
      Pattern.compile(
          "(?m)^[ \\t]*+(?:import|from)\\s[\\w\\s,.]{0,80}?\\b(?:neopixel|rpi_ws281x|machine|board)\\b");

  private static final Pattern C_INCLUDE = Pattern.compile("(?m)^#include\\s*[<\"]");

  /** A call's arguments, by position or by keyword. */
  private record Call(Program program, List<List<Token>> arguments) {
    Optional<List<Token>> argument(int position, String keyword) {
      return arguments.stream()
          .filter(a -> isKeyword(a) && a.get(0).is(keyword))
          .map(a -> a.subList(2, a.size()))
          .findFirst()
          .or(
              () ->
                  position < arguments.size() && !isKeyword(arguments.get(position))
                      ? Optional.of(arguments.get(position))
                      : Optional.empty());
    }

    /** Empty if the argument is there and cannot be worked out. */
    Optional<Double> number(int position, String keyword, double ifAbsent) {
      return argument(position, keyword).map(program::number).orElse(Optional.of(ifAbsent));
    }

    private static boolean isKeyword(List<Token> argument) {
      return argument.size() > 2 && argument.get(1).is("=");
    }
  }

  @Override
  public String kind() {
    return "MicroPython, CircuitPython and rpi_ws281x in Python";
  }

  @Override
  public boolean recognises(String text) {
    // A comment in C can have a line that starts "from the board".
    return IMPORT.matcher(text).find() && !C_INCLUDE.matcher(text).find();
  }

  @Override
  public Config read(SourceTree tree, Source source, ControllerOptions options) {
    Program program = Program.ofPython(tree, source);
    String firmware =
        program.mentions("rpi_ws281x") || program.mentions("Adafruit_NeoPixel")
            ? "rpi_ws281x"
            : Stream.of("board", "pixel_order", "auto_write").anyMatch(program::mentions)
                    && !program.mentions("machine")
                ? "circuitpython"
                : "micropython";
    List<Output> outputs = new ArrayList<>();
    for (int at :
        Stream.of("NeoPixel", "PixelStrip", "Adafruit_NeoPixel")
            .flatMap(name -> program.uses(name, "(").stream())
            .sorted()
            .toList()) {
      Call call = new Call(program, program.arguments(at + 1));
      Output output =
          switch (firmware) {
            case "rpi_ws281x" -> onPi(call, options);
            case "circuitpython" -> inCircuitPython(call, options);
            default -> inMicroPython(call);
          };
      if (at == 0 || !program.tokens().get(at - 1).is("class")) {
        outputs.add(output.at(source.file().name(), program.tokens().get(at).line()));
      }
    }
    for (String other : List.of("Neopixel", "NeoPixel_SPI")) {
      for (int at : program.uses(other, "(")) {
        if (!Tokens.textAt(program.tokens(), at - 1).equals("class")) {
          outputs.add(
              Output.of(
                      new Call(program, program.arguments(at + 1))
                          .argument(other.equals("Neopixel") ? 0 : 1, "n")
                          .flatMap(program::count),
                      Run.UNKNOWN,
                      Candidate.only(Timing.unknown("the class " + other)),
                      firmware)
                  .at(source.file().name(), program.tokens().get(at).line()));
        }
      }
    }
    return new Config(firmware, outputs, Set.of());
  }

  private static Output inMicroPython(Call call) {
    Program program = call.program;
    String timing = call.argument(3, "timing").map(program::spelled).orElse("1");
    List<Candidate> candidates =
        timing.matches("[(\\[]\\d{1,5}(?:,\\d{1,5}){3},?[)\\]]")
            ? Candidate.only(
                Timing.of(
                    "MicroPython",
                    Pattern.compile("\\d+")
                        .matcher(timing)
                        .results()
                        .mapToDouble(at -> Double.parseDouble(at.group()))
                        .toArray()))
            : Timings.of("MicroPython", "timing=" + timing, List.of(""), "");
    if (program.mentions("microbit")) {
      candidates = Candidate.only(Timing.unknown("the micro:bit's own driver"));
    }
    Run run = reordered(program, byWidth(call));
    return Output.of(call.argument(1, "n").flatMap(program::count), run, candidates, "micropython");
  }

  /** People change the order by setting ORDER. On one strip of several, it is not followed. */
  private static Run reordered(Program program, Run usual) {
    List<Token> tokens = program.tokens();
    List<Integer> sets = program.uses("ORDER", "=");
    if (sets.isEmpty()) {
      return usual;
    }
    int at = sets.get(0);
    Integer bits = usual.bits();
    if (sets.size() > 1
        || bits == null
        || at < 2
        || at + 2 >= tokens.size()
        || !tokens.get(at - 2).is("NeoPixel")) {
      return Run.UNKNOWN;
    }
    String order = byPositions(Tokens.text(Tokens.inside(tokens, at + 2)).replace(",", "")).order();
    return order == null
        ? Run.UNKNOWN
        : Run.of(order.substring(0, Math.min(order.length(), bits / 8)), bits);
  }

  private static Output inCircuitPython(Call call, ControllerOptions options) {
    Program program = call.program;
    Run run =
        call.argument(Integer.MAX_VALUE, "pixel_order")
            .map(program::spelled)
            .filter(order -> !order.equals("None"))
            .map(PythonReader::pixelOrder)
            .orElse(byWidth(call));
    List<String> known = Timings.chips("CircuitPython", "");
    List<String> chips =
        options.chip().isEmpty()
            ? known
            : options.chip().matches("rp2040|pico.*") ? known.subList(0, 1) : known.subList(1, 2);
    return Output.of(
        call.argument(1, "n").flatMap(program::count),
        run,
        Timings.of("CircuitPython", "neopixel", chips, ""),
        "circuitpython");
  }

  /** A name, a string, or for each byte its colour's index in RGBW. */
  private static Run pixelOrder(String spelled) {
    return Run.of(
        spelled.matches("\\([0-3](?:,[0-3]){2,3}\\)")
            ? spelled
                .replaceAll("\\D", "")
                .chars()
                .mapToObj(c -> String.valueOf("RGBW".charAt(c - '0')))
                .collect(Collectors.joining())
            : spelled.replace("\"", ""));
  }

  /** MicroPython counts the other way round: the byte positions of R, G, B and W. */
  private static Run byPositions(String positions) {
    if (!positions.matches("[0-3]{3,4}")) {
      return Run.UNKNOWN;
    }
    return Run.of(
        IntStream.range(0, positions.length())
            .map(i -> positions.indexOf('0' + i))
            .mapToObj(c -> c < 0 ? "?" : "RGBW".substring(c, c + 1))
            .collect(Collectors.joining()));
  }

  private static Run byWidth(Call call) {
    return call.number(2, "bpp", 3)
        .map(bytes -> Run.of(bytes == 3 ? "GRB" : bytes == 4 ? "GRBW" : ""))
        .orElse(Run.UNKNOWN);
  }

  /**
   * The rpi_ws281x package sends GRB by default. The older neopixel module's default was not read.
   */
  private static Output onPi(Call call, ControllerOptions options) {
    String type = call.argument(7, "strip_type").map(call.program::spelled).orElse("None");
    Output output =
        RpiWs281x.output(
            call.argument(0, "num").flatMap(call.program::count),
            type,
            call.number(2, "freq_hz", 800_000),
            options);
    return output
        .sending(
            output.pixels(),
            type.equals("None")
                ? List.of(Run.of(call.program.mentions("rpi_ws281x") ? "GRB" : "", 24))
                : output.runs(),
            output.candidates())
        .invertedIf(call.number(4, "invert", 0).orElse(0.0) != 0);
  }
}
