package partproof.pixel.controller.adafruit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.output.Candidate;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.PixelRun;
import partproof.pixel.controller.output.Timings;
import partproof.pixel.controller.read.ConfigReaders;
import partproof.pixel.controller.source.Construction;
import partproof.pixel.controller.source.Execution;
import partproof.pixel.controller.source.OutputsByPin;
import partproof.pixel.controller.source.Program;
import partproof.pixel.controller.source.Token;
import partproof.pixel.controller.source.Tokens;

/** The strips that a sketch constructs with Adafruit's NeoPixel library. */
public final class AdafruitNeoPixel {
  public static final String LIBRARY = "Adafruit NeoPixel";
  private static final String CLASS = "Adafruit_NeoPixel";
  private static final String DMA_CLASS = "Adafruit_NeoPixel_ZeroDMA";
  private static final Pattern ORDER = Pattern.compile("NEO_([RGBW]{3,4})\\b");
  private static final int SLOW_FLAG = 0x100;

  /** The expressions of a strip's type, if it has one, and of the factors of its length. */
  private record Strip(
      Construction made, List<List<Token>> sides, List<Token> pin, Optional<List<Token>> type) {}

  private AdafruitNeoPixel() {}

  public static List<Output> outputs(Program program, String platform, ControllerOptions options) {
    List<Strip> strips = new ArrayList<>();
    for (String type : List.of(CLASS, DMA_CLASS, "WS2812FX")) {
      Construction.of(program, type).forEach(made -> strips.add(strip(made, 1, 2)));
    }
    for (Construction made : Construction.of(program, "Adafruit_NeoMatrix")) {
      // A matrix takes its sides first, and a tiled one the numbers of tiles as well.
      int sides = made.arguments().size() > 5 ? 4 : 2;
      strips.add(strip(made, sides, sides + 2));
    }
    // A subclass hands its own parameters on.
    for (int at : program.uses(CLASS, "(")) {
      if (Tokens.isMemberInitialiser(program.tokens(), at)) {
        strips.add(
            strip(new Construction(program.tokens().get(at), "", program.arguments(at + 1)), 1, 2));
      }
    }
    for (String heir : heirs(program)) {
      Construction.of(program, heir).forEach(made -> strips.add(strip(made, 1, 2)));
    }
    // A bare declaration is a strip only if the code gives it a length.
    strips.removeIf(
        strip -> strip.sides.isEmpty() && updates(program, strip, "updateLength").isEmpty());
    if (strips.isEmpty()) {
      return List.of();
    }
    List<Token> overDma =
        Construction.of(program, DMA_CLASS).stream().map(Construction::place).toList();
    strips.sort(Comparator.comparingInt(strip -> program.tokens().indexOf(strip.made.place())));
    OutputsByPin wires = new OutputsByPin();
    for (Strip strip : strips) {
      Function<String, List<Candidate>> timings =
          speed ->
              overDma.contains(strip.made.place())
                  ? Timings.of("Adafruit NeoPixel ZeroDMA", "SPI", List.of(""), "")
                  : Timings.of(
                      LIBRARY,
                      speed,
                      Timings.chips(LIBRARY, options.chip()).stream()
                          .filter(chip -> chip.startsWith(platform))
                          .toList(),
                      options.versionOf(LIBRARY));
      for (Execution each : Execution.of(program, strip.made.place(), strip.made.arguments())) {
        wires.add(each.program(), strip.pin, output(each.program(), strip, timings).at(each));
      }
    }
    return wires.outputs();
  }

  /** The subclasses that take over the library's constructors, with {@code using}. */
  private static List<String> heirs(Program program) {
    List<Token> tokens = program.tokens();
    List<Integer> inherited = program.uses("using", CLASS);
    ConfigReaders.requireFew(inherited);
    return inherited.stream()
        .flatMap(
            at ->
                IntStream.iterate(at, i -> i >= 0, i -> i - 1)
                    .filter(i -> tokens.get(i).is("class") || tokens.get(i).is("struct"))
                    .limit(1)
                    .mapToObj(i -> tokens.get(i + 1).text()))
        .toList();
  }

  private static Strip strip(Construction made, int sides, int typeAt) {
    List<List<Token>> arguments = made.arguments();
    return new Strip(
        made,
        arguments.stream().limit(sides).toList(),
        arguments.stream().skip(sides).findFirst().orElse(List.of()),
        arguments.stream().skip(typeAt).findFirst());
  }

  /** What the code passes to a setter, unless that is plainly another strip's. */
  private static List<List<Token>> updates(Program program, Strip strip, String setter) {
    List<Token> tokens = program.tokens();
    String own = strip.made.variable();
    return program.uses(setter, "(").stream()
        .filter(
            at -> {
              int end = at - 2;
              String owner =
                  Tokens.textAt(
                      tokens,
                      Tokens.textAt(tokens, end).equals("]")
                          ? Tokens.opening(tokens, end) - 1
                          : end);
              return owner.equals(own)
                  || (!strip.sides.isEmpty()
                      && (own.isEmpty()
                          || Construction.of(program, CLASS).stream()
                              .noneMatch(other -> other.variable().equals(owner))));
            })
        .map(at -> Tokens.inside(tokens, at + 1))
        .toList();
  }

  private static Output output(
      Program program, Strip strip, Function<String, List<Candidate>> timings) {
    Set<Optional<Integer>> lengths = new HashSet<>();
    strip.sides.stream()
        .map(program::count)
        .reduce((a, b) -> a.flatMap(n -> b.map(m -> n * m)))
        .ifPresent(lengths::add);
    updates(program, strip, "updateLength").forEach(length -> lengths.add(program.count(length)));

    List<List<Token>> updated = updates(program, strip, "updateType");
    Set<String> types = new HashSet<>();
    Stream.concat(strip.type.stream(), updated.stream())
        .forEach(
            type ->
                types.add(
                    program
                        .number(type)
                        .map(code -> String.valueOf(code.intValue()))
                        .orElseGet(() -> program.spelled(type))));
    if (strip.type.isEmpty() && (updated.isEmpty() || !strip.sides.isEmpty())) {
      types.add("NEO_GRB");
    }
    String type = types.size() == 1 ? types.iterator().next() : "?";
    Optional<Integer> code =
        Optional.of(type).filter(text -> text.matches("\\d{1,5}")).map(Integer::valueOf);
    List<String> orders = ORDER.matcher(type).results().map(at -> at.group(1)).toList();
    PixelRun run =
        type.contains("?")
            ? PixelRun.UNKNOWN
            : code.map(AdafruitNeoPixel::run)
                .orElse(orders.size() == 1 ? PixelRun.of(orders.get(0)) : PixelRun.UNKNOWN);
    boolean slow = type.contains("NEO_KHZ400") || (code.orElse(0) & SLOW_FLAG) != 0;
    // A type that is not known may hide either speed.
    String profile =
        run.equals(PixelRun.UNKNOWN) && !type.contains("NEO_KHZ")
            ? ""
            : slow ? "NEO_KHZ400" : "NEO_KHZ800";
    return Output.of(
        lengths.size() == 1 ? lengths.iterator().next() : Optional.empty(),
        run,
        timings.apply(profile),
        AdafruitAdvice::new);
  }

  /** Two bits each give the byte positions of W, R, G and B; W in R's place means no white. */
  private static PixelRun run(int code) {
    char[] order = "????".toCharArray();
    for (int colour = 0; colour < 4; colour++) {
      order[(code >> (6 - 2 * colour)) & 3] = "WRGB".charAt(colour);
    }
    return PixelRun.of(new String(order).replace("?", ""));
  }
}
