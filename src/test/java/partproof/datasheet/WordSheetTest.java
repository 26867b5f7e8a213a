package partproof.datasheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSym;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STMerge;
import partproof.app.part.Extraction;
import partproof.datasheet.layout.Block;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.layout.Paragraph;
import partproof.datasheet.layout.Table;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.part.Place;

class WordSheetTest {
  /** POI cannot create a DOC, so sheet.doc is {@link #docx} as LibreOffice saves it. */
  static Stream<InputFile> files() throws IOException {
    try (InputStream doc = WordSheetTest.class.getResourceAsStream("sheet.doc")) {
      return Stream.of(InputFile.of("a.docx", docx()), InputFile.of("a.doc", doc));
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void readsTheValues(InputFile file) {
    assertThat(Sheets.values(Extraction.READER.read(file)))
        .containsEntry("mpn", "EX-5050")
        .containsEntry("timing.t0h", "250 to 350 ns")
        .containsEntry("timing.t1h", "700 to 900 ns")
        .containsEntry("rating.supply", "3.7 to 5.3 V")
        .containsEntry("pin.2", "DOUT");
  }

  @ParameterizedTest
  @MethodSource("files")
  void keepsStylesPlacesAndMergedCells(InputFile file) {
    List<Block> blocks = SheetReader.layout(file).blocks();
    assertThat(blocks)
        .contains(
            paragraph("EX-5050", "header or footer", Paragraph.Style.RUNNING),
            paragraph("Product specification", "paragraph 1", Paragraph.Style.TITLE),
            paragraph("Data transfer time", "paragraph 2", Paragraph.Style.HEADING),
            paragraph("Leakage is below 10^3 nA at 1 kΩ.", "paragraph 3", Paragraph.Style.BODY));
    List<List<Cell>> rows = ((Table) blocks.get(3)).rows();
    assertThat(rows.get(0).get(1)).isEqualTo(rows.get(0).get(0));
    assertThat(rows.get(2).get(4))
        .isEqualTo(new Cell("µs", Place.cell("table 1, row 2, column 5")));
  }

  @ParameterizedTest
  @MethodSource("files")
  void refusesACutOffFile(InputFile file) {
    InputFile half = InputFile.of("half", Arrays.copyOf(file.bytes(), file.bytes().length / 2));
    assertThatThrownBy(() -> Extraction.READER.read(half)).hasMessageContaining("cut off");
  }

  @ParameterizedTest
  @CsvSource({
    "'<!DOCTYPE html><title>403</title>Part No.: EX-1', 'is a web page (HTML), not a PDF'",
    "Access denied, 'is text, not a PDF'",
    "GIF89a, 'is a damaged picture'"
  })
  void saysWhatAFileNamedPdfReallyIs(String content, String message) {
    InputFile file = InputFile.of("a.PDF", content.getBytes(StandardCharsets.UTF_8));
    assertThatThrownBy(() -> Extraction.READER.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  static byte[] docx() throws IOException {
    try (XWPFDocument word = new XWPFDocument()) {
      run(word.createHeader(HeaderFooterType.DEFAULT).createParagraph(), "EX-5050");
      run(word.createParagraph(), "Product specification").setFontSize(20);
      run(word.createParagraph(), "Data transfer time").setBold(true);
      timing(word.createTable(3, 5));
      XWPFParagraph note = word.createParagraph();
      run(note, "Leakage is below ");
      run(note, "20 ").setStrikeThrough(true);
      run(note, "10");
      run(note, "3").setVerticalAlignment("superscript");
      run(note, " nA at 1 k");
      run(note, "W").setFontFamily("Symbol");
      run(note, ".");

      XWPFTableCell frame = word.createTable(1, 1).getRow(0).getCell(0);
      frame.setText("Absolute Maximum Ratings");
      XWPFTable inner = word.createTable(2, 4);
      fill(inner, "Parameter|Symbol|Range|Unit", "Power supply voltage|VDD|3.7~5.3|V");
      frame.getCTTc().addNewTbl().set(inner.getCTTbl());
      frame.addParagraph();
      word.removeBodyElement(word.getPosOfTable(inner));

      Stream.of(
              "Pin functions",
              "No.\tSymbol\t\tFunction",
              "1\tVDD\tPower supply",
              "2\t\tDOUT\tData output",
              "3\tGND\tGround",
              "4\tDIN\tData input")
          .forEach(line -> run(word.createParagraph(), line));
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      word.write(bytes);
      return bytes.toByteArray();
    }
  }

  private static void timing(XWPFTable table) {
    fill(
        table,
        "Parameter||Min|Max|Unit",
        "T0H|0 code, high level time|0.25|0.35",
        "T1H|1 code, high level time|0.7|0.9");
    table.getRow(0).removeCell(1);
    table.getRow(0).getCell(0).getCTTc().addNewTcPr().addNewGridSpan().setVal(BigInteger.TWO);
    XWPFTableCell unit = table.getRow(1).getCell(4);
    CTSym micro = unit.getParagraphs().get(0).createRun().getCTR().addNewSym();
    micro.setFont("Symbol");
    micro.setChar(new byte[] {(byte) 0xF0, 'm'});
    run(unit.getParagraphs().get(0), "s");
    unit.getCTTc().addNewTcPr().addNewVMerge().setVal(STMerge.RESTART);
    table.getRow(2).getCell(4).getCTTc().addNewTcPr().addNewVMerge();
  }

  private static void fill(XWPFTable table, String... rows) {
    CTTblGrid grid =
        table.getCTTbl().getTblGrid() == null
            ? table.getCTTbl().addNewTblGrid()
            : table.getCTTbl().getTblGrid();
    grid.getGridColList().clear();
    table
        .getRow(0)
        .getTableCells()
        .forEach(cell -> grid.addNewGridCol().setW(BigInteger.valueOf(1800)));
    for (int r = 0; r < rows.length; r++) {
      String[] cells = rows[r].split("\\|", -1);
      for (int c = 0; c < cells.length; c++) {
        table.getRow(r).getCell(c).setText(cells[c]);
      }
    }
  }

  private static XWPFRun run(XWPFParagraph paragraph, String text) {
    XWPFRun run = paragraph.createRun();
    String[] columns = text.split("\t", -1);
    run.setText(columns[0]);
    for (int c = 1; c < columns.length; c++) {
      run.addTab();
      run.setText(columns[c]);
    }
    return run;
  }

  private static Paragraph paragraph(String text, String place, Paragraph.Style style) {
    return new Paragraph(List.of(new Cell(text, Place.cell(place))), style);
  }
}
