package partproof.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts.FontName;
import org.apache.pdfbox.util.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.layout.Paragraph;
import partproof.datasheet.layout.Table;
import partproof.part.Box;

/** The paragraphs and rows that vendors' ways of setting a page come out as. */
class PdfShapesTest {
  private final PdfSheet pdf = new PdfSheet();

  PdfShapesTest() throws IOException {}

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void rulesBetweenRowsAloneShowMergedCells(boolean drawnCellByCell) throws IOException {
    pdf.box(40, 200, PdfSheet.left(4) - 40, 20, Color.LIGHT_GRAY);
    pdf.table(
        200, false, "Parameter|Pin|Max|Unit", "Input voltage|A|4|V", "|B|6|V", "Current|A|9|mA");
    for (int y : new int[] {200, 240, 260}) {
      int first = y == 240 ? 1 : 0;
      for (int c = first; c < 4; c = drawnCellByCell ? c + 1 : 4) {
        float right = PdfSheet.left(drawnCellByCell ? c + 1 : 4);
        pdf.box(PdfSheet.left(c), y, right - PdfSheet.left(c), 0.5f, Color.BLACK);
      }
    }
    pdf.box(40, 280, PdfSheet.left(4) - 40, 0.5f, Color.BLACK);
    assertThat(read())
        .containsExactly(
            "Parameter|Pin|Max|Unit",
            "Input voltage|A|4|V",
            "Input voltage|B|6|V",
            "Current|A|9|mA");
  }

  @Test
  void aPageOfTwoColumnsIsReadColumnByColumn() throws IOException {
    for (int x : new int[] {40, 320}) {
      for (int line = 0; line < 3; line++) {
        pdf.text(x, 200 + 13 * line, "This is the sentence that stands at " + x + "/" + line + ".");
      }
    }
    assertThat(read())
        .map(line -> line.replaceAll(".* ", ""))
        .containsExactly("40/0.", "40/1.", "40/2.", "320/0.", "320/1.", "320/2.");
  }

  @Test
  void aSymbolBesideAWrappedNameComesFirst() throws IOException {
    pdf.table(200, true, "Parameter|Min", "|2");
    pdf.text(80, 229, 7, pdf.plain, "High-level").text(80, 238, 7, pdf.plain, "input voltage");
    pdf.text(44, 233.5f, 7, pdf.plain, "VIH");
    assertThat(read()).contains("VIH High-level input voltage|2");
  }

  @Test
  void headsThatStandAsCloseAsWordsPartTheirColumn() throws IOException {
    pdf.table(200, true, "Parameter|MIN MAX|Unit", "Leakage||nA");
    pdf.text(PdfSheet.left(1) + 40, 234, "5");
    assertThat(read()).containsExactly("Parameter|MIN|MAX|Unit", "Leakage||5|nA");
  }

  @ParameterizedTest
  @CsvSource({"a, 25", "'b,c', 25", "*5, 25^5", "(1), 25(1)"})
  void aFootnoteMarkIsNoPartOfItsFigure(String mark, String text) throws IOException {
    pdf.text(40, 200, "25").text(51.2f, 196, 6, pdf.plain, mark);
    assertThat(read()).containsExactly(text);
  }

  @Test
  void numberedHeadingsAreNoTable() throws IOException {
    PDType1Font bold = new PDType1Font(FontName.HELVETICA_BOLD);
    pdf.text(40, 200, 10, bold, "7").text(70, 200, 10, bold, "Specifications");
    pdf.text(40, 220, 10, bold, "7.1").text(70, 220, 10, bold, "Maximum Ratings");
    assertThat(read()).containsExactly("7 Specifications", "7.1 Maximum Ratings");
  }

  @ParameterizedTest
  @CsvSource({
    "ABCDEF+Symbol, c109, µ",
    "PSOgrkdutchbs, C0087, Ω",
    "PSOsymclas, C0095, °",
    "Odd, c109, \uFFFD"
  })
  void aSignFontThatNamesItsGlyphsByKeyIsRead(String name, String glyph, String sign)
      throws IOException {
    pdf.text(40, 200, "x");
    COSDictionary encoding = new COSDictionary();
    encoding.setItem(
        COSName.DIFFERENCES, new COSArray(List.of(COSInteger.get('x'), COSName.getPDFName(glyph))));
    pdf.plain.getCOSObject().setItem(COSName.ENCODING, encoding);
    pdf.plain.getCOSObject().setName(COSName.BASE_FONT, name);
    assertThat(read()).map(text -> text.replace('\u2126', 'Ω')).containsExactly(sign);
  }

  @Test
  void textThatIsPrintedSidewaysIsReadAndPlaced() throws IOException {
    for (int line = 0; line < 8; line++) {
      Matrix up = Matrix.getRotateInstance(Math.PI / 2, 100 + 30 * line, 100);
      pdf.text(up, 10, pdf.plain, line == 0 ? "MSL: 3" : "These words only fill the page up.");
    }
    Box box =
        pdf.read().parameter("msl.level").orElseThrow().reading().mainEvidence().place().box();
    assertThat(box.contains(97, 730)).isTrue();
  }

  @Test
  void anEmbeddedFontGivesItsCharactersAndWidths() throws IOException {
    String file = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    PDFont font = PDType0Font.load(pdf.pdf, PDFont.class.getResourceAsStream(file));
    pdf.text(40, 200, 10, font, "Will take ≤ 5 µA");
    Paragraph read = (Paragraph) SheetReader.layout(pdf.file()).blocks().get(0);
    assertThat(read.lines().get(0).text()).isEqualTo("Will take ≤ 5 µA");
    assertThat(read.lines().get(0).place().box().width()).isBetween(68.0, 72.0);
  }

  /** Each paragraph, and each row with bars between its cells. */
  private List<String> read() throws IOException {
    return SheetReader.layout(pdf.file()).blocks().stream()
        .flatMap(
            block ->
                block instanceof Table table
                    ? table.rows().stream().map(row -> join(row, "|"))
                    : Stream.of(join(((Paragraph) block).lines(), " ")))
        .toList();
  }

  private static String join(List<Cell> cells, String between) {
    return cells.stream().map(Cell::text).collect(Collectors.joining(between));
  }
}
