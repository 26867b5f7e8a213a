package partproof.input.office;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellRangeAddress;
import partproof.input.BadInputException;
import partproof.input.table.SheetCell;
import partproof.text.Text;

/** Collects worksheets cell by cell, within the limit. */
final class WorkbookBuilder {
  /** Font, colour and size, then the one-letter codes for alignment, page number and the like. */
  private static final Pattern HEADER_CODE = Pattern.compile("&(?:\"[^\"]*\"|K.{6}|\\d+|[A-Z])");

  private static final int MAX_CHARACTERS = 32_000_000;

  private final String file;
  private final List<Worksheet> sheets = new ArrayList<>();
  private final List<List<SheetCell>> rows = new ArrayList<>();
  private final Set<Integer> hiddenRows = new HashSet<>();
  private final List<Worksheet.Region> merged = new ArrayList<>();
  private final List<String> running = new ArrayList<>();
  private int slots;
  private int characters;

  WorkbookBuilder(String file) {
    this.file = file;
  }

  void put(int row, int column, SheetCell cell) {
    if (cell.isEmpty()) {
      return;
    }
    Workbooks.requireCellFits(file, cell.text());
    // Any number of cells may share one long string, so the file's size does not bound their text.
    characters += cell.text().length();
    if (characters > MAX_CHARACTERS) {
      throw BadInputException.overLimit(
          file, MAX_CHARACTERS, Text.of("input.office:workbook_builder.characters"));
    }
    while (rows.size() <= row) {
      count();
      rows.add(new ArrayList<>());
    }
    List<SheetCell> cells = rows.get(row);
    while (cells.size() <= column) {
      count();
      cells.add(SheetCell.EMPTY);
    }
    cells.set(column, cell);
  }

  void hide(int row) {
    count();
    hiddenRows.add(row);
  }

  void merge(CellRangeAddress range) {
    count();
    merged.add(
        new Worksheet.Region(
            range.getFirstRow(),
            range.getLastRow(),
            range.getFirstColumn(),
            range.getLastColumn()));
  }

  /** A header or footer, with Excel's formatting codes. */
  void running(String coded) {
    for (String part : coded.replace("&&", "\0").split("&[LCR]|\n", -1)) {
      String text = HEADER_CODE.matcher(part).replaceAll("").replace('\0', '&').strip();
      if (!text.isEmpty()) {
        running.add(text);
      }
    }
  }

  void endSheet(String name, boolean hidden) {
    sheets.add(
        new Worksheet(
            name,
            hidden,
            rows.stream().map(List::copyOf).toList(),
            Set.copyOf(hiddenRows),
            List.copyOf(merged),
            List.copyOf(running)));
    rows.clear();
    hiddenRows.clear();
    merged.clear();
    running.clear();
  }

  List<Worksheet> sheets() {
    return List.copyOf(sheets);
  }

  private void count() {
    if (++slots > Workbooks.MAX_CELLS) {
      throw BadInputException.overLimit(
          file, Workbooks.MAX_CELLS, Text.of("input.office:workbook_builder.cells"));
    }
  }
}
