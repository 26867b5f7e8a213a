package partproof.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.junit.jupiter.api.Test;
import partproof.input.InputFile;
import partproof.part.Datasheet;
import partproof.part.Key;
import partproof.part.Pin;
import partproof.part.Reading;
import partproof.pixel.sheet.PixelFamily;

/** Runs the engine on a sheet whose pins, size and pads are only in a raster picture. */
class DrawnLedTest {
  @Test
  void aPictureGivesThePinsTheSizeAndThePads() throws Exception {
    Datasheet sheet = new SheetReader(List.of(new PixelFamily())).read(sheet());

    assertThat(sheet.pins())
        .extracting(Pin::role)
        .containsExactly(Pin.Role.VDD, Pin.Role.DOUT, Pin.Role.GND, Pin.Role.DIN);
    assertThat(sheet.value(Key.PACKAGE_PADS)).contains("corners-dout");
    Reading length = sheet.parameter(Key.PACKAGE_LENGTH).orElseThrow().reading();
    assertThat(length.bounds().centre()).contains(3.5);
    assertThat(length.mainEvidence().place().recognised()).isTrue();
    assertThat(sheet.parameter(Key.PACKAGE_WIDTH).orElseThrow().reading().bounds().centre())
        .contains(3.2);
  }

  private static InputFile sheet() throws IOException, FontFormatException {
    try (PDDocument pdf = new PDDocument()) {
      PDPage page = new PDPage();
      pdf.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(pdf, page)) {
        content.beginText();
        content.setFont(new PDType1Font(Standard14Fonts.FontName.HELVETICA), 12);
        content.newLineAtOffset(60, 720);
        for (String line :
            List.of(
                "EX-3532 Intelligent control LED integrated light source",
                "Viewing angle 120 degrees",
                "Each pixel takes 24 bits of data in the order GRB, and passes the rest on.",
                "Mechanical Dimensions")) {
          content.showText(line);
          content.newLineAtOffset(0, -30);
        }
        content.endText();
        content.drawImage(LosslessFactory.createFromImage(pdf, drawing()), 100, 440, 300, 200);
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      pdf.save(bytes);
      return InputFile.of("led.pdf", bytes.toByteArray());
    }
  }

  private static BufferedImage drawing() throws IOException, FontFormatException {
    BufferedImage image = new BufferedImage(1200, 800, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.fillRect(0, 0, 1200, 800);
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setColor(Color.BLACK);
    pen.setStroke(new BasicStroke(3));
    try (InputStream font =
        PDDocument.class.getResourceAsStream(
            "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
      pen.setFont(Font.createFont(Font.TRUETYPE_FONT, font).deriveFont(40f));
    }
    pen.drawRect(350, 200, 420, 384);
    pen.drawOval(400, 232, 320, 320);
    pen.drawPolyline(new int[] {350, 350, 770, 770}, new int[] {190, 130, 130, 190}, 4);
    pen.drawPolyline(new int[] {780, 1020, 1020, 780}, new int[] {200, 200, 584, 584}, 4);
    pen.drawString("3.50", 520, 120);
    pen.drawString("3.20", 1030, 405);
    pen.drawString("VDD 1", 210, 300);
    pen.drawString("DOUT 2", 182, 510);
    pen.drawString("3 VSS", 795, 510);
    pen.drawString("4 DIN", 795, 300);
    pen.drawString("Top View", 480, 660);
    return image;
  }
}
