package partproof.datasheet.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.junit.jupiter.api.Test;
import partproof.input.InputFile;
import partproof.input.pdf.ChineseFont;
import partproof.part.Box;
import partproof.review.ReviewPdfs;

class PagePicturesTest {
  private static BufferedImage draw(InputFile file, int page) throws IOException {
    return ImageIO.read(
        new ByteArrayInputStream(new PagePictures().png(file.sha256(), page, () -> file)));
  }

  private static long ink(BufferedImage image, int x, int y, int width, int height) {
    return IntStream.of(image.getRGB(x, y, width, height, null, 0, width))
        .filter(rgb -> (rgb & 0xff) < 128)
        .count();
  }

  @Test
  void drawsTextInAFontThatIsNotEmbedded() throws IOException {
    InputFile file = ReviewPdfs.sheet("EX-1");
    assertThat(ink(draw(file, 1), 130, 440, 200, 40)).isGreaterThan(200);
    assertThatThrownBy(() -> draw(file, 3)).hasMessageContaining("no page 3");
  }

  @Test
  void boundsAHugeTurnedPage() throws IOException {
    try (PDDocument pdf = new PDDocument()) {
      pdf.addPage(new PDPage(new PDRectangle(16_000, 16_000)));
      pdf.getPage(0).setCropBox(new PDRectangle(100, 100, 4000, 8000));
      pdf.getPage(0).setRotation(90);
      InputFile file = ReviewPdfs.save(pdf);
      assertThat(draw(file, 1))
          .extracting(BufferedImage::getWidth, BufferedImage::getHeight)
          .containsExactly(2000, 1000);
      assertThat(SheetView.of(file, Set.of()).pages().get(0).size())
          .isEqualTo(new Box(0, 0, 8000, 4000));
    }
  }

  @Test
  void drawsChineseWithAnInstalledFontOrNamesOne() throws IOException {
    try (PDDocument pdf = new PDDocument()) {
      PDPage page = chinesePage(pdf);
      assertThat(PageFaults.of(page, false)).singleElement().asString().contains("Noto Sans CJK");
      assertThat(PageFaults.of(page, true)).isEmpty();
      assumeTrue(ChineseFont.INSTALLED.isPresent(), "no Chinese font is installed");
      BufferedImage image = draw(ReviewPdfs.save(pdf), 1);
      // 一 is one stroke and 电 five, whereas the boxes for missing glyphs are all alike.
      assertThat(ink(image, 500, 0, 500, 1000)).isGreaterThan(2 * ink(image, 0, 0, 500, 1000));
      assertThat(ink(image, 0, 0, 500, 1000)).isPositive();
    }
  }

  private static PDPage pageWith(COSName kind, COSDictionary resource) {
    COSDictionary named = new COSDictionary();
    named.setItem("R", resource);
    PDPage page = new PDPage(new PDRectangle(200, 100));
    page.setResources(new PDResources());
    page.getResources().getCOSObject().setItem(kind, named);
    return page;
  }

  private static PDPage chinesePage(PDDocument pdf) throws IOException {
    COSDictionary system = new COSDictionary();
    system.setString(COSName.REGISTRY, "Adobe");
    system.setString(COSName.ORDERING, "GB1");
    system.setInt(COSName.SUPPLEMENT, 2);
    COSDictionary glyphs = font("CIDFontType0");
    glyphs.setItem(COSName.CIDSYSTEMINFO, system);
    glyphs.setItem(COSName.FONT_DESC, new COSDictionary());
    COSDictionary font = font("Type0");
    font.setName(COSName.ENCODING, "UniGB-UCS2-H");
    font.setItem(COSName.DESCENDANT_FONTS, new COSArray(List.of(glyphs)));
    PDPage page = pageWith(COSName.FONT, font);
    PDStream content = new PDStream(pdf);
    try (OutputStream out = content.createOutputStream()) {
      out.write("BT /R 50 Tf 0 30 Td <4E007535538B> Tj ET".getBytes(StandardCharsets.US_ASCII));
    }
    page.setContents(content);
    pdf.addPage(page);
    return page;
  }

  private static COSDictionary font(String subtype) {
    COSDictionary font = new COSDictionary();
    font.setItem(COSName.TYPE, COSName.FONT);
    font.setName(COSName.SUBTYPE, subtype);
    font.setName(COSName.BASE_FONT, "STSong-Light");
    return font;
  }
}
