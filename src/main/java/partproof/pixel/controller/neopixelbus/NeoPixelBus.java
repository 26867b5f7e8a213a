package partproof.pixel.controller.neopixelbus;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.build.Chips;
import partproof.pixel.controller.build.Versions;
import partproof.pixel.controller.output.Candidate;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.PixelRun;
import partproof.pixel.controller.output.Refusal;
import partproof.pixel.controller.output.Timing;
import partproof.pixel.controller.output.Timings;
import partproof.pixel.controller.source.Program;
import partproof.pixel.controller.source.Token;
import partproof.pixel.controller.source.Tokens;
import partproof.pixel.controller.wled.WledDrivers;
import partproof.text.Message;

/** The strips of a NeoPixelBus sketch. The times are known on the ESP8266 and ESP32. */
public final class NeoPixelBus {
  private static final Pattern FEATURE = Pattern.compile("Neo([RGBrgbw]{3,4})Feature");

  private static final Pattern METHOD =
      Pattern.compile(
          "Neo(?:Esp(?<family>32|8266)(?<driver>Rmt|I2s|Dma|(?:Async)?Uart|BitBang)[0-7NX]??)?"
              + "(?<speed>Ws28\\d\\dx?|Sk6812|Lc8812|[48]00Kbps|Apa106|Tm1\\d{3})(?:Inverted)?Method");

  /** Names for another class's times, by the typedefs at the end of each driver's header. */
  private static final Map<String, String> SAME_SPEED =
      Map.of(
          "Ws2813", "Ws2812x",
          "Ws2816", "Ws2812x",
          "Ws2812", "800Kbps",
          "Ws2814", "Ws2805",
          "Lc8812", "Sk6812",
          "Tm1914", "Tm1814");

  private NeoPixelBus() {}

  /** None for a platform that the user rules out. */
  private static List<Candidate> candidates(
      Program program, String method, String platform, ControllerOptions options) {
    String family = Chips.familyOf(options.chip());
    if (family.matches("(?:avr|esp|rp2040|nrf52|arm).*") && !family.startsWith(platform)) {
      return List.of();
    }
    Matcher named = METHOD.matcher(method);
    Timing unknown =
        Timing.unknown(method)
            .called(Message.of("controller.neopixelbus:neo_pixel_bus.neopixelbus", method));
    if (!named.matches()) {
      return Candidate.only(unknown);
    }
    boolean alias = named.group("family") == null;
    String chip = alias ? platform : "esp" + named.group("family");
    if (!alias && family.startsWith(platform) && !chip.equals(platform)) {
      return new Refusal(
              Message.of(
                  "controller.neopixelbus:neo_pixel_bus.builds_only",
                  method,
                  chip.toUpperCase(Locale.ROOT)),
              Message.of(
                  "controller.neopixelbus:neo_pixel_bus.name_neo_method_which",
                  named.group("speed")))
          .on(Candidate.only(unknown));
    }
    if (!chip.startsWith("esp")) {
      return List.of(new Candidate(chip, "", unknown));
    }
    String speed = SAME_SPEED.getOrDefault(named.group("speed"), named.group("speed"));
    // Without a driver's name, these two stand for the class with the long reset.
    speed = alias && named.group("speed").matches("800Kbps|Ws2811") ? "Ws2812x" : speed;
    String given = options.versionOf(WledDrivers.LIBRARY);
    List<Candidate> candidates = new ArrayList<>();
    for (String kind : alias ? usual(program, chip, options) : List.of(named.group("driver"))) {
      for (String version : Versions.meantBy(given, List.of("2.8.0", "2.8.1"))) {
        Timing timing = Timings.of(WledDrivers.LIBRARY, speed, driver(chip, kind, version));
        candidates.add(new Candidate(alias ? chip : "", version, timing));
      }
    }
    return Versions.doubtedIfNewer(WledDrivers.LIBRARY, given, candidates);
  }

  /** The first ESP32 has had both as its default; the later ones only RMT. */
  private static List<String> usual(Program program, String chip, ControllerOptions options) {
    if (chip.equals("esp8266")) {
      return List.of("Dma");
    }
    return options.chip().matches("esp32[chps]\\d+")
            || program.macro("NEOPIXEL_ESP32_RMT_DEFAULT").isPresent()
        ? List.of("Rmt")
        : List.of("Rmt", "I2s");
  }

  /** I2S and DMA went from four slots a bit to three in 2.8.1. */
  private static String driver(String chip, String kind, String version) {
    String slots = version.equals("2.8.0") ? ", 4 slots" : ", 3 slots";
    return chip.toUpperCase(Locale.ROOT)
        + switch (kind) {
          case "Rmt" -> " RMT";
          case "I2s" -> " I2S" + slots;
          case "Dma" -> " DMA" + slots;
          case "BitBang" -> " bit-bang";
          default -> " UART";
        };
  }

  public static List<Output> outputs(Program program, String platform, ControllerOptions options) {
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
                  feature.matches() ? PixelRun.of(feature.group(1)) : PixelRun.UNKNOWN,
                  candidates(program, parameters.get(1), platform, options),
                  NeoPixelBusAdvice::new)
              .invertedIf(
                  parameters.get(1).contains("Inverted")
                      != parameters.get(1).matches(".*Tm1[89].*"))
              .at(tokens.get(at)));
    }
    return outputs;
  }
}
