package partproof.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/**
 * A sheet for the {@link ClassArchiveRun}, with an embedded font and a ruled table as vendors'
 * have.
 */
final class ClassArchivePdf {
  private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final int CELL_WIDTH = 110;
  private static final int CELL_HEIGHT = 20;
  private static final List<String> ROWS =
      List.of(
          "Parameter|Symbol|Min|Max|Unit",
          "Supply voltage|VDD|3.5|5.5|V",
          "0 code, high level|T0H|220|380|ns");

  private ClassArchivePdf() {}

  static Path write(Path file) throws IOException {
    try (PDDocument pdf = new PDDocument();
        InputStream fontFile = PDDocument.class.getResourceAsStream(FONT)) {
      PDFont font = PDType0Font.load(pdf, fontFile);
      pdf.addPage(new PDPage());
      try (PDPageContentStream ink = new PDPageContentStream(pdf, pdf.getPage(0))) {
        ink.setFont(font, 10);
        for (int row = 0; row < ROWS.size(); row++) {
          String[] cells = ROWS.get(row).split("\\|", -1);
          for (int column = 0; column < cells.length; column++) {
            cell(ink, cells[column], 30 + column * CELL_WIDTH, 600 - row * CELL_HEIGHT);
          }
        }
      }
      pdf.save(file.toFile());
    }
    return file;
  }

  private static void cell(PDPageContentStream ink, String text, int x, int y) throws IOException {
    ink.addRect(x, y, CELL_WIDTH, CELL_HEIGHT);
    ink.stroke();
    ink.beginText();
    ink.newLineAtOffset(x + 4, y + 6);
    ink.showText(text);
    ink.endText();
  }
}
