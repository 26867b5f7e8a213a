package partproof.controller;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import partproof.part.DataFile;

/** What each library's drivers send, from {@code timings.tsv}. */
final class Timings {
  private static final int FIRST_TIME_COLUMN = 3;
  private static final Map<List<String>, Timing> ROWS = load();

  private Timings() {}

  /** A combination that the table lacks has no known times. */
  static Timing of(String library, String profile, String driver) {
    return ROWS.getOrDefault(
        List.of(library, profile, driver), new Timing(driver, Map.of(), false));
  }

  private static Map<List<String>, Timing> load() {
    Map<List<String>, Timing> rows = new HashMap<>();
    for (List<String> row : DataFile.rows(Timings.class, "timings.tsv")) {
      Map<Pulse, Time> times = new EnumMap<>(Pulse.class);
      int column = FIRST_TIME_COLUMN;
      for (Pulse pulse : Pulse.values()) {
        Time time = Time.parse(row.get(column++));
        if (time != null) {
          times.put(pulse, time);
        }
      }
      rows.put(
          row.subList(0, FIRST_TIME_COLUMN),
          new Timing(row.get(2), times, row.get(2).contains("bit-bang")));
    }
    return rows;
  }
}
