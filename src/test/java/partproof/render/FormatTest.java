package partproof.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.text.Message;

class FormatTest {
  private static final Table TABLE =
      new Table("a/b", List.of("型号", "Min", "Note"), List.of(Table.row("=1+1", -0.5, "a, \"b\"")));

  @Test
  void aWorkbookKeepsNumbersAndTextApart() throws IOException {
    try (XSSFWorkbook book =
        new XSSFWorkbook(new ByteArrayInputStream(written(Format.XLSX, TABLE, TABLE)))) {
      assertThat(book).extracting(Sheet::getSheetName).containsExactly("a b", "a b 2");
      Sheet sheet = book.getSheetAt(0);
      assertThat(sheet.getPaneInformation().isFreezePane()).isTrue();
      assertThat(sheet.getRow(0).getCell(0).getStringCellValue()).isEqualTo("型号");
      assertThat(sheet.getRow(1).getCell(0).getCellType()).isEqualTo(CellType.STRING);
      assertThat(sheet.getRow(1).getCell(1).getNumericCellValue()).isEqualTo(-0.5);
    }
  }

  @Test
  void anOptionIsNamedByItsLabelEvenForACommand() throws IOException {
    Message fix = Message.of("moisture.read:moisture_log.give_date_order_date");
    Finding finding = Finding.of("msl.log", "R1", Verdict.WARN, fix).withFix(fix);
    Report report = new Report(JsonNodeFactory.instance.objectNode(), List.of(), List.of(finding));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Format.CSV.write(() -> ReportTables.of(report, List.of()), out);
    assertThat(out.toString(UTF_8)).contains("“Date order”").doesNotContain("--");
    assertThat(fix.text()).contains("--date-order");
  }

  @Test
  void csvOpensInExcel() throws IOException {
    assertThat(new String(written(Format.CSV, TABLE), UTF_8))
        .isEqualTo("\uFEFF型号,Min,Note\r\n'=1+1,-0.5,\"a, \"\"b\"\"\"\r\n");
  }

  @Property(seed = "1", tries = 300)
  void noTextStartsAFormulaInCsv(
      @ForAll @Chars({'=', '+', '@', '-', ';', ' ', '"', '\n', '\t', 'a'}) String text)
      throws IOException {
    Table table = new Table("t", List.of("h"), List.of(Table.row(text)));
    assertThat(new String(written(Format.CSV, table), UTF_8))
        .doesNotContainPattern("[;\\t\\n][ \"]*[=+@-]");
  }

  private static byte[] written(Format format, Table... tables) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(() -> List.of(tables), out);
    return out.toByteArray();
  }
}
