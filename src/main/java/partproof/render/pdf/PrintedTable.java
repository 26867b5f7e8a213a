package partproof.render.pdf;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import partproof.render.Cell;
import partproof.render.Table;

/**
 * A table fitted to the width of a page. A column with nothing in it is left out.
 *
 * @param cut whether the table has more rows than these
 */
public record PrintedTable(
    String name, List<String> headers, List<Column> columns, List<List<Cell>> rows, boolean cut) {
  /** Past either of these a table goes to the {@link Appendix}. */
  private static final int MOST_ROWS_IN_BODY = 200;

  static final int MOST_CHARACTERS_IN_BODY = 2000;

  private static final int MAX_ROWS = 2000;
  private static final int WIDEST_CHARACTERS = 32;
  private static final int LONGEST_UNBROKEN_WORD = 14;

  /** {@code index} is its place in a row. */
  public record Column(int index, String header, int percent) {}

  public static PrintedTable of(Table table) {
    return of(table, MAX_ROWS);
  }

  /** However many rows it has. */
  static PrintedTable whole(Table table) {
    return of(table, Integer.MAX_VALUE);
  }

  private static PrintedTable of(Table table, int most) {
    List<List<Cell>> all =
        StreamSupport.stream(table.rows().spliterator(), false).limit(most + 1L).toList();
    List<List<Cell>> rows = all.stream().limit(most).toList();
    int[] widths =
        IntStream.range(0, table.headers().size()).map(i -> width(table, rows, i)).toArray();
    int total = IntStream.of(widths).sum();
    List<Column> columns =
        IntStream.range(0, widths.length)
            .filter(i -> widths[i] > 0)
            .mapToObj(i -> new Column(i, table.headers().get(i), 100 * widths[i] / total))
            .toList();
    return new PrintedTable(table.name(), table.headers(), columns, rows, all.size() > most);
  }

  /** Whether it is printed in the appendix. */
  public boolean isLong() {
    return rows.size() > MOST_ROWS_IN_BODY
        || rows.stream()
            .flatMap(List::stream)
            .anyMatch(cell -> cell.text().length() > MOST_CHARACTERS_IN_BODY);
  }

  /** A row may stop short of the last columns. */
  public static Cell cell(List<Cell> row, int index) {
    return index < row.size() ? row.get(index) : Cell.EMPTY;
  }

  /** In characters. A long text can wrap, so it asks for half its length; a word cannot. */
  private static int width(Table table, List<List<Cell>> rows, int index) {
    List<String> texts = rows.stream().map(row -> cell(row, index).text()).toList();
    int longest = texts.stream().mapToInt(String::length).max().orElse(0);
    int word =
        Math.max(
            longestWord(table.headers().get(index)),
            texts.stream().mapToInt(PrintedTable::longestWord).max().orElse(0));
    return longest == 0
        ? 0
        : 3
            + Math.min(
                WIDEST_CHARACTERS, Math.max(Math.min(word, LONGEST_UNBROKEN_WORD), longest / 2));
  }

  private static int longestWord(String text) {
    return List.of(text.split(" ", -1)).stream().mapToInt(String::length).max().orElse(0);
  }
}
