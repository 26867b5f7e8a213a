package partproof.pixel.controller.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The fixed delay that a program is sure to wait between frames, in ns; 0 if there is none. */
public final class FramePause {
  private static final Set<String> SENDS =
      Set.of(
          "show",
          "Show",
          "showColor",
          "showLeds",
          "led_strip_refresh",
          "led_strip_clear",
          "ws2811_render");
  private static final Set<String> JUMPS = Set.of("return", "break", "continue", "goto");
  private static final Map<String, Double> DELAY_NS =
      Map.of(
          "delay", 1e6,
          "_delay_ms", 1e6,
          "sleep_ms", 1e6,
          "delayMicroseconds", 1e3,
          "usleep", 1e3,
          "sleep_us", 1e3,
          "sleep", 1e9);

  /** Each step may read the whole program, so a tangled one is given up. */
  private static final int MOST_STEPS = 200;

  private final Program program;
  private final List<Token> tokens;

  /** The sketch's own functions that send a frame. */
  private final Set<String> senders = new HashSet<>();

  private int steps;

  private FramePause(Program program) {
    this.program = program;
    tokens = program.tokens();
  }

  public static double inC(Program program) {
    return new FramePause(program).least();
  }

  /** MicroPython, where each {@code write()} in a block must have its sleep on the next line. */
  public static double inPython(Program program, String file, List<String> lines) {
    List<Token> tokens = program.tokens();
    double least = Double.POSITIVE_INFINITY;
    List<Integer> writes =
        program.uses("write", "(").stream()
            .filter(at -> Tokens.textAt(tokens, at + 2).equals(")"))
            .toList();
    for (int at : writes) {
      Token write = tokens.get(at);
      if (writes.size() > MOST_STEPS || !write.file().equals(file) || write.line() > lines.size()) {
        return 0;
      }
      String line = lines.get(write.line() - 1);
      String indent = line.substring(0, line.length() - line.stripLeading().length());
      String next = write.line() < lines.size() ? lines.get(write.line()) : "";
      if (line.contains(":")
          || (!indent.isEmpty() && !next.matches(indent + "(?:u?time\\.)?sleep.*"))) {
        return 0;
      }
      if (!indent.isEmpty()) {
        int sleep = at;
        while (sleep + 1 < tokens.size() && !tokens.get(sleep).text().startsWith("sleep")) {
          sleep++;
        }
        least = Math.min(least, delayAt(program, sleep));
      }
    }
    return Double.isInfinite(least) ? 0 : least;
  }

  private double least() {
    List<Integer> frames = IntStream.range(0, tokens.size()).filter(this::sends).boxed().toList();
    List<Integer> open = new ArrayList<>(frames);
    for (int i = 0; i < open.size(); i++) {
      if (i > MOST_STEPS) {
        return 0;
      }
      String function = functionAround(open.get(i));
      if (!function.isEmpty() && senders.add(function)) {
        open.addAll(calls(function));
      }
    }
    // A frame that setup() sends once, to clear the strip, is not one of a series.
    return frames.stream()
        .filter(
            at ->
                !functionAround(at).equals("setup") || EnclosingBlocks.heads(tokens, at).size() > 1)
        .mapToDouble(this::afterCall)
        .min()
        .orElse(0);
  }

  /** FastLED's own delay sends frames while it waits, and so does its {@code clear(true)}. */
  private boolean sends(int at) {
    String name = tokens.get(at).text();
    return Tokens.textAt(tokens, at + 1).equals("(")
        && !isDefinition(at)
        && (SENDS.contains(name)
            || (Tokens.textAt(tokens, at - 2).matches("FastLED|LEDS")
                && (name.equals("delay")
                    || (name.equals("clear") && !Tokens.inside(tokens, at + 1).isEmpty()))));
  }

  private double afterCall(int at) {
    // A loop with no braces repeats the call at once, and a function's address may be called
    // anywhere.
    for (int i = at - 1; i > 0 && !tokens.get(i).text().matches("[;{}]"); i--) {
      i = tokens.get(i).is(")") ? Tokens.opening(tokens, i) : i;
      if (tokens.get(i).text().matches("for|while|do|return")) {
        return 0;
      }
    }
    return Tokens.textAt(tokens, at + 1).equals("(") ? from(Tokens.closing(tokens, at + 1) + 1) : 0;
  }

  /** The first delay after this token that is sure to come before another frame; 0 if none is. */
  private double from(int start) {
    if (++steps > MOST_STEPS) {
      return 0;
    }
    int depth = 0;
    for (int i = start; i < tokens.size(); i++) {
      String text = tokens.get(i).text();
      if (sends(i) || senders.contains(text) || JUMPS.contains(text)) {
        return 0;
      }
      depth += text.equals("{") ? 1 : text.equals("}") ? -1 : 0;
      if (depth < 0) {
        return pastBlock(i);
      }
      double delay = depth == 0 ? delayAt(program, i) : 0;
      if (delay > 0 && tokens.get(i - 1).text().matches("[;{}]")) {
        return delay;
      }
    }
    return 0;
  }

  private double pastBlock(int close) {
    int open = Tokens.opening(tokens, close);
    boolean bracket = Tokens.textAt(tokens, open - 1).equals(")");
    int head = (bracket ? Tokens.opening(tokens, open - 1) : open) - 1;
    String name = Tokens.textAt(tokens, head);
    return switch (name) {
      case "if", "else" -> {
        int end = close;
        while (Tokens.textAt(tokens, end + 1).equals("else")) {
          end = Tokens.endOfBody(tokens, end + 1);
        }
        // The branch may itself be the whole body of a loop that has no braces.
        yield Tokens.textAt(tokens, head - 1).equals(")") ? 0 : from(end + 1);
      }
      case "loop" -> from(open + 1);
      case "for", "while", "do" -> Math.min(from(open + 1), from(close + 1));
      default ->
          senders.contains(name)
              ? calls(name).stream().mapToDouble(this::afterCall).min().orElse(0)
              : 0;
    };
  }

  private static double delayAt(Program program, int at) {
    Double unit = DELAY_NS.get(program.tokens().get(at).text());
    // Only Python's sleep takes fractions; the others drop them.
    return unit == null || !Tokens.textAt(program.tokens(), at + 1).equals("(")
        ? 0
        : program
            .number(Tokens.inside(program.tokens(), at + 1))
            .map(count -> unit * (unit < 1e9 ? Math.floor(count) : count))
            .orElse(0.0);
  }

  private String functionAround(int at) {
    return EnclosingBlocks.heads(tokens, at).stream()
        .findFirst()
        .map(open -> Tokens.textAt(tokens, open - 1))
        .orElse("");
  }

  /** Every mention but its definition and prototype. */
  private List<Integer> calls(String function) {
    return IntStream.range(0, tokens.size())
        .filter(i -> tokens.get(i).is(function) && !isDefinition(i))
        .boxed()
        .toList();
  }

  private boolean isDefinition(int at) {
    return at > 0
        && tokens.get(at - 1).isName()
        && !tokens.get(at - 1).text().matches("else|do|return");
  }
}
