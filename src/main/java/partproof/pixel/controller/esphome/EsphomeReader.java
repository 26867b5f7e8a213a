package partproof.pixel.controller.esphome;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.input.archive.SourceTree;
import partproof.input.archive.SourceTree.Source;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.build.Chips;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.read.Config;
import partproof.pixel.controller.read.ConfigReader;
import partproof.text.Message;

/** The addressable lights of an ESPHome file. */
public final class EsphomeReader implements ConfigReader {
  private static final Pattern TOP_KEY =
      Pattern.compile(
          "(?m)^(?:esphome|light|esp32|esp8266|rp2040|substitutions|packages):|^ *- platform: *(?:\\w+_led_strip|neopixelbus|fastled_clockless)\\b");

  @Override
  public Message kind() {
    return Message.of("controller.esphome:esphome_reader.esphome_yaml");
  }

  @Override
  public boolean recognises(String text) {
    return TOP_KEY.matcher(text).find();
  }

  @Override
  public Config read(SourceTree tree, Source source, ControllerOptions options) {
    EsphomeYaml yaml = new EsphomeYaml(tree, source);
    List<String> chips = chips(yaml, options);
    List<EsphomeLight> lights =
        lights(yaml).stream()
            .map(light -> new EsphomeLight(yaml, light, chips, options.libraryVersion()))
            .toList();
    List<Output> outputs = lights.stream().flatMap(light -> light.output().stream()).toList();
    return new Config("esphome", outputs, yaml.missing())
        .clockedIf(lights.stream().anyMatch(EsphomeLight::isClocked));
  }

  /** After {@code !extend} and {@code !remove} have changed those of the packages. */
  private static Collection<JsonNode> lights(EsphomeYaml yaml) {
    // A file that is meant to be included may hold the list alone.
    JsonNode list = yaml.root().isArray() ? yaml.root() : yaml.root().path("light");
    Map<String, JsonNode> byId = new LinkedHashMap<>();
    int unnamed = 0;
    for (JsonNode light : list.isObject() ? List.of(list) : list) {
      String id = yaml.text(light.path("id"));
      if (id.startsWith("!remove ")) {
        byId.remove(id.substring("!remove ".length()));
      } else if (id.startsWith("!extend ")) {
        byId.merge(id.substring("!extend ".length()), light, EsphomeYaml::merged);
      } else {
        byId.put(id.isEmpty() || byId.containsKey(id) ? "#" + unnamed++ : id, light);
      }
    }
    return byId.values();
  }

  private static List<String> chips(EsphomeYaml yaml, ControllerOptions options) {
    List<String> all = List.of("esp8266", "esp32", "esp32s2", "esp32s3", "esp32c3", "rp2040");
    if (options.chip().matches("esp32[chps]\\d+")) {
      return List.of(options.chip());
    }
    if (!options.chip().isEmpty()) {
      return Chips.meantBy(options.chip(), all, "ESPHome");
    }
    JsonNode root = yaml.root();
    String old = yaml.text(root.at("/esphome/platform")).toLowerCase(Locale.ROOT);
    if (root.has("esp8266") || old.equals("esp8266")) {
      return List.of("esp8266");
    }
    for (String other : List.of("rp2040", "bk72xx", "rtl87xx", "ln882x")) {
      if (root.has(other)) {
        return List.of(other);
      }
    }
    if (!root.has("esp32") && !old.equals("esp32")) {
      return all.subList(0, all.size() - 1);
    }
    String board =
        (yaml.text(root.at("/esp32/variant"))
                + " "
                + yaml.text(root.at("/esp32/board"))
                + yaml.text(root.at("/esphome/board")))
            .toLowerCase(Locale.ROOT);
    if (board.isBlank() || board.contains("$")) {
      return all.subList(1, all.size() - 1);
    }
    return List.of(
        Stream.of("s2", "s3", "c3", "c2", "c5", "c61", "c6", "h2", "p4")
            .filter(board::contains)
            .map(variant -> "esp32" + variant)
            .findFirst()
            .orElse("esp32"));
  }
}
