package partproof.datasheet;

import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts.FontName;
import org.apache.pdfbox.util.Matrix;
import partproof.app.part.Extraction;
import partproof.input.InputFile;
import partproof.part.Datasheet;

/** Draws a PDF for a test. Positions are from the top left, as in evidence. */
final class PdfSheet {
  static final float ROW = 20;
  private static final float HEIGHT = PDRectangle.A4.getHeight();

  final PDDocument pdf = new PDDocument();
  PDFont plain = new PDType1Font(FontName.HELVETICA);
  PDPageContentStream ink;

  PdfSheet() throws IOException {
    page();
  }

  PdfSheet page() throws IOException {
    if (ink != null) {
      ink.close();
    }
    PDPage page = new PDPage(PDRectangle.A4);
    pdf.addPage(page);
    ink = new PDPageContentStream(pdf, page);
    return this;
  }

  PdfSheet text(float x, float y, String text) throws IOException {
    return text(x, y, 10, plain, text);
  }

  PdfSheet text(float x, float y, float size, PDFont font, String text) throws IOException {
    return text(Matrix.getTranslateInstance(x, HEIGHT - y), size, font, text);
  }

  PdfSheet text(Matrix at, float size, PDFont font, String text) throws IOException {
    ink.beginText();
    ink.setFont(font, size);
    ink.setTextMatrix(at);
    ink.showText(text);
    ink.endText();
    return this;
  }

  PdfSheet box(float x, float y, float width, float height, Color colour) throws IOException {
    ink.setNonStrokingColor(colour);
    ink.addRect(x, HEIGHT - y - height, width, height);
    ink.fill();
    ink.setNonStrokingColor(Color.BLACK);
    return this;
  }

  /** Cells are parted by bars; "^" is covered by the cell above. The first column is wide. */
  PdfSheet table(float top, boolean ruled, String... rows) throws IOException {
    for (int r = 0; r < rows.length; r++) {
      String[] cells = rows[r].split("\\|", -1);
      float y = top + r * ROW;
      for (int c = 0; c < cells.length; c++) {
        boolean covered = cells[c].equals("^");
        text(left(c) + 4, y + 14, covered ? "" : cells[c]);
        if (ruled) {
          float width = left(c + 1) - left(c);
          box(left(c), y, 0.5f, ROW, Color.BLACK).box(left(c + 1), y, 0.5f, ROW, Color.BLACK);
          box(left(c), y, covered ? 0 : width, 0.5f, Color.BLACK);
          box(left(c), y + ROW, r == rows.length - 1 ? width : 0, 0.5f, Color.BLACK);
        }
      }
    }
    return this;
  }

  static float left(int column) {
    return column == 0 ? 40 : 130 + column * 62;
  }

  InputFile file() throws IOException {
    ink.close();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (pdf) {
      pdf.save(bytes);
    }
    return InputFile.of("sheet.pdf", bytes.toByteArray());
  }

  Datasheet read() throws IOException {
    return Extraction.READER.read(file());
  }
}
