package partproof.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import partproof.controller.source.Program;
import partproof.controller.source.Token;

/** The strips that a sketch constructs with Adafruit's NeoPixel library. */
final class AdafruitNeoPixel {
  static final String LIBRARY = "Adafruit NeoPixel";

  private static final Pattern ORDER = Pattern.compile("NEO_([RGBW]{3,4})\\b");
  private static final int SLOW_FLAG = 0x100;

  private AdafruitNeoPixel() {}

  static List<Output> outputs(Program program, String platform, ControllerOptions options) {
    List<Token> tokens = program.tokens();
    List<Output> outputs = new ArrayList<>();
    for (int i = 0; i + 2 < tokens.size(); i++) {
      boolean matrix = tokens.get(i).is("Adafruit_NeoMatrix");
      if (!matrix && !tokens.get(i).is("Adafruit_NeoPixel")) {
        continue;
      }
      int open = tokens.get(i + 1).isName() ? i + 2 : i + 1;
      List<List<Token>> arguments =
          tokens.get(open).is("(") || tokens.get(open).is("{")
              ? program.arguments(open)
              : List.of();
      // A function that returns a strip declares its parameters with two names in a row.
      boolean declaration =
          arguments.stream().anyMatch(a -> a.size() > 1 && a.get(0).isName() && a.get(1).isName());
      if (!arguments.isEmpty() && !declaration) {
        List<String> chips =
            Timings.chips(LIBRARY, options.chip()).stream()
                .filter(chip -> chip.startsWith(platform))
                .toList();
        outputs.add(
            output(program, arguments, matrix, chips)
                .at(tokens.get(i).file(), tokens.get(i).line()));
      }
    }
    return outputs;
  }

  private static Output output(
      Program program, List<List<Token>> arguments, boolean matrix, List<String> chips) {
    // A matrix takes its sides first, and a tiled one the numbers of tiles as well.
    int sides = !matrix ? 1 : arguments.size() > 5 ? 4 : Math.min(2, arguments.size());
    Optional<Integer> pixels =
        arguments.subList(0, sides).stream()
            .map(program::count)
            .reduce(Optional.of(1), (a, b) -> a.flatMap(n -> b.map(m -> n * m)));
    int typeAt = matrix ? sides + 2 : 2;
    String type = arguments.size() > typeAt ? program.spelled(arguments.get(typeAt)) : "NEO_GRB";
    Optional<Integer> code =
        arguments.size() > typeAt
            ? program.number(arguments.get(typeAt)).map(Double::intValue)
            : Optional.empty();
    List<String> orders = ORDER.matcher(type).results().map(at -> at.group(1)).toList();
    boolean settled = !type.contains("?") && !program.mentions("updateType");
    Run run =
        !settled
            ? Run.UNKNOWN
            : code.map(AdafruitNeoPixel::run)
                .orElse(orders.size() == 1 ? Run.of(orders.get(0)) : Run.UNKNOWN);
    boolean slow = type.contains("NEO_KHZ400") || (code.orElse(0) & SLOW_FLAG) != 0;
    // A type that is not known may hide either speed.
    String profile =
        run.equals(Run.UNKNOWN) && !type.contains("NEO_KHZ")
            ? ""
            : slow ? "NEO_KHZ400" : "NEO_KHZ800";
    return Output.of(
        pixels.filter(count -> !program.mentions("updateLength")),
        run,
        Timings.of(LIBRARY, profile, chips, ""),
        "adafruit");
  }

  /** Two bits each give the byte positions of W, R, G and B; W in R's place means no white. */
  private static Run run(int code) {
    char[] order = "????".toCharArray();
    for (int colour = 0; colour < 4; colour++) {
      order[(code >> (6 - 2 * colour)) & 3] = "WRGB".charAt(colour);
    }
    return Run.of(new String(order).replace("?", ""));
  }
}
