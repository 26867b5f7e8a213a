package partproof.review;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.rendering.PDFRenderer;
import partproof.input.InputFile;

/** PDFs for the tests of reviewing. */
public final class ReviewPdfs {
  private static final int[] COLUMNS = {50, 110, 300, 360, 420, 480};

  private ReviewPdfs() {}

  /** The timing table is on page 2, and the prose on page 1 gives another reset time. */
  public static InputFile sheet(String mpn) throws IOException {
    try (PDDocument pdf = new PDDocument()) {
      page(
          pdf,
          "Part No.: " + mpn,
          "",
          "The reset time must be more than 280 us.",
          "",
          "Pin functions",
          "No.|Symbol|Function",
          "1|VDD|Power supply",
          "2|DOUT|Data output",
          "3|GND|Ground",
          "4|DIN|Data input");
      page(
          pdf,
          "Data transfer time",
          "Symbol|Description|Min|Typ|Max|Unit",
          "T0H|0 code, high level time|0.25|0.3|0.35|us",
          "T0L|0 code, low level time|0.8|0.9|1.0|us",
          "T1H|1 code, high level time|0.7|0.8|0.9|us",
          "T1L|1 code, low level time|0.3|0.4|0.5|us",
          "RES|Reset time|80|-|-|us");
      return save(pdf);
    }
  }

  /** Its reflow limits stand only in a picture. */
  public static InputFile curve(String mpn) throws IOException {
    BufferedImage image = new BufferedImage(1200, 600, BufferedImage.TYPE_INT_RGB);
    try (PDDocument drawn = new PDDocument()) {
      page(drawn, "Peak temperature 245°C max", "", "Ramp up 3°C/s max", "", "Ramp down 6°C/s max");
      image.createGraphics().drawImage(new PDFRenderer(drawn).renderImage(0, 3), -60, -460, null);
    }
    try (PDDocument pdf = new PDDocument()) {
      page(
          pdf,
          "Part No.: " + mpn,
          "",
          "The reset time must be more than 280 us.",
          "",
          "Lead-free reflow profile");
      try (PDPageContentStream out =
          new PDPageContentStream(
              pdf, pdf.getPage(0), PDPageContentStream.AppendMode.APPEND, false)) {
        out.drawImage(LosslessFactory.createFromImage(pdf, image), 50, 310, 400, 200);
      }
      return save(pdf);
    }
  }

  /** One page that is all picture. */
  public static InputFile scan() throws IOException {
    try (PDDocument pdf = new PDDocument()) {
      pdf.addPage(new PDPage());
      try (PDPageContentStream out = new PDPageContentStream(pdf, pdf.getPage(0))) {
        out.drawImage(
            LosslessFactory.createFromImage(
                pdf, new BufferedImage(60, 80, BufferedImage.TYPE_BYTE_GRAY)),
            20,
            20,
            570,
            750);
      }
      return save(pdf);
    }
  }

  public static InputFile save(PDDocument pdf) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    pdf.save(bytes);
    return InputFile.of("sheet.pdf", bytes.toByteArray());
  }

  private static void page(PDDocument pdf, String... rows) throws IOException {
    PDPage page = new PDPage();
    pdf.addPage(page);
    try (PDPageContentStream out = new PDPageContentStream(pdf, page)) {
      out.setFont(new PDType1Font(Standard14Fonts.FontName.HELVETICA), 10);
      for (int r = 0; r < rows.length; r++) {
        String[] cells = rows[r].split("\\|", -1);
        float y = 600 - 20f * r;
        for (int c = 0; c < cells.length; c++) {
          out.beginText();
          out.newLineAtOffset(COLUMNS[c] + 4f, y + 6);
          out.showText(cells[c]);
          out.endText();
          if (cells.length > 1) {
            out.addRect(
                COLUMNS[c], y, (c + 1 < cells.length ? COLUMNS[c + 1] : 540) - COLUMNS[c], 20);
            out.stroke();
          }
        }
      }
    }
  }
}
