package partproof.controller;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.controller.source.Program;
import partproof.input.JsonFile;
import partproof.input.SourceTree;
import partproof.input.SourceTree.Source;

/** Finds a QMK keyboard's {@code keyboard.json} and {@code config.h}, given either. */
final class QmkReader implements ConfigReader {
  private static final Pattern JSON_KEYS =
      Pattern.compile("\"(?:ws2812|rgblight|rgb_matrix|keyboard_name|matrix_pins)\"\\s*:");
  private static final Pattern MACROS =
      Pattern.compile(
          "(?m)^[ \\t]*+#\\s*define\\s+(?:WS2812_(?:DI_PIN|TIMING|T[01]H|TRST_US|BYTE_ORDER|RGBW)|RGB_DI_PIN|RGBLED_NUM|RGBLIGHT_LED_COUNT)\\b");

  @Override
  public String kind() {
    return "QMK's keyboard.json and config.h";
  }

  @Override
  public boolean recognises(String text) {
    return isJson(text)
        ? JSON_KEYS.matcher(text).find()
        : MACROS.matcher(text).find() && !new SketchReader().recognises(text);
  }

  @Override
  public Config read(SourceTree tree, Source source, ControllerOptions options) {
    boolean json = isJson(source.file().text());
    Optional<Source> info =
        json
            ? Optional.of(source)
            : Stream.of("keyboard.json", "info.json")
                .flatMap(name -> tree.include(source, name).stream())
                .findFirst();
    Optional<Source> header = json ? tree.include(source, "config.h") : Optional.of(source);
    Program macros = Program.ofC(tree, header.stream().toList(), List.of());
    QmkKeyboard keyboard =
        new QmkKeyboard(
            info.map(file -> JsonFile.read(file.file()))
                .orElse(JsonNodeFactory.instance.objectNode()),
            macros);
    int line = json ? JsonFile.lineOf(source.file(), "/ws2812") : 0;
    return new Config(
        "qmk",
        keyboard.outputs(options).stream()
            .map(output -> output.at(source.file().name(), line))
            .toList(),
        macros.missing());
  }

  private static boolean isJson(String text) {
    return text.stripLeading().startsWith("{");
  }
}
