package partproof.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;

/** Builds workbooks for tests. */
public final class Books {
  private Books() {}

  /** One sheet, with a row for each line and a cell between pipes. Numbers are stored as such. */
  public static Sheet sheet(boolean xlsx, String table) throws IOException {
    Sheet sheet = WorkbookFactory.create(xlsx).createSheet("Sheet1");
    List<String> lines = table.lines().toList();
    for (int r = 0; r < lines.size(); r++) {
      Row row = sheet.createRow(r);
      String[] cells = lines.get(r).split("\\|", -1);
      for (int c = 0; c < cells.length; c++) {
        if (cells[c].matches("-?\\d+(\\.\\d+)?")) {
          row.createCell(c).setCellValue(Double.parseDouble(cells[c]));
        } else {
          row.createCell(c).setCellValue(cells[c]);
        }
      }
    }
    return sheet;
  }

  public static InputFile saved(Sheet sheet) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = sheet.getWorkbook()) {
      workbook.write(bytes);
    }
    return InputFile.of("book", bytes.toByteArray());
  }
}
