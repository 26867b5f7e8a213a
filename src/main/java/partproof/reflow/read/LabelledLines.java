package partproof.reflow.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads lines such as {@code time=3 temp=25.5}, {@code Temp: 25.5 C} or a JSON object each. */
final class LabelledLines {
  private static final String CLOCK = "Clock";
  private static final int MAX_LINE = 2000;
  private static final Pattern PAIR =
      Pattern.compile(
          "(?<![\\p{L}\\d_])(\\p{L}[\\p{L}\\d_ .#°()\\[\\]/]{0,39}?)[\"']? *[:=：]\\s*[\"']?"
              + "((?:"
              + Cells.DATE
              + "[ T])?\\d+:\\d\\d(?::\\d\\d)?(?:\\.\\d+)?"
              + "|[-+]?\\d+(?:[.,]\\d+)?(?: ?(?:[°*]?[CF℃℉]|ms|s|%)(?![\\p{L}\\d]| *[:=]))?"
              + "|(?i:nan|open|null)|\\p{L}+(?![\\p{L}\\d]| *[:=]))");
  private static final Pattern LEADING_TIME =
      Pattern.compile("(?:" + Cells.DATE + "[ T])?\\d+:\\d\\d:\\d\\d(?:[.,]\\d+)?");

  private LabelledLines() {}

  /** The labels of readings: those that most rows have. Empty if the lines are not of this kind. */
  static List<String> labels(List<String> sample) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    int labelled = 0;
    int tabular = 0;
    for (String line : sample) {
      Map<String, String> pairs = pairs(line);
      pairs.values().removeIf(value -> !Cells.isValue(value));
      pairs.keySet().forEach(label -> counts.merge(label, 1, Integer::sum));
      if (pairs.size() > (pairs.containsKey(CLOCK) ? 1 : 0)) {
        labelled++;
      } else if (line.chars().filter(Character::isDigit).count() * 3 > line.length()) {
        tabular++;
      }
    }
    if (labelled <= tabular) {
      return List.of();
    }
    int most = Collections.max(counts.values());
    return counts.keySet().stream()
        .filter(label -> counts.getOrDefault(label, 0) > Math.max(2, most / 20))
        .toList();
  }

  /** A row may take several lines; it ends where a label comes again. */
  static void read(Iterable<String> lines, List<String> labels, LogTable.Rows rows) {
    String[] row = blank(labels);
    int number = 0;
    int start = 0;
    for (String line : lines) {
      number++;
      Map<String, String> pairs = pairs(line);
      pairs.keySet().retainAll(labels);
      List<String> readings = new ArrayList<>(pairs.keySet());
      readings.remove(CLOCK);
      if (readings.isEmpty()) {
        continue;
      }
      for (String label : readings) {
        if (!row[labels.indexOf(label)].isEmpty()) {
          rows.add(start, List.of(row));
          row = blank(labels);
          start = 0;
        }
      }
      start = start == 0 ? number : start;
      for (Map.Entry<String, String> pair : pairs.entrySet()) {
        row[labels.indexOf(pair.getKey())] = pair.getValue();
      }
    }
    if (start > 0) {
      rows.add(start, List.of(row));
    }
  }

  private static String[] blank(List<String> labels) {
    String[] row = new String[labels.size()];
    Arrays.fill(row, "");
    return row;
  }

  private static Map<String, String> pairs(String line) {
    Map<String, String> pairs = new LinkedHashMap<>();
    if (line.length() > MAX_LINE || line.chars().noneMatch(c -> ":=：".indexOf(c) >= 0)) {
      return pairs;
    }
    Matcher stamp = LEADING_TIME.matcher(line).region(line.startsWith("[") ? 1 : 0, line.length());
    int start = 0;
    if (stamp.lookingAt()) {
      pairs.put(CLOCK, stamp.group());
      start = stamp.end();
    }
    Matcher pair = PAIR.matcher(line).region(start, line.length());
    while (pair.find()) {
      String label = pair.group(1).strip();
      String unique = label;
      for (int n = 2; pairs.containsKey(unique); n++) {
        unique = label + " " + n;
      }
      pairs.put(unique, pair.group(2));
    }
    return pairs;
  }
}
