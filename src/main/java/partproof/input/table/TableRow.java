package partproof.input.table;

import java.util.List;
import org.apache.poi.ss.util.CellReference;
import partproof.text.Text;

/**
 * A row of a table file. Columns count from 0.
 *
 * @param sheet empty for a text file
 * @param number the line on which it starts, or its row in the sheet, counted from 1
 * @param cells up to the last filled one. Those of a text file have only their text
 */
public record TableRow(String sheet, int number, List<SheetCell> cells, boolean hidden) {
  /** Empty beyond the filled cells, and for the -1 of a column that was not found. */
  public SheetCell cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : SheetCell.EMPTY;
  }

  /** Without surrounding space. */
  public String text(int column) {
    return cell(column).text();
  }

  public List<String> texts() {
    return cells.stream().map(SheetCell::text).toList();
  }

  /** Such as {@code line 4} or {@code Sheet1 row 4}. */
  public String place() {
    return sheet.isEmpty()
        ? Text.of("input.table:table_row.line", number)
        : Text.of("input.table:table_row.row", sheet, number);
  }

  /** Such as {@code line 4, column 2} or {@code Sheet1!B4}. */
  public String place(int column) {
    return sheet.isEmpty()
        ? Text.of("input.table:table_row.column", place(), column + 1)
        : new CellReference(sheet, number - 1, column, false, false).formatAsString();
  }
}
