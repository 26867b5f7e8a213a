package partproof.pixel.controller.zephyr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.input.archive.SourceTree;
import partproof.input.archive.SourceTree.Source;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.output.Candidate;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.PixelRun;
import partproof.pixel.controller.output.Pulse;
import partproof.pixel.controller.output.Timing;
import partproof.pixel.controller.read.Config;
import partproof.pixel.controller.read.ConfigReader;
import partproof.pixel.controller.source.Program;
import partproof.pixel.controller.source.Token;
import partproof.pixel.controller.source.Tokens;
import partproof.text.Message;

/** The WS2812 nodes of a Zephyr or ZMK devicetree. */
public final class ZephyrReader implements ConfigReader {
  private static final Pattern DEVICETREE =
      Pattern.compile(
          "(?m)^[ \\t]*+(?:compatible\\s*=\\s*\"|chain-length\\s*=|/dts-v1/|/\\s*\\{|&\\w+\\s*\\{)");
  private static final double DEFAULT_RESET_US = 8;
  private static final int DEFAULT_SLOTS = 8;
  private static final String DELETE = "/delete-node/";
  private static final String PIO = "rpi_pico-pio";

  /** Zephyr's drivers for strips with a clock line, after which boards name their nodes. */
  private static final Pattern CLOCKED =
      Pattern.compile("(?i)apa102|dotstar|sk9822|lpd880|ws2801|tlc59(?!731)");

  /** What Zephyr's own headers define, since they are never among the user's files. */
  private static final List<String> OF_ZEPHYR =
      List.of(
          "LED_COLOR_ID_WHITE 0",
          "LED_COLOR_ID_RED 1",
          "LED_COLOR_ID_GREEN 2",
          "LED_COLOR_ID_BLUE 3",
          "DT_FREQ_K(x) ((x) * 1000)",
          "DT_FREQ_M(x) ((x) * 1000000)",
          "WS2812C_SPI_FREQ 7000000",
          "WS2812C_ZERO_FRAME 0xC0",
          "WS2812C_ONE_FRAME 0xFC");

  private record Node(
      int number,
      String name,
      Token place,
      @Nullable Node parent,
      Map<String, List<Token>> properties) {
    /** The PIO driver's strips are its children. */
    String driver() {
      return parent != null && parent.text("compatible").contains(PIO)
          ? parent.text("compatible")
          : text("compatible");
    }

    boolean isStrip() {
      return !text("compatible").contains(PIO)
          && (driver().contains("ws2812")
              || (driver().isEmpty()
                  && !text("chain-length").isEmpty()
                  && !CLOCKED.matcher(name).find()));
    }

    boolean isEnabled() {
      return !text("status").contains("disabled") && (parent == null || parent.isEnabled());
    }

    String text(String property) {
      return Tokens.text(properties.getOrDefault(property, List.of()));
    }
  }

  @Override
  public Message kind() {
    return Message.of("controller.zephyr:zephyr_reader.zephyr_zmk_devicetree");
  }

  @Override
  public boolean recognises(String text) {
    return DEVICETREE.matcher(text).find();
  }

  @Override
  public Config read(SourceTree tree, Source source, ControllerOptions options) {
    Program program =
        Program.ofC(
            tree,
            List.of(source),
            Stream.concat(OF_ZEPHYR.stream(), options.defines().stream()).toList());
    List<Node> nodes = nodes(program.tokens());
    List<Output> outputs =
        nodes.stream()
            .filter(node -> node.isStrip() && node.isEnabled())
            .map(node -> output(program, node, options.chip()))
            .toList();
    return new Config("zephyr", outputs, program.missing())
        .clockedIf(
            nodes.stream()
                .anyMatch(
                    node -> node.isEnabled() && CLOCKED.matcher(node.text("compatible")).find()));
  }

