package partproof.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.controller.source.Program;
import partproof.controller.source.Token;
import partproof.controller.source.Tokens;

/**
 * The strips of a NeoPixelBus sketch. Which driver a method means varies, so the times stay open.
 */
final class NeoPixelBus {
  private static final Pattern FEATURE = Pattern.compile("Neo([RGBrgbw]{3,4})Feature");

  private NeoPixelBus() {}

  static List<Output> outputs(Program program) {
    List<Token> tokens = program.tokens();
    List<Output> outputs = new ArrayList<>();
    for (int at :
        Stream.of("NeoPixelBus", "NeoPixelBusLg", "NeoPixelBrightnessBus")
            .flatMap(name -> program.uses(name, "<").stream())
            .sorted()
            .toList()) {
      List<Token> template = Tokens.template(tokens, at + 1);
      List<String> parameters = Tokens.split(template).stream().map(program::spelled).toList();
      int next = at + template.size() + 3;
      int open = Tokens.textAt(tokens, next).equals("(") ? next : next + 1;
      if (parameters.size() < 2
          || parameters.get(0).matches("(?:DotStar|Lpd|P9813|Tlc|Hd108).*")
          || parameters.get(1).contains("Ws2801")
          || !Tokens.textAt(tokens, open).equals("(")) {
        continue;
      }
      Matcher feature = FEATURE.matcher(parameters.get(0));
      outputs.add(
          Output.of(
                  program.arguments(open).stream().findFirst().flatMap(program::count),
                  feature.matches() ? Run.of(feature.group(1)) : Run.UNKNOWN,
                  Candidate.only(Timing.unknown("NeoPixelBus's " + parameters.get(1))),
                  "neopixelbus")
              .invertedIf(
                  parameters.get(1).contains("Inverted")
                      != parameters.get(1).matches(".*Tm1[89].*"))
              .at(tokens.get(at).file(), tokens.get(at).line()));
    }
    return outputs;
  }
}
