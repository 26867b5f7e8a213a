package partproof.pixel.controller.python;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.input.archive.SourceTree;
import partproof.input.archive.SourceTree.Source;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.advice.PlainAdvice;
import partproof.pixel.controller.output.Candidate;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.PixelRun;
import partproof.pixel.controller.output.Pulse;
import partproof.pixel.controller.output.Timing;
import partproof.pixel.controller.output.Timings;
import partproof.pixel.controller.read.Config;
import partproof.pixel.controller.read.ConfigReader;
import partproof.pixel.controller.rpi.RpiWs281x;
import partproof.pixel.controller.source.FramePause;
import partproof.pixel.controller.source.OutputsByPin;
import partproof.pixel.controller.source.Program;
import partproof.pixel.controller.source.PythonCall;
import partproof.pixel.controller.source.Token;
import partproof.pixel.controller.source.Tokens;
import partproof.text.Message;

/** Strips made with MicroPython's or CircuitPython's {@code neopixel}, or with rpi_ws281x. */
public final class PythonReader implements ConfigReader {
  private static final Pattern IMPORT =
      Pattern.compile(
          "(?m)^[ \\t]*+(?:import|from)\\s[\\w\\s,.]{0,80}?\\b(?:neopixel|neopixel_spi|_?rpi_ws281x|machine|board)\\b");

  private static final Pattern C_INCLUDE = Pattern.compile("(?m)^#include\\s*[<\"]");

  private static final List<String> CLASSES =
      List.of("NeoPixel", "PixelStrip", "Adafruit_NeoPixel", "Neopixel", "NeoPixel_SPI");

  @Override
  public Message kind() {
    return Message.of("controller.python:python_reader.micropython_circuitpython_rpi_ws281x");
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
        (program.mentions("rpi_ws281x") && !program.mentions("NeoPixel"))
                || program.mentions("Adafruit_NeoPixel")
            ? "rpi_ws281x"
            : (imports(program, "board")
                        || Stream.of("pixel_order", "auto_write").anyMatch(program::mentions))
                    && !imports(program, "machine")
                ? "circuitpython"
                : "micropython";
    double pause =
        firmware.equals("micropython")
            ? FramePause.inPython(program, source.file().name(), source.text().lines().toList())
            : 0;
    OutputsByPin wires = new OutputsByPin();
    for (PythonCall call : PythonCall.of(program, CLASSES)) {
      Output output =
          switch (call.type()) {
            case "Neopixel" -> onPicosPio(call);
            case "NeoPixel_SPI" -> overSpi(call);
            case "PixelStrip", "Adafruit_NeoPixel" ->
                firmware.equals("circuitpython")
                    ? inCircuitPython(call, options)
                    : onPi(call, options);
            default ->
                firmware.equals("micropython")
                    ? inMicroPython(call).pausing(pause)
                    : inCircuitPython(call, options);
          };
      int pin = call.type().equals("Neopixel") ? 2 : call.type().startsWith("NeoPixel") ? 0 : 1;
      wires.add(program, call.argument(pin, "pin").orElse(List.of()), output.at(call.place()));
    }
    return wires.outputs().isEmpty() && program.mentions("new_ws2811_t")
        ? new Config("rpi_ws281x", RpiWs281x.ofSetters(program, options), Set.of())
        : new Config(firmware, wires.outputs(), Set.of())
            .clockedIf(Stream.of("DotStar", "WS2801", "APA102").anyMatch(program::mentions));
  }

  /** A variable of the same name, such as a state machine or a game's board, is no module. */
  private static boolean imports(Program program, String module) {
    List<Token> tokens = program.tokens();
    Token keyword = null;
    for (Token token : tokens) {
      if (token.is("import") || token.is("from")) {
        keyword = token;
      } else if (keyword != null && token.equals(keyword.saying(module))) {
        return true;
      }
    }
    return false;
  }

  /** The pi_pico_neopixel module, whose class is spelt with a small p. */
  private static Output onPicosPio(PythonCall call) {
    return Output.of(
        call.count(0, "num_leds"),
        call.argument(3, "mode")
            .map(call.program()::spelled)
            .map(PythonReader::pixelOrder)
            .orElse(PixelRun.of("RGB")),
        Timings.of("MicroPython", "pi_pico_neopixel", List.of(""), ""),
        PlainAdvice::new);
  }

  /** By neopixel_spi.py, which sends its reset both before and after a frame. */
  private static Output overSpi(PythonCall call) {
    double hertz = call.number(Integer.MAX_VALUE, "frequency", 6.4e6).orElse(0.0);
    int zero = call.number(Integer.MAX_VALUE, "bit0", 0xC0).orElse(0.0).intValue();
    int one = call.number(Integer.MAX_VALUE, "bit1", 0xF0).orElse(0.0).intValue();
    Timing bits =
        hertz > 0 && zero > 0 && one > 0
            ? Timing.ofSlots(
                "NeoPixel_SPI", hertz, 8, Integer.bitCount(zero), Integer.bitCount(one))
            : Timing.unknown("NeoPixel_SPI");
    Timing timing =
        call.number(Integer.MAX_VALUE, "reset_time", 80e-6)
            .map(seconds -> bits.with(Pulse.RESET, 2 * seconds * 1e9))
            .orElse(bits);
    return Output.of(
        call.count(1, "n"), byPixelOrder(call), Candidate.only(timing), PlainAdvice::new);
  }

