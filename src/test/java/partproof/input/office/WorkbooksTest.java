package partproof.input.office;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.input.BadInputException;
import partproof.input.Books;
import partproof.input.FileKind;
import partproof.input.InputFile;
import partproof.input.table.SheetCell;

class WorkbooksTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void showsValuesAsDisplayedAndKeepsThem(boolean xlsx) throws IOException {
    Sheet sheet = Books.sheet(xlsx, "0.256|0.6|45356.5|45356|0.0625|45356|300|x|x");
    Row row = sheet.getRow(0);
    String[] formats = {"0.00\" us\"", "0%", "m/d/yy h:mm", "dd/mm/yyyy", "[h]:mm"};
    for (int c = 0; c < formats.length; c++) {
      format(row.getCell(c), sheet.getWorkbook().createDataFormat().getFormat(formats[c]));
    }
    format(row.getCell(5), (short) 31);
    row.getCell(7).setCellFormula("G1*2");
    row.getCell(8).setCellFormula("G1/0");
    sheet.getWorkbook().getCreationHelper().createFormulaEvaluator().evaluateAll();
    sheet.addMergedRegion(CellRangeAddress.valueOf("A3:B4"));
    sheet.getHeader().setCenter("&\"Arial,Bold\"&14EX-5050");

    InputFile file = Books.saved(sheet);
    Worksheet read = Workbooks.read(file).get(0);
    assertThat(FileKind.of(file)).isEqualTo(xlsx ? FileKind.XLSX : FileKind.XLS);
    assertThat(String.join("|", read.rows().get(0).stream().map(SheetCell::text).toList()))
        .isEqualTo("0.26 us|60%|2024-03-05 12:00:00|2024-03-05|1:30|2024-03-05|300|600|#DIV/0!");
    assertThat(read.cell(0, 0).number()).isEqualTo(0.256);
    assertThat(read.cell(0, 2).moment()).isEqualTo(LocalDateTime.of(2024, 3, 5, 12, 0));
    assertThat(read.merged()).containsExactly(new Worksheet.Region(2, 3, 0, 1));
    assertThat(read.running()).containsExactly("EX-5050");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void readsWhatFormattingSays(boolean xlsx) throws IOException {
    Sheet sheet = Books.sheet(xlsx, "5.51|300 ms|10 kW|50 280|25oC");
    Workbook workbook = sheet.getWorkbook();
    Font raised = workbook.createFont();
    raised.setTypeOffset(Font.SS_SUPER);
    Font symbol = workbook.createFont();
    symbol.setFontName("Symbol");
    Font struck = workbook.createFont();
    struck.setStrikeout(true);
    Row row = sheet.getRow(0);
    row.getCell(0).setCellValue("5.51");
    set(row.getCell(0), 3, 4, raised);
    set(row.getCell(1), 4, 5, symbol);
    set(row.getCell(2), 4, 5, symbol);
    set(row.getCell(3), 0, 2, struck);
    set(row.getCell(4), 2, 3, raised);
    assertThat(Workbooks.read(Books.saved(sheet)).get(0).rows().get(0))
        .extracting(SheetCell::text)
        .containsExactly("5.5^1", "300 µs", "10 kΩ", "280", "25°C");
  }

  @Test
  void aFormulaThatWasNeverCalculatedIsNoNumber() throws IOException {
    Sheet sheet = Books.sheet(true, "3");
    sheet.getRow(0).createCell(1).setCellFormula("A1*2");
    SheetCell cell = Workbooks.read(Books.saved(sheet)).get(0).cell(0, 1);
    assertThat(cell.text()).isEqualTo("=A1*2");
    assertThat(cell.number()).isNull();
  }

  @Test
  void refusesAWorkbookWithAPassword() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (POIFSFileSystem container = new POIFSFileSystem()) {
      Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
      encryptor.confirmPassword("secret");
      try (OutputStream out = encryptor.getDataStream(container)) {
        out.write(Books.saved(Books.sheet(true, "a")).bytes());
      }
      container.writeFilesystem(bytes);
    }
    assertThatThrownBy(() -> Workbooks.read(InputFile.of("a.xlsx", bytes.toByteArray())))
        .hasMessageContaining("a.xlsx is encrypted");

    Sheet old = Books.sheet(false, "a");
    ((HSSFWorkbook) old.getWorkbook()).setOutputPassword("secret".toCharArray());
    assertThatThrownBy(() -> Workbooks.read(Books.saved(old))).hasMessageContaining("is encrypted");
  }

  @Test
  void refusesTooManyCells() throws IOException {
    Sheet sheet = Books.sheet(true, "a");
    for (int r = 1; r < 70; r++) {
      sheet.createRow(r).createCell(16_000).setCellValue(r);
    }
    assertThatThrownBy(() -> Workbooks.read(Books.saved(sheet))).hasMessageContaining("limit of");
  }

  @Property(seed = "1", tries = 30)
  void aCutOffWorkbookIsRefused(
      @ForAll boolean xlsx, @ForAll @IntRange(min = 1, max = 85) int percent) throws IOException {
    byte[] whole = Books.saved(Books.sheet(xlsx, "a|1\n".repeat(200))).bytes();
    InputFile part = InputFile.of("book", Arrays.copyOf(whole, whole.length * percent / 100));
    assertThatThrownBy(() -> Workbooks.read(part))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cut off");
  }

  private static void format(Cell cell, short format) {
    CellStyle style = cell.getSheet().getWorkbook().createCellStyle();
    style.setDataFormat(format);
    cell.setCellStyle(style);
  }

  private static void set(Cell cell, int from, int to, Font font) {
    RichTextString text =
        cell.getSheet()
            .getWorkbook()
            .getCreationHelper()
            .createRichTextString(cell.getStringCellValue());
    text.applyFont(from, to, font);
    cell.setCellValue(text);
  }
}
