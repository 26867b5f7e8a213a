package partproof.reflow.read;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.input.text.JsonFile;

/** The values of one line by their labels: {@code temp=25.5}, {@code Temp: 25.5 C} or JSON. */
final class LabelledValues {
  /** The label of the time that a terminal or logger puts before a line. */
  static final String STAMP = "Clock";

  private static final int MAX_LINE = 2000;

  /** The hour in "Monday 12:00:01" does not end one. */
  private static final String LABEL =
      "(?<![\\p{L}\\d_])(\\p{L}[\\p{L}\\d_ .#°()\\[\\]/]{0,39}?)(?!(?<= \\d\\d?):\\d\\d:)[\"']?";

  private static final String NUMBER = "[-+]?\\d+(?:[.,]\\d+)?(?:[eE][-+]\\d{1,2})?";
  private static final String DEGREES = "(?:(?:[°*]|deg ?)?[CF]|[℃℉])";
  private static final String UNIT_ENDS = "(?![\\p{L}\\d]| *[:=])";

  /**
   * As in "oven: now at 25 °C", where only the unit shows that a reading is meant. A word in
   * capitals is a state.
   */
  private static final String PHRASE =
      "(?!: [A-Z]{2,} )((?::?(?: \\p{L}+){1,3})?) (" + NUMBER + " ?" + DEGREES + UNIT_ENDS + ")";

  private static final String VALUE =
      " *[:=：]\\s*[\"']?((?:"
          + Cells.DATE
          + "[ T])?\\d+:\\d\\d(?::\\d\\d)?(?:\\.\\d+)?|"
          + (NUMBER + "(?: ?(?:" + DEGREES + "|ms|s|%)" + UNIT_ENDS + ")?")
          + "|(?i:nan|open|null)|\\p{L}+"
          + UNIT_ENDS
          + ")";
  private static final Pattern PAIR = Pattern.compile(LABEL + "(?:" + PHRASE + "|" + VALUE + ")");
  private static final String MOMENT =
      "((?:" + Cells.DATE + "[ T])?\\d+:\\d\\d:\\d\\d(?:[.,]\\d+)?)";

  /** A system log's prefix, which gives way to the program's own, finer stamp. */
  private static final String SYSLOG = "[A-Z][a-z]{2} +\\d+ (?:[\\d:]{8} \\S+ \\S+: (?=\\d))?";

  /**
   * A clock time, or the time since the start: {@code [ 12.345]} or {@code I (12345)}. A bare
   * {@code [12]} may only count the lines.
   */
  private static final Pattern STAMPED =
      Pattern.compile(
          "(?:"
              + SYSLOG
              + "|\\[)?"
              + MOMENT
              + "|(?:[A-Z] \\(|\\[ *(?=\\d+(?:\\.|\\]\\[)))([\\d.]+)[)\\]]");

  private final Map<String, String> values = new LinkedHashMap<>();

  private LabelledValues() {}

  static Map<String, String> of(String line) {
    LabelledValues found = new LabelledValues();
    if (line.length() <= MAX_LINE) {
      found.read(line);
    }
    return found.values;
  }

  private void read(String line) {
    Matcher stamp = STAMPED.matcher(line);
    int start = stamp.lookingAt() ? stamp.end() : 0;
    if (line.chars().skip(start).noneMatch(c -> ":=：".indexOf(c) >= 0)) {
      return;
    }
    if (start > 0) {
      put(STAMP, stamp.group(stamp.group(1) == null ? 2 : 1));
    }
    int open = line.indexOf("{\"", start);
    int close = line.lastIndexOf('}');
    Optional<JsonNode> json =
        open >= 0 && open < close
            ? JsonFile.parse(line.substring(open, close + 1))
            : Optional.empty();
    if (json.isPresent()) {
      flatten("", json.get());
      return;
    }
    Matcher pair = PAIR.matcher(line).region(start, line.length());
    while (pair.find()) {
      boolean phrase = pair.group(2) != null;
      put(pair.group(1) + (phrase ? pair.group(2) : ""), pair.group(phrase ? 3 : 4));
    }
  }

  /** A nested value is named by its whole path, so that a "temp" under "set" is no probe. */
  private void flatten(String path, JsonNode node) {
    if (node.isObject()) {
      node.properties().forEach(field -> flatten(path + " " + field.getKey(), field.getValue()));
    } else if (node.isArray()) {
      for (int i = 0; i < node.size(); i++) {
        flatten(path + " " + (i + 1), node.get(i));
      }
    } else {
      put(path, node.asText());
    }
  }

  private void put(String label, String value) {
    String unique = label.strip();
    for (int n = 2; values.containsKey(unique); n++) {
      unique = label.strip() + " " + n;
    }
    values.put(unique, value);
  }
}
