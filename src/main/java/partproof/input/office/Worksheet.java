package partproof.input.office;

import java.util.List;
import java.util.Set;
import org.apache.poi.ss.util.CellReference;
import partproof.input.table.SheetCell;

/**
 * One sheet of a workbook. Rows and columns count from 0.
 *
 * @param rows from the sheet's first row; each ends at its last filled cell, so a blank row is
 *     empty
 * @param merged the value of each stands in its top left cell
 * @param running the parts of the printed header and footer
 */
public record Worksheet(
    String name,
    boolean hidden,
    List<List<SheetCell>> rows,
    Set<Integer> hiddenRows,
    List<Region> merged,
    List<String> running) {
  /** A block of cells, with both ends included. */
  public record Region(int firstRow, int lastRow, int firstColumn, int lastColumn) {}

  /** Empty beyond the filled cells. */
  public SheetCell cell(int row, int column) {
    return row < rows.size() && column < rows.get(row).size()
        ? rows.get(row).get(column)
        : SheetCell.EMPTY;
  }

  /** Such as {@code Sheet1!B4}, which Excel's name box accepts. */
  public String reference(int row, int column) {
    return new CellReference(name, row, column, false, false).formatAsString();
  }
}
