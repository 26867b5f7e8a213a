package partproof.datasheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.app.part.Extraction;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.layout.Table;
import partproof.input.Books;
import partproof.input.InputFile;
import partproof.part.Datasheet;
import partproof.part.Place;

class WorkbookSheetTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void readsSeveralTablesOnOneSheet(boolean xlsx) throws IOException {
    Sheet sheet =
        Books.sheet(
            xlsx,
            """
            |EX-5050
            |Absolute Maximum Ratings|||||Pin functions
            |Parameter|Symbol|Range|Unit||No.|Symbol|Function
            |Power supply voltage|VDD|3.7~5.3|V||1|VDD|Power supply
            |Storage temperature|Tstg|-40~+85|℃||2|DOUT|Data output
            ||||||3|GND|Ground
            ||||||4|DIN|Data input

            |Data transfer time
            |Symbol|Description||Min|Max|Unit
            |T0H|0 code, high level time||0.25|0.35|us
            |T1H|1 code, high level time||0.7|0.9|
            |T1H|1 code, high level time||0.5|0.6|us

            |RES|Reset time||80|-|us
            """);
    sheet.addMergedRegion(CellRangeAddress.valueOf("B1:I1"));
    sheet.addMergedRegion(CellRangeAddress.valueOf("G11:G12"));
    sheet.getRow(12).setZeroHeight(true);
    Datasheet read = Extraction.READER.read(Books.saved(sheet));
    assertThat(Sheets.values(read))
        .containsEntry("mpn", "EX-5050")
        .containsEntry("rating.supply", "3.7 to 5.3 V")
        .containsEntry("pin.4", "DIN")
        .containsEntry("timing.t1h", "700 to 900 ns")
        .containsKey("timing.reset");
    assertThat(Sheets.findings(read)).doesNotContain("sheet.conflict timing.t1h");
  }

  @Test
  void aMergedCellIsOneCellInEverySlot() throws IOException {
    Sheet sheet = Books.sheet(true, "Item|Min|Max\nSupply|5|\n|5|5");
    sheet.addMergedRegion(CellRangeAddress.valueOf("B2:C2"));
    sheet.addMergedRegion(CellRangeAddress.valueOf("A2:A3"));
    List<List<Cell>> rows = rows(sheet);
    assertThat(rows.get(1).get(2)).isEqualTo(new Cell("5", Place.cell("Sheet1!B2")));
    assertThat(rows.get(2).get(0)).isEqualTo(rows.get(1).get(0));
    assertThat(rows.get(2).get(1)).isNotEqualTo(rows.get(2).get(2));
  }

  @Test
  void valuesStackedInOneCellBecomeRows() throws IOException {
    Sheet sheet = Books.sheet(true, "Item|Colour|Typ\nWavelength|x|x");
    sheet.getRow(1).getCell(1).setCellValue("R\nG");
    sheet.getRow(1).getCell(2).setCellValue("620\n520");
    assertThat(rows(sheet).get(2)).extracting(Cell::text).containsExactly("Wavelength", "G", "520");
  }

  private static List<List<Cell>> rows(Sheet sheet) throws IOException {
    return ((Table) SheetReader.layout(Books.saved(sheet)).blocks().get(0)).rows();
  }

  @Test
  void anExportIsNoDatasheet() throws IOException {
    Sheet sheet = Books.sheet(true, "Part|Parameter|Text\nEX-5050|Supply voltage|3.7~5.3 V");
    sheet.getWorkbook().setSheetName(0, "Evidence");
    InputFile export = Books.saved(sheet);
    assertThatThrownBy(() -> Extraction.READER.read(export)).hasMessageContaining("is an export");
  }
}