  /** A later block changes the node that has its label, or its name under the same parent. */
  private static List<Node> nodes(List<Token> tokens) {
    List<Node> nodes = new ArrayList<>();
    Map<String, Node> known = new HashMap<>();
    Deque<Node> open = new ArrayDeque<>();
    int from = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      List<Token> statement = tokens.subList(from, i);
      if (token.is("{")) {
        List<String> words = List.of(Tokens.text(statement).split(":", -1));
        Node node =
            known.computeIfAbsent(
                key(words.get(words.size() - 1), open.peek()),
                key ->
                    new Node(
                        nodes.size(), Tokens.text(statement), token, open.peek(), new HashMap<>()));
        words.subList(0, words.size() - 1).forEach(label -> known.put("&" + label, node));
        if (node.number == nodes.size()) {
          nodes.add(node);
        }
        open.push(node);
      } else if (token.is("}")) {
        open.poll();
      } else if (token.is(";") && Tokens.text(statement).startsWith(DELETE)) {
        String name = Tokens.text(statement).substring(DELETE.length());
        Optional.ofNullable(known.get(key(name, open.peek())))
            .ifPresent(
                node -> {
                  node.properties.put("status", List.of(token.saying("disabled")));
                  known.values().removeIf(other -> other.number == node.number);
                });
      } else if (token.is(";") && !open.isEmpty()) {
        List<Token> name = statement.stream().takeWhile(part -> !part.is("=")).toList();
        open.peek().properties.remove(Tokens.text(name).replace("/delete-property/", ""));
        open.peek()
            .properties
            .put(
                Tokens.text(name),
                statement.subList(Math.min(name.size() + 1, statement.size()), statement.size()));
      }
      from = token.is("{") || token.is("}") || token.is(";") ? i + 1 : from;
    }
    return nodes;
  }

  private static String key(String name, @Nullable Node parent) {
    return parent == null || name.startsWith("&") ? name : parent.number + "/" + name;
  }

  private static Output output(Program program, Node node, String chip) {
    StringBuilder order = new StringBuilder();
    cells(program, node, "color-mapping")
        .forEach(
            id ->
                order.append(
                    id.filter(n -> n >= 0 && n <= 3)
                        .map(n -> "WRGB".charAt(n.intValue()))
                        .orElse('?')));
    PixelRun run =
        order.isEmpty() ? PixelRun.UNKNOWN : PixelRun.of(order.toString(), order.length() * 8);
    Optional<Integer> pixels =
        cell(program, node, "chain-length").map(Double::intValue).filter(count -> count > 0);
    SpiClock clock = clock(program, node, chip);
    String known = chip.isEmpty() && clock == SpiClock.NRF ? "nrf52" : chip;
    return Output.of(
            pixels,
            run,
            List.of(new Candidate(known, "", timing(program, node, clock))),
            ZephyrAdvice::new)
        .invertedIf(node.properties.containsKey("out-active-low"))
        .at(node.place);
  }

  private static Timing timing(Program program, Node node, SpiClock clock) {
    if (node.driver().isEmpty()) {
      Timing open =
          Timing.unknown(Message.of("controller.zephyr:zephyr_reader.node_board_own_files"));
      return cell(program, node, "reset-delay")
          .map(micros -> open.with(Pulse.RESET, micros * 1000))
          .orElse(open);
    }
    if (node.driver().contains("ws2812-i2s")) {
      return i2s(program, node);
    }
    boolean spi = node.driver().contains("ws2812-spi");
    boolean pio = node.driver().contains(PIO);
    Timing bits =
        spi
            ? spiBits(program, node, clock)
            : pio
                ? pioBits(program, node)
                : Timing.unknown("Zephyr " + node.driver())
                    .called(Message.of("controller.zephyr:zephyr_reader.zephyr", node.driver()));
    Optional<Double> reset =
        node.text("reset-delay").isEmpty() && (spi || pio)
            ? Optional.of(DEFAULT_RESET_US)
            : cell(program, node, "reset-delay");
    // Whether the GPIO driver waits for it was not read.
    return reset
        .filter(micros -> !node.driver().contains("gpio"))
        .map(micros -> bits.with(Pulse.RESET, micros * 1000))
        .orElse(bits);
  }

  /**
   * By ws2812_i2s.c and its binding: a period of the word clock carries eight bits of four slots,
   * and after the reset the driver sleeps for its extra time.
   */
  private static Timing i2s(Program program, Node node) {
    double micros = cell(program, node, "lrck-period", 10);
    double zero = cell(program, node, "nibble-zero", 0x8);
    double one = cell(program, node, "nibble-one", 0xE);
    double reset =
        cell(program, node, "reset-delay", DEFAULT_RESET_US)
            + cell(program, node, "extra-wait-time", 300);
    Timing bits =
        micros > 0 && zero > 0 && one > 0
            ? Timing.ofSlots(
                "Zephyr I2S",
                32e6 / micros,
                4,
                Integer.bitCount((int) zero),
                Integer.bitCount((int) one))
            : Timing.unknown("Zephyr I2S");
    return Double.isNaN(reset) ? bits : bits.with(Pulse.RESET, reset * 1000);
  }

  /** The waveform gives three shares of a bit: always high, high in a 1, and always low. */
  private static Timing pioBits(Program program, Node node) {
    int[] shares =
        cells(program, Objects.requireNonNull(node.parent), "bit-waveform").stream()
            .mapToInt(share -> share.orElse(0.0).intValue())
            .toArray();
    return cell(program, node, "frequency")
        .filter(
            hertz ->
                hertz > 0
                    && shares.length == 3
                    && IntStream.of(shares).allMatch(share -> share > 0))
        .map(
            hertz -> {
              int slots = IntStream.of(shares).sum();
              return Timing.ofSlots(
                  "Zephyr PIO", hertz * slots, slots, shares[0], shares[0] + shares[1]);
            })
        .orElse(Timing.unknown("Zephyr PIO"));
  }

  private static SpiClock clock(Program program, Node node, String chip) {
    Node bus = Objects.requireNonNullElse(node.parent, node);
    return SpiClock.of(chip, bus.text("compatible") + " " + bus.text("pinctrl-0"), program);
  }

  private static Timing spiBits(Program program, Node node, SpiClock clock) {
    Optional<Double> hertz = cell(program, node, "spi-max-frequency").filter(f -> f > 0);
    Optional<Integer> zero =
        cell(program, node, "spi-zero-frame").map(frame -> Integer.bitCount(frame.intValue()));
    Optional<Integer> one =
        cell(program, node, "spi-one-frame").map(frame -> Integer.bitCount(frame.intValue()));
    double slots = cell(program, node, "bits-per-symbol", DEFAULT_SLOTS);
    return hertz.isPresent() && zero.isPresent() && one.isPresent() && slots > 0
        ? clock.bits(hertz.get(), (int) slots, zero.get(), one.get())
        : Timing.unknown("Zephyr SPI");
  }

  /** NaN if the property is there and cannot be worked out. */
  private static double cell(Program program, Node node, String property, double ifAbsent) {
    return node.text(property).isEmpty()
        ? ifAbsent
        : cell(program, node, property).orElse(Double.NaN);
  }

  private static Optional<Double> cell(Program program, Node node, String property) {
    List<Optional<Double>> cells = cells(program, node, property);
    return cells.size() == 1 ? cells.get(0) : Optional.empty();
  }

  /** The values of {@code <1 (2 * 3)>, <4>}. */
  private static List<Optional<Double>> cells(Program program, Node node, String property) {
    List<Token> tokens = node.properties.getOrDefault(property, List.of());
    List<Optional<Double>> cells = new ArrayList<>();
    int i = 0;
    while (i < tokens.size()) {
      int end = Math.min(tokens.size(), Tokens.closing(tokens, i) + 1);
      if (!tokens.get(i).text().matches("[<>,]")) {
        cells.add(program.number(tokens.subList(i, end)));
      }
      i = end;
    }
    return cells;
  }
}
