package partproof.render;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.SXSSFCell;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFColor;

/** A formatted workbook. Rows are streamed, so memory does not grow with their number. */
final class XlsxWriter {
  private static final SpreadsheetVersion LIMITS = SpreadsheetVersion.EXCEL2007;
  private static final int MIN_WIDTH = 8;
  private static final int MAX_WIDTH = 60;

  /** In characters; room for the filter's button. */
  private static final int PADDING = 3;

  private static final int FIRST_WIDE_CHARACTER = 0x2E80;

  private record Look(Cell.Mark mark, boolean isNumber) {}

  private final SXSSFWorkbook book;
  private final CellStyle heading;
  private final Map<Look, CellStyle> styles = new HashMap<>();

  private XlsxWriter(SXSSFWorkbook book) {
    this.book = book;
    Font bold = book.createFont();
    bold.setBold(true);
    heading = newStyle("DDE3EA", false);
    heading.setFont(bold);
  }

  static void write(List<Table> tables, OutputStream out) throws IOException {
    try (SXSSFWorkbook book = new SXSSFWorkbook()) {
      book.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Partproof");
      tables.forEach(new XlsxWriter(book)::add);
      book.write(out);
    }
  }

  /** A table with more rows than a sheet holds goes on in a further sheet. */
  private void add(Table table) {
    Map<Integer, Integer> widths = new HashMap<>();
    SXSSFSheet sheet = start(table, widths);
    for (List<Cell> cells : table.rows()) {
      if (sheet.getLastRowNum() == LIMITS.getLastRowIndex()) {
        finish(sheet, widths);
        sheet = start(table, widths);
      }
      fill(sheet.createRow(sheet.getLastRowNum() + 1), cells, widths);
    }
    finish(sheet, widths);
  }

  private SXSSFSheet start(Table table, Map<Integer, Integer> widths) {
    String name = WorkbookUtil.createSafeSheetName(table.name());
    String stem = name.substring(0, Math.min(name.length(), 27));
    for (int n = 2; book.getSheet(name) != null; n++) {
      name = stem + " " + n;
    }
    SXSSFSheet sheet = book.createSheet(name);
    Row headers =
        fill(sheet.createRow(0), table.headers().stream().map(Cell::text).toList(), widths);
    headers.forEach(cell -> cell.setCellStyle(heading));
    sheet.createFreezePane(1, 1);
    return sheet;
  }

  private static void finish(Sheet sheet, Map<Integer, Integer> widths) {
    widths.forEach(
        (column, width) ->
            sheet.setColumnWidth(
                column, 256 * Math.min(MAX_WIDTH, Math.max(MIN_WIDTH, width + PADDING))));
    int last = widths.keySet().stream().max(Integer::compare).orElse(0);
    sheet.setAutoFilter(new CellRangeAddress(0, sheet.getLastRowNum(), 0, last));
  }

  private Row fill(SXSSFRow row, List<Cell> cells, Map<Integer, Integer> widths) {
    for (int column = 0; column < cells.size(); column++) {
      Cell cell = cells.get(column);
      if (cell.equals(Cell.EMPTY)) {
        continue;
      }
      SXSSFCell written = row.createCell(column);
      written.setCellStyle(
          styles.computeIfAbsent(
              new Look(cell.mark(), cell.isNumber()),
              look -> newStyle(colour(look.mark()), look.isNumber())));
      if (cell.isNumber()) {
        written.setCellValue(Double.parseDouble(cell.text()));
      } else {
        written.setCellValue(fitted(cell.text()));
      }
      int width = cell.text().chars().map(c -> c < FIRST_WIDE_CHARACTER ? 1 : 2).sum();
      widths.merge(column, width, Math::max);
    }
    return row;
  }

  private static String fitted(String text) {
    int most = LIMITS.getMaxTextLength();
    return text.length() <= most ? text : text.substring(0, most - 1) + "…";
  }

  private CellStyle newStyle(String colour, boolean isNumber) {
    CellStyle style = book.createCellStyle();
    style.setVerticalAlignment(VerticalAlignment.TOP);
    // The quote prefix keeps text as text even when someone edits the cell.
    style.setQuotePrefixed(!isNumber);
    style.setWrapText(!isNumber);
    if (!colour.isEmpty()) {
      style.setFillForegroundColor(new XSSFColor(HexFormat.of().parseHex(colour)));
      style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }
    return style;
  }

  private static String colour(Cell.Mark mark) {
    return switch (mark) {
      case NONE -> "";
      case DIFFERS -> "FFF7CC";
      case PASS -> "D5F0DB";
      case WARN -> "FFE3B3";
      case UNKNOWN -> "E2DFF3";
      case FAIL -> "F9CFCF";
    };
  }
}
