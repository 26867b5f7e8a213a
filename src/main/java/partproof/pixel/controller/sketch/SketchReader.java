package partproof.pixel.controller.sketch;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.input.archive.SourceTree;
import partproof.input.archive.SourceTree.Source;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.adafruit.AdafruitNeoPixel;
import partproof.pixel.controller.advice.Firmware;
import partproof.pixel.controller.build.BuildFiles;
import partproof.pixel.controller.espidf.IdfLedStrip;
import partproof.pixel.controller.fastled.FastLed;
import partproof.pixel.controller.neopixelbus.NeoPixelBus;
import partproof.pixel.controller.output.Candidate;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.Timing;
import partproof.pixel.controller.read.Config;
import partproof.pixel.controller.read.ConfigReader;
import partproof.pixel.controller.rpi.RpiWs281x;
import partproof.pixel.controller.source.FramePause;
import partproof.pixel.controller.source.Program;
import partproof.text.Message;

/**
 * C and C++ that uses one of the pixel libraries. A sketch can ask which chip it is built for, so
 * it is read once for each.
 */
public final class SketchReader implements ConfigReader {
  private static final Pattern USES_A_LIBRARY =
      Pattern.compile(
          "(?i)\\baddLeds\\s*[<(]|\\bNeoPixel\\w*Bus\\w*\\s*<|\\bWS2812FX\\b|#\\s*include\\s*[<\"](?:FastLED|Adafruit_Neo(?:Pixel|Matrix)|led_strip|ws2811)\\.h|\\bAdafruit_NeoPixel(?:_ZeroDMA)?\\b|\\bled_strip_config_t\\b|\\bws2811_t\\b");

  /** Libraries that drive single-wire pixels in ways of their own. */
  private static final Pattern UNREAD_HEADER =
      Pattern.compile(
          "(?i)\\b(?:Adafruit_NeoPXL8|OctoWS2811|WS2812Serial|tinyNeoPixel(?:_Static)?|Freenove_WS2812_Lib_for_ESP32|PololuLedStrip|light_ws2812|LiteLED|microLED|NeoPixelConnect|SmartLeds)\\.h\\b");

  /** FastLED's chipsets, NeoPixelBus's methods and Adafruit's classes that have a clock line. */
  private static final Pattern CLOCKED =
      Pattern.compile(
          "(?:"
              + FastLed.CLOCKED_CHIPSETS
              + ")(?:HD)?|(?:DotStar|Lpd|P9813|Hd108|NeoWs2801)\\w*Method|Adafruit_(?:DotStar|WS2801)");

  private static final Pattern IS_A_SKETCH =
      Pattern.compile("\\bvoid\\s+(?:setup|app_main)\\s*\\(");

  /**
   * What the build defines on a chip and on some of its boards, and the headers that exist only
   * there.
   */
  private record Platform(String chip, String macros, String boards, String ownHeaders) {
    boolean defines(String macro) {
      return macro.matches(macros.replace(' ', '|') + "|" + boards);
    }
  }

  private record Build(Platform platform, Program program) {}

  private record Sketch(SourceTree tree, List<Source> sources, List<String> defines) {
    /** {@code board} is one more macro, or empty. */
    Build on(Platform platform, String board) {
      List<String> macros =
          new ArrayList<>(
              List.of("ARDUINO 10819", "FASTLED_VERSION 3010003", "__cplusplus 201703L"));
      for (String name : (platform.macros + " " + board).strip().split(" ", -1)) {
        macros.add(name + " 1");
      }
      macros.addAll(defines);
      return new Build(platform, Program.ofC(tree, sources, macros));
    }

    Sketch defining(List<String> names, String value) {
      return new Sketch(
          tree,
          sources,
          Stream.concat(names.stream().map(name -> name + " " + value), defines.stream()).toList());
    }
  }

  private static final int MAX_BOARDS = 12;

