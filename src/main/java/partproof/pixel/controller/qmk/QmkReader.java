package partproof.pixel.controller.qmk;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.input.archive.SourceTree;
import partproof.input.archive.SourceTree.Source;
import partproof.input.text.JsonFile;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.read.Config;
import partproof.pixel.controller.read.ConfigReader;
import partproof.pixel.controller.sketch.SketchReader;
import partproof.pixel.controller.source.Program;
import partproof.text.Message;

/** Finds a QMK keyboard's {@code keyboard.json} and {@code config.h}, given either. */
public final class QmkReader implements ConfigReader {
  private static final Pattern JSON_KEYS =
      Pattern.compile("\"(?:ws2812|rgblight|rgb_matrix|keyboard_name|matrix_pins)\"\\s*:");
  private static final String DEFINE = "(?m)^[ \\t]*+#\\s*define\\s+";
  private static final Pattern OWN_MACROS =
      Pattern.compile(
          DEFINE
              + "(?:WS2812_(?:DI_PIN|TRST_US|BYTE_ORDER|(?:SPI|PWM)_DRIVER)|RGB_DI_PIN|RGBLED_(?:NUM|SPLIT)|RGBLIGHT_LED_COUNT|RGB_MATRIX_(?:LED_COUNT|SPLIT))\\b");

  /** These tell a keyboard that has no pixels. */
  private static final Pattern KEYBOARD_MACROS =
      Pattern.compile(
          DEFINE + "(?:MATRIX_ROW_PINS|DIODE_DIRECTION|SOFT_SERIAL_PIN|TAPPING_TERM)\\b");

  /** Home-made drivers use these names too, but in files with code or with low times. */
  private static final Pattern COMMON_MACROS =
      Pattern.compile(DEFINE + "WS2812_(?:TIMING|T[01]H|RGBW)\\b");

  private static final Pattern HOME_MADE =
      Pattern.compile("(?m)^[^/*#\\n]*+(?<=;)$|\\bWS2812_T[01]L\\b");

  @Override
  public Message kind() {
    return Message.of("controller.qmk:qmk_reader.qmk_keyboard_json_config");
  }

  @Override
  public boolean recognises(String text) {
    return isJson(text)
        ? JSON_KEYS.matcher(text).find()
        : (OWN_MACROS.matcher(text).find()
                || KEYBOARD_MACROS.matcher(text).find()
                || (COMMON_MACROS.matcher(text).find() && !HOME_MADE.matcher(text).find()))
            && !new SketchReader().recognises(text);
  }

  @Override
  public Config read(SourceTree tree, Source source, ControllerOptions options) {
    boolean json = isJson(source.text());
    QmkFiles files = QmkFiles.around(tree, source, json);
    List<QmkKeyboard> builds =
        QmkKeyboard.builds(
            files.info(),
            feature ->
                Program.ofC(
                    tree,
                    files.headers(),
                    Stream.concat(feature.stream(), options.defines().stream()).toList()));
    List<List<Output>> each = builds.stream().map(build -> build.outputs(options)).toList();
    int line = json ? JsonFile.lineOf(source.file(), "/ws2812") : firstLine(source.text());
    return new Config(
            "qmk",
            halves(each).stream().map(output -> output.at(source.file().name(), line)).toList(),
            builds.stream()
                .flatMap(build -> build.macros().missing().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new)))
        .clockedIf(files.info().at("/rgblight/driver").asText().equalsIgnoreCase("apa102"));
  }

  /** A build that gives no count is not the one that the files are written for. */
  private static List<Output> halves(List<List<Output>> builds) {
    List<List<Output>> counted =
        builds.stream()
            .filter(build -> build.stream().anyMatch(half -> half.pixels() != null))
            .toList();
    List<List<Output>> possible =
        counted.isEmpty() ? builds.stream().filter(build -> !build.isEmpty()).toList() : counted;
    return IntStream.range(0, possible.stream().mapToInt(List::size).max().orElse(0))
        .mapToObj(
            half ->
                Output.eitherOf(
                    possible.stream().map(build -> build.get(half % build.size())).toList()))
        .toList();
  }

  private static int firstLine(String header) {
    Matcher macro = OWN_MACROS.matcher(header);
    return macro.find() ? (int) header.substring(0, macro.end()).lines().count() : 0;
  }

  private static boolean isJson(String text) {
    return text.stripLeading().startsWith("{");
  }
}
