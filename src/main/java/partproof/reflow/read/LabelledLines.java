package partproof.reflow.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads lines such as {@code time=3 temp=25.5}, {@code Temp: 25.5 C} or a JSON object each. */
final class LabelledLines {
  /** A label that comes less often is chatter. */
  private static final int FEWEST_READINGS = 20;

  private static final int MAX_STRANGERS = 1000;

  private final boolean phased;
  private final List<String> labels;
  private final List<String> unread = new ArrayList<>();

  LabelledLines(List<String> sample) {
    phased = Phases.lead(sample.stream().map(LabelledValues::of).toList());
    labels = labels(sample);
  }

  /** The labels of readings: those that most rows have. Empty if the lines are not of this kind. */
  List<String> names() {
    return labels;
  }

  /** The temperature labels that the last {@link #read} met often, but that the sample lacked. */
  List<String> unread() {
    return unread;
  }

  private Map<String, String> pairs(String line) {
    Map<String, String> pairs = LabelledValues.of(line);
    return phased ? Phases.without(pairs) : pairs;
  }

  private List<String> labels(List<String> sample) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    int labelled = 0;
    int tabular = 0;
    for (String line : sample) {
      Map<String, String> pairs = pairs(line);
      pairs
          .entrySet()
          .removeIf(
              pair ->
                  !Cells.isValue(pair.getValue())
                      && !LogHeading.of(pair.getKey()).mayNameSensors());
      pairs.keySet().forEach(label -> counts.merge(label, 1, Integer::sum));
      pairs.remove(LabelledValues.STAMP);
      if (pairs.values().stream().anyMatch(Cells::isValue)) {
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
  void read(Iterable<String> lines, LogTable.Rows rows) {
    Map<String, Integer> strangers = new HashMap<>();
    unread.clear();
    String[] row = blank();
    int number = 0;
    int start = 0;
    for (String line : lines) {
      number++;
      Map<String, String> pairs = pairs(line);
      pairs.forEach((label, value) -> noteIfStrange(label, value, strangers));
      pairs.keySet().retainAll(labels);
      List<String> readings = new ArrayList<>(pairs.keySet());
      readings.remove(LabelledValues.STAMP);
      if (readings.isEmpty()) {
        continue;
      }
      for (String label : readings) {
        if (!row[labels.indexOf(label)].isEmpty()) {
          rows.add(start, List.of(row));
          row = blank();
          start = 0;
        }
      }
      start = start == 0 ? number : start;
      for (Map.Entry<String, String> pair : pairs.entrySet()) {
        int column = labels.indexOf(pair.getKey());
        // The stamp is that of the row's first line.
        row[column] = row[column].isEmpty() ? pair.getValue() : row[column];
      }
    }
    if (start > 0) {
      rows.add(start, List.of(row));
    }
  }

  private void noteIfStrange(String label, String value, Map<String, Integer> strangers) {
    if (!labels.contains(label)
        && (strangers.size() < MAX_STRANGERS || strangers.containsKey(label))
        && Cells.isValue(value)
        && strangers.merge(label, 1, Integer::sum) == FEWEST_READINGS
        && LogHeading.of(LogHeading.withUnit(label, Cells.unit(value))).kind()
            == LogHeading.Kind.PROBE) {
      unread.add(label);
    }
  }

  private String[] blank() {
    String[] row = new String[labels.size()];
    Arrays.fill(row, "");
    return row;
  }
}