  private static final String ESP32_HEADERS =
      "esp_\\w+\\.h|(?:driver|soc)/.*|(?i:esp32.*|(?:espmdns|BluetoothSerial|BLE(?:Server|Utils|Scan)|led_strip)\\.h)";
  private static final List<Platform> PLATFORMS =
      List.of(
          new Platform(
              "avr",
              "__AVR__ ARDUINO_ARCH_AVR",
              "__AVR_AT\\w+|ARDUINO_AVR_\\w+",
              "avr/(?!pgmspace).*"),
          new Platform(
              "esp8266",
              "ESP8266 ARDUINO_ARCH_ESP8266",
              "ARDUINO_ESP8266_\\w+",
              "(?i)esp8266(?:wifi|web|http|mdns).*"),
          new Platform(
              "esp32",
              "ESP32 ARDUINO_ARCH_ESP32 ESP_PLATFORM",
              "CONFIG_IDF_TARGET_\\w+|ARDUINO_(?:\\w*ESP32|M5|LOLIN)\\w*",
              ESP32_HEADERS),
          new Platform(
              "rp2040",
              "ARDUINO_ARCH_RP2040 __arm__",
              "ARDUINO_\\w*(?:RP2040|PI_PICO)\\w*|PICO_RP2\\d+",
              "(?:pico|hardware)/.*"),
          new Platform(
              "nrf52",
              "NRF52 ARDUINO_ARCH_NRF52 __arm__",
              "NRF52\\w+|ARDUINO_NRF52\\w+",
              "bluefruit\\.h"),
          new Platform(
              "arm",
              "__arm__",
              "(?:CORE_)?TEENSY\\w*|__(?:MK|IMXRT|SAM)\\w+|ARDUINO_(?:ARCH_)?(?:SAM|STM32|TEENSY)\\w*",
              "(?!)"));

  @Override
  public Message kind() {
    return Message.of("controller.sketch:sketch_reader.fastled_adafruit_neopixel_neopixelbus");
  }

  @Override
  public boolean recognises(String text) {
    return USES_A_LIBRARY.matcher(text).find()
        || IS_A_SKETCH.matcher(text).find()
        || UNREAD_HEADER.matcher(text).find();
  }

  @Override
  public Config read(SourceTree tree, Source source, ControllerOptions given) {
    ControllerOptions options = given.pinning(BuildFiles.pinned(tree, source));
    List<Source> sources = tabs(tree, source);
    List<BuildFiles.Target> targets = BuildFiles.targets(tree, source, options);
    List<Build> builds = new ArrayList<>();
    for (Platform platform : PLATFORMS) {
      List<BuildFiles.Target> own =
          targets.stream().filter(target -> platform.chip.startsWith(target.chip())).toList();
      // The user may name a chip that the project is not yet built for.
      for (BuildFiles.Target target : own.isEmpty() && !options.chip().isEmpty() ? targets : own) {
        Sketch sketch = new Sketch(tree, sources, target.defines());
        builds.addAll(builds(sketch, platform, options));
        if (!target.missing().isEmpty()) {
          builds.addAll(withAnyFlags(sketch, platform));
        }
      }
    }
    List<Build> possible =
        builds.stream().filter(build -> canBuild(build.platform, build.program)).toList();
    Set<String> missing = new LinkedHashSet<>();
    targets.forEach(target -> missing.addAll(target.missing()));
    List<List<Output>> each = new ArrayList<>();
    for (Build build : possible.isEmpty() || !options.chip().isEmpty() ? builds : possible) {
      missing.addAll(build.program.missing());
      List<Output> own = outputs(build.program, build.platform.chip, options);
      double pause = own.isEmpty() ? 0 : FramePause.inC(build.program);
      each.add(own.stream().map(output -> output.pausing(pause)).toList());
    }
    long driving = each.stream().filter(build -> !build.isEmpty()).count();
    List<Output> outputs =
        paired(each).stream()
            .map(same -> Output.eitherOf(same).optionalIf(same.size() < driving))
            .map(SketchReader::withSomeDriver)
            .toList();
    String firmware =
        outputs.stream()
            .findFirst()
            .map(output -> output.advice() instanceof Firmware used ? used.label() : "")
            .orElse("");
    Build likeliest = (possible.isEmpty() ? builds : possible).get(0);
    Sketch first = new Sketch(tree, sources, targets.get(0).defines());
    return new Config(
        firmware,
        outputs,
        missing,
        outputs.isEmpty() ? switches(first, likeliest, options) : List.of(),
        likeliest.program.headers().stream().filter(UNREAD_HEADER.asPredicate()).toList(),
        likeliest.program.tokens().stream()
            .anyMatch(token -> CLOCKED.matcher(token.text()).matches()));
  }

  /** The strip is there even on a chip that the library's table lacks. */
  private static Output withSomeDriver(Output output) {
    return output.candidates().isEmpty()
        ? output.sending(
            output.pixels(),
            output.runs(),
            Candidate.only(
                Timing.unknown(Message.of("controller.sketch:sketch_reader.library_chip"))))
        : output;
  }

  /** The undefined macros that the sketch tests, and that would give it an output. */
  private static List<String> switches(Sketch sketch, Build build, ControllerOptions options) {
    return build.program.askedFor().stream()
        .filter(name -> !name.startsWith("_"))
        .limit(MAX_BOARDS)
        .filter(
            name ->
                !outputs(sketch.on(build.platform, name).program, build.platform.chip, options)
                    .isEmpty())
        .toList();
  }