  private static Output inMicroPython(PythonCall call) {
    Program program = call.program();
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
      candidates =
          Candidate.only(
              Timing.unknown(Message.of("controller.python:python_reader.micro_bit_own_driver")));
    }
    PixelRun run = reordered(program, byWidth(call));
    return Output.of(call.count(1, "n"), run, candidates, MicroPythonAdvice::new);
  }

  /** People change the order by setting ORDER. On one strip of several, it is not followed. */
  private static PixelRun reordered(Program program, PixelRun usual) {
    List<Token> tokens = program.tokens();
    // A plain ORDER is the program's own, unless a subclass sets it.
    List<Integer> sets =
        program.uses("ORDER", "=").stream()
            .filter(at -> Tokens.textAt(tokens, at - 1).equals(".") || program.mentions("class"))
            .toList();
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
      return PixelRun.UNKNOWN;
    }
    String order = byPositions(Tokens.text(Tokens.inside(tokens, at + 2)).replace(",", "")).order();
    return order == null
        ? PixelRun.UNKNOWN
        : PixelRun.of(order.substring(0, Math.min(order.length(), bits / 8)), bits);
  }

  private static Output inCircuitPython(PythonCall call, ControllerOptions options) {
    return Output.of(
        call.count(1, "n"),
        byPixelOrder(call),
        Timings.of("CircuitPython", "neopixel", circuitPythonChips(call, options.chip()), ""),
        CircuitPythonAdvice::new);
  }

  /** A Raspberry Pi runs the same code through Blinka, on four of its pins. */
  private static List<String> circuitPythonChips(PythonCall call, String given) {
    String pin = call.argument(0, "pin").map(call.program()::spelled).orElse("");
    List<String> all = Timings.chips("CircuitPython", "");
    if (given.matches("rp2\\d+|pico.*") || (given.isEmpty() && pin.matches("GP\\d+"))) {
      return List.of("rp2040");
    }
    if (given.startsWith("pi") || (given.isEmpty() && call.program().mentions("RPi"))) {
      return Timings.chips("CircuitPython", given.isEmpty() ? "pi" : given);
    }
    return !given.isEmpty()
        ? List.of("other")
        : all.stream()
            .filter(chip -> !chip.startsWith("pi") || pin.matches("D(?:10|12|18|21)|\\?"))
            .toList();
  }

  private static PixelRun byPixelOrder(PythonCall call) {
    return call.keyword("pixel_order")
        .map(call.program()::spelled)
        .filter(order -> !order.equals("None"))
        .map(PythonReader::pixelOrder)
        .orElse(byWidth(call));
  }

  /** A name, a string, or for each byte its colour's index in RGBW. */
  private static PixelRun pixelOrder(String spelled) {
    return PixelRun.of(
        spelled.matches("\\([0-3](?:,[0-3]){2,3}\\)")
            ? spelled
                .replaceAll("\\D", "")
                .chars()
                .mapToObj(c -> String.valueOf("RGBW".charAt(c - '0')))
                .collect(Collectors.joining())
            : spelled.replace("\"", ""));
  }

  /** MicroPython counts the other way round: the byte positions of R, G, B and W. */
  private static PixelRun byPositions(String positions) {
    if (!positions.matches("[0-3]{3,4}")) {
      return PixelRun.UNKNOWN;
    }
    return PixelRun.of(
        IntStream.range(0, positions.length())
            .map(i -> positions.indexOf('0' + i))
            .mapToObj(c -> c < 0 ? "?" : "RGBW".substring(c, c + 1))
            .collect(Collectors.joining()));
  }

  private static PixelRun byWidth(PythonCall call) {
    return call.number(2, "bpp", 3)
        .map(bytes -> PixelRun.of(bytes == 3 ? "GRB" : bytes == 4 ? "GRBW" : ""))
        .orElse(PixelRun.UNKNOWN);
  }

  /**
   * The rpi_ws281x package sends GRB by default. The older neopixel module's default was not read.
   */
  private static Output onPi(PythonCall call, ControllerOptions options) {
    String type = call.argument(7, "strip_type").map(call.program()::spelled).orElse("None");
    Output output =
        RpiWs281x.output(call.count(0, "num"), type, call.number(2, "freq_hz", 800_000), options);
    return output
        .sending(
            output.pixels(),
            type.equals("None")
                ? List.of(PixelRun.of(call.program().mentions("rpi_ws281x") ? "GRB" : "", 24))
                : output.runs(),
            output.candidates())
        .invertedIf(call.number(4, "invert", 0).orElse(0.0) != 0)
        .refusedBy(
            call.count(1, "pin")
                .filter(pin -> call.number(6, "channel", 0).equals(Optional.of(0.0)))
                .flatMap(RpiWs281x::onFirstChannel));
  }
}
