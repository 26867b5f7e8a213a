package partproof.web.pdf;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import partproof.export.Cell;
import partproof.export.Table;

/**
 * A table fitted to the width of a page. A column with nothing in it is left out.
 *
 * @param cut whether the table has more rows than these
 */
public record PrintedTable(String name, List<Column> columns, List<List<Cell>> rows, boolean cut) {
  private static final int MAX_ROWS = 2000;
  private static final int WIDEST_CHARACTERS = 32;
  private static final int LONGEST_UNBROKEN_WORD = 14;

  /** {@code index} is its place in a row. */
  public record Column(int index, String header, int percent) {}

  public static PrintedTable of(Table table) {
    List<List<Cell>> all =
        StreamSupport.stream(table.rows().spliterator(), false).limit(MAX_ROWS + 1).toList();
    List<List<Cell>> rows = all.stream().limit(MAX_ROWS).toList();
    int[] widths =
        IntStream.range(0, table.headers().size()).map(i -> width(table, rows, i)).toArray();
    int total = IntStream.of(widths).sum();
    List<Column> columns =
        IntStream.range(0, widths.length)
            .filter(i -> widths[i] > 0)
            .mapToObj(i -> new Column(i, table.headers().get(i), 100 * widths[i] / total))
            .toList();
    return new PrintedTable(table.name(), columns, rows, all.size() > MAX_ROWS);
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
