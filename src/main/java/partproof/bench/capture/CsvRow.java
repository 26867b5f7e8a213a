package partproof.bench.capture;

import java.util.ArrayList;
import java.util.List;

/** Splits one line of an analyser's export, whose cells never span lines. */
final class CsvRow {
  private CsvRow() {}

  static char separator(String line) {
    String bare = line.replaceAll("\"[^\"]*\"", "");
    return (char) "\t;|".chars().filter(c -> bare.indexOf(c) >= 0).findFirst().orElse(',');
  }

  static List<String> cells(String line, char separator) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || (line.charAt(i) == separator && !quoted)) {
        cells.add(line.substring(start, i).replace("\"", "").replace('\u00A0', ' ').strip());
        start = i + 1;
      } else if (line.charAt(i) == '"') {
        quoted = !quoted;
      }
    }
    return cells;
  }
}
