package partproof.pixel.controller.build;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The settings of a {@code platformio.ini}, with what sections inherit and refer to. */
final class PlatformioIni {
  private static final int MAX_DEPTH = 8;
  private static final int MAX_LENGTH = 20_000;
  private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^.}]++)\\.(\\w+)}");

  private final Map<String, Map<String, String>> sections = new LinkedHashMap<>();
  private final Map<String, Optional<String>> resolved = new HashMap<>();

  /** A later file outranks an earlier one. */
  void add(String text) {
    resolved.clear();
    Map<String, String> section = new HashMap<>();
    String key = "";
    for (String whole : text.lines().toList()) {
      String line = whole.replaceFirst("(?:^|\\s)[;#].*", "");
      int equals = line.indexOf('=');
      if (line.startsWith("[")) {
        section =
            sections.computeIfAbsent(line.replaceAll("[\\[\\]\\s]", ""), name -> new HashMap<>());
      } else if (equals > 0 && !Character.isWhitespace(line.charAt(0))) {
        key = line.substring(0, equals).strip();
        section.put(key, line.substring(equals + 1));
      } else if (section.getOrDefault(key, "").length() < MAX_LENGTH) {
        section.merge(key, " " + line, String::concat);
      }
    }
  }

  Set<String> sections() {
    return sections.keySet();
  }

  String value(String section, String key) {
    return value(section, key, 0)
        .or(() -> section.startsWith("env:") ? value("env", key, 0) : Optional.empty())
        .orElse("");
  }

  List<String> list(String section, String key) {
    return words(value(section, key));
  }

  /** The section's own value, else that of the last section that it extends. */
  private Optional<String> value(String section, String key, int depth) {
    String name = section + "." + key;
    if (resolved.containsKey(name) || depth > MAX_DEPTH) {
      return resolved.getOrDefault(name, Optional.empty());
    }
    Map<String, String> own = sections.getOrDefault(section, Map.of());
    Optional<String> value =
        Optional.ofNullable(own.get(key))
            .map(text -> expanded(text.strip(), depth))
            .or(
                () ->
                    words(own.getOrDefault("extends", "")).stream()
                        .limit(MAX_DEPTH)
                        .flatMap(base -> value(base, key, depth + 1).stream())
                        .reduce((earlier, later) -> later));
    resolved.put(name, value);
    return value;
  }

  /** A reference to what is not here, such as the shell's variables, stays as it is. */
  private String expanded(String text, int depth) {
    StringBuilder all = new StringBuilder();
    Matcher at = REFERENCE.matcher(text.substring(0, Math.min(text.length(), MAX_LENGTH)));
    while (all.length() < MAX_LENGTH && at.find()) {
      at.appendReplacement(
          all,
          Matcher.quoteReplacement(value(at.group(1), at.group(2), depth + 1).orElse(at.group())));
    }
    return at.appendTail(all).toString();
  }

  private static List<String> words(String text) {
    return Stream.of(text.split("[,\\s]+", -1)).filter(word -> !word.isEmpty()).toList();
  }
}