  /** One for the chip, and one more for each of its boards that a condition asks for. */
  private static List<Build> builds(Sketch sketch, Platform platform, ControllerOptions options) {
    Function<String, Build> onBoard = board -> sketch.on(platform, board);
    Build plain = onBoard.apply("");
    List<String> boards =
        plain.program.askedFor().stream()
            .filter(name -> name.matches(platform.boards))
            .limit(MAX_BOARDS)
            .toList();
    // "esp32" is also the name of the whole family.
    Optional<String> named =
        boards.stream()
            .filter(
                board ->
                    !options.chip().equals("esp32")
                        && board
                            .replaceAll("_+$", "")
                            .endsWith("_" + options.chip().toUpperCase(Locale.ROOT)))
            .findFirst();
    return named
        .map(board -> List.of(onBoard.apply(board)))
        .orElseGet(() -> Stream.concat(Stream.of(plain), boards.stream().map(onBoard)).toList());
  }

  /**
   * Builds for a project whose build files are missing. Each macro that the sketch tests is tried
   * alone and with all the others, both as 1 and with an unknown value.
   */
  private static List<Build> withAnyFlags(Sketch sketch, Platform platform) {
    Program plain = sketch.on(platform, "").program;
    List<String> flags =
        plain.askedFor().stream()
            .filter(name -> !name.startsWith("_") && !name.equals("defined"))
            .filter(name -> PLATFORMS.stream().noneMatch(any -> any.defines(name)))
            // A header's guard ends up defined as nothing.
            .filter(name -> plain.macro(name).filter(List::isEmpty).isEmpty())
            .toList();
    return Stream.concat(flags.stream().limit(MAX_BOARDS).map(List::of), Stream.of(flags))
        .distinct()
        .flatMap(names -> Stream.of(sketch.defining(names, "1"), sketch.defining(names, "?")))
        .map(flagged -> flagged.on(platform, ""))
        .toList();
  }

  /**
   * Groups the outputs of several builds that are the same strip: by their order if every build has
   * as many, else by their line.
   */
  private static Collection<List<Output>> paired(List<List<Output>> builds) {
    boolean alike =
        builds.stream().map(List::size).filter(size -> size > 0).distinct().count() == 1;
    Map<String, List<Output>> strips = new LinkedHashMap<>();
    for (List<Output> build : builds) {
      Map<String, Integer> seen = new HashMap<>();
      for (Output output : build) {
        String place = alike ? "" : output.file() + ":" + output.line();
        strips
            .computeIfAbsent(
                place + "#" + seen.merge(place, 1, Integer::sum), key -> new ArrayList<>())
            .add(output);
      }
    }
    return strips.values();
  }

  /** An output on a chip that the user rules out has no candidates, and is dropped. */
  private static List<Output> outputs(Program program, String chip, ControllerOptions options) {
    return Stream.of(
            FastLed.outputs(program, chip, options),
            AdafruitNeoPixel.outputs(program, chip, options),
            NeoPixelBus.outputs(program, chip, options),
            chip.equals("esp32") ? IdfLedStrip.outputs(program, options) : List.<Output>of(),
            chip.equals("arm") ? RpiWs281x.outputs(program, options) : List.<Output>of())
        .flatMap(List::stream)
        .filter(output -> options.chip().isEmpty() || !output.candidates().isEmpty())
        .toList();
  }

  private static boolean canBuild(Platform platform, Program program) {
    return !program.refusesToBuild()
        && PLATFORMS.stream()
            .filter(other -> !other.equals(platform))
            .noneMatch(
                other ->
                    program.headers().stream()
                        .anyMatch(header -> header.matches(other.ownHeaders)));
  }

  /** Arduino joins the .ino files of a sketch's folder, the one named like the folder first. */
  private static List<Source> tabs(SourceTree tree, Source source) {
    String main = source.folder().replaceFirst("(?:.*/)?([^/]+)/$", "$1") + ".ino";
    List<String> names =
        tree.beside(source).stream().filter(name -> name.endsWith(".ino")).toList();
    if (!source.path().endsWith(".ino")
        || names.size() < 2
        || (!names.contains(main) && !source.folder().isEmpty())) {
      return List.of(source);
    }
    List<Source> tabs =
        names.stream().flatMap(name -> tree.include(source, name).stream()).toList();
    // Loose files that were sent together are one sketch if only one has a setup().
    Predicate<Source> isMain =
        tab ->
            names.contains(main)
                ? tab.file().name().equals(main)
                : IS_A_SKETCH.matcher(tab.text()).find();
    return tabs.stream().filter(isMain).count() == 1
        ? tabs.stream().sorted(Comparator.comparing(tab -> !isMain.test(tab))).toList()
        : List.of(source);
  }
}
