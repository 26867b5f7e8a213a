package partproof.pixel.controller.qmk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.input.archive.SourceTree;
import partproof.input.archive.SourceTree.Source;
import partproof.input.text.JsonFile;

/**
 * A QMK keyboard's files. Those of a folder outrank those of the folders above it.
 *
 * @param info the JSON files as one, with what {@code rules.mk} says of the same things
 */
record QmkFiles(JsonNode info, List<Source> headers) {
  private static final List<String> FOLDERS =
      List.of("../../../../", "../../../", "../../", "../", "");
  private static final Pattern RULE = Pattern.compile("(?m)^(\\w+)[ \\t]*[:?]?=[ \\t]*(\\w+)");
  private static final Map<String, String> KEYS =
      Map.of(
          "MCU", "/processor",
          "WS2812_DRIVER", "/ws2812/driver",
          "RGBLIGHT_DRIVER", "/rgblight/driver",
          "RGB_MATRIX_DRIVER", "/rgb_matrix/driver",
          "RGBLIGHT_ENABLE", "/features/rgblight",
          "RGB_MATRIX_ENABLE", "/features/rgb_matrix");

  /** {@code given} stands for the JSON or the header of its own folder, whatever its name. */
  static QmkFiles around(SourceTree tree, Source given, boolean isJson) {
    JsonNode info = JsonNodeFactory.instance.objectNode();
    List<Source> headers = new ArrayList<>();
    for (String folder : FOLDERS) {
      boolean own = folder.isEmpty();
      List<Source> jsons =
          own && isJson
              ? List.of(given)
              : named(tree, given, folder + "info.json", folder + "keyboard.json");
      for (Source json : jsons) {
        info = laidOver(info, JsonFile.read(json.file()));
      }
      for (Source rules : named(tree, given, folder + "rules.mk")) {
        info = laidOver(info, rules(rules.text()));
      }
      headers.addAll(own && !isJson ? List.of(given) : named(tree, given, folder + "config.h"));
    }
    return new QmkFiles(info, headers);
  }

  private static List<Source> named(SourceTree tree, Source from, String... paths) {
    return Stream.of(paths).flatMap(path -> tree.include(from, path).stream()).toList();
  }

  private static JsonNode rules(String text) {
    ObjectNode info = JsonNodeFactory.instance.objectNode();
    for (Matcher rule = RULE.matcher(text); rule.find(); ) {
      String pointer = KEYS.get(rule.group(1));
      if (pointer != null) {
        int last = pointer.lastIndexOf('/');
        (last == 0 ? info : info.withObject(pointer.substring(0, last)))
            .put(
                pointer.substring(last + 1),
                rule.group(2).replaceFirst("^yes$", "true").replaceFirst("^no$", "false"));
      }
    }
    return info;
  }

  /** Objects are merged, and anything else is replaced. */
  private static JsonNode laidOver(JsonNode base, JsonNode over) {
    if (!(base instanceof ObjectNode both) || !over.isObject()) {
      return over;
    }
    over.properties()
        .forEach(e -> both.set(e.getKey(), laidOver(base.path(e.getKey()), e.getValue())));
    return both;
  }
}
