package partproof.input.office;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.hssf.usermodel.HeaderFooter;
import org.apache.poi.poifs.filesystem.DocumentEntry;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.SheetVisibility;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.table.SheetCell;
import partproof.text.Text;

/** Reads an Excel 97-2003 workbook. */
final class XlsReader {
  /** POI holds every record, at about ten times its size. */
  private static final int MAX_MEGABYTES = 30;

  private final HSSFWorkbook workbook;
  private final CellDisplay display;

  private XlsReader(HSSFWorkbook workbook) {
    this.workbook = workbook;
    display = new CellDisplay(workbook.getInternalWorkbook().isUsing1904DateWindowing());
  }

  static List<Worksheet> read(InputFile file) throws IOException {
    try (POIFSFileSystem container = CompoundFile.open(file)) {
      if (!container.getRoot().hasEntryCaseInsensitive("Workbook")) {
        return Excel5Reader.read(file.name(), container.createDocumentInputStream("Book"));
      }
      if (container.getRoot().getEntryCaseInsensitive("Workbook") instanceof DocumentEntry records
          && records.getSize() > MAX_MEGABYTES << 20) {
        throw BadInputException.overLimit(
            file.name(), MAX_MEGABYTES, Text.of("input.office:xls_reader.mb_xls_save_xlsx"));
      }
      try (HSSFWorkbook workbook = new HSSFWorkbook(container, false)) {
        return new XlsReader(workbook).sheets(new WorkbookBuilder(file.name()));
      }
    }
  }

  private List<Worksheet> sheets(WorkbookBuilder builder) {
    for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
      HSSFSheet sheet = workbook.getSheetAt(i);
      for (Row row : sheet) {
        if (row.getZeroHeight()) {
          builder.hide(row.getRowNum());
        }
        for (Cell cell : row) {
          builder.put(cell.getRowIndex(), cell.getColumnIndex(), shown((HSSFCell) cell));
        }
      }
      sheet.getMergedRegions().forEach(builder::merge);
      for (HeaderFooter edge : List.of(sheet.getHeader(), sheet.getFooter())) {
        List.of(edge.getLeft(), edge.getCenter(), edge.getRight()).forEach(builder::running);
      }
      builder.endSheet(
          sheet.getSheetName(), workbook.getSheetVisibility(i) != SheetVisibility.VISIBLE);
    }
    return builder.sheets();
  }

  private SheetCell shown(HSSFCell cell) {
    HSSFCellStyle own = cell.getCellStyle();
    CellDisplay.Style style =
        new CellDisplay.Style(
            own.getDataFormat(), own.getDataFormatString(), Lettering.of(own.getFont(workbook)));
    CellType type =
        cell.getCellType() == CellType.FORMULA
            ? cell.getCachedFormulaResultType()
            : cell.getCellType();
    return switch (type) {
      case NUMERIC -> display.number(cell.getNumericCellValue(), style);
      case STRING -> CellDisplay.text(runs(cell.getRichStringCellValue()), style);
      case BOOLEAN -> CellDisplay.text(cell.getBooleanCellValue() ? "TRUE" : "FALSE", style);
      case ERROR ->
          CellDisplay.text(FormulaError.forInt(cell.getErrorCellValue()).getString(), style);
      default -> SheetCell.EMPTY;
    };
  }

  private List<CellDisplay.Run> runs(HSSFRichTextString rich) {
    String text = rich.getString();
    List<CellDisplay.Run> runs = new ArrayList<>();
    int start = 0;
    Lettering lettering = null;
    for (int i = 0; i <= rich.numFormattingRuns(); i++) {
      boolean last = i == rich.numFormattingRuns();
      int end = last ? text.length() : Math.min(rich.getIndexOfFormattingRun(i), text.length());
      if (end > start) {
        runs.add(new CellDisplay.Run(text.substring(start, end), lettering));
        start = end;
      }
      lettering = last ? null : Lettering.of(workbook.getFontAt(rich.getFontOfFormattingRun(i)));
    }
    return runs;
  }
}
