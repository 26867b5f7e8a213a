package partproof.input.table;

import java.util.ArrayList;
import java.util.List;
import partproof.input.office.Emphasis;

/**
 * Splits an instrument's output one line at a time. Its cells never span lines, so a stray
 * quotation mark cannot swallow the rows after it.
 */
public final class SeparatedLine {
  private SeparatedLine() {}

  public static List<String> cells(String line, char separator) {
    List<String> cells = new ArrayList<>();
    boolean quoted = line.indexOf('"') >= 0;
    for (int start = 0; start <= line.length(); ) {
      int from = start;
      while (from < line.length() && line.charAt(from) == ' ') {
        from++;
      }
      int quote = quoted && line.startsWith("\"", from) ? line.indexOf('"', from + 1) : -1;
      int end = line.indexOf(separator, Math.max(from, quote));
      end = end < 0 ? line.length() : end;
      String cell = quote < 0 ? line.substring(from, end) : line.substring(from + 1, quote);
      cells.add(cell.replace('\u00A0', ' ').strip());
      start = end + 1;
    }
    return cells;
  }

  /** The cells as a row, for a {@link Header}. */
  public static TableRow row(int line, List<String> cells) {
    return new TableRow(
        "",
        line,
        cells.stream().map(text -> new SheetCell(text, null, null, Emphasis.PLAIN, false)).toList(),
        false);
  }
}
