package partproof.input.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import partproof.datasheet.layout.pdf.PdfLayout;
import partproof.datasheet.view.PagePictures;
import partproof.input.BadInputException;
import partproof.input.InputFile;

class PdfStreamsTest {
  private final PDDocument pdf = new PDDocument();
  private final PDPage page = new PDPage();

  @BeforeEach
  void addThePage() {
    page.setResources(new PDResources());
    pdf.addPage(page);
  }

  @AfterEach
  void close() throws IOException {
    pdf.close();
  }

  @Test
  void aPageMayUnpackToTheLimitAndNoFurther() throws IOException {
    page.setContents(stream(deflated(spaces(64)), "FlateDecode"));
    assertThat(PdfLayout.read(saved()).blocks()).isEmpty();
    page.setContents(stream(deflated(spaces(65)), "FlateDecode"));
    assertUnreadable("big.pdf has more than the limit of 64 MB unpacked in a page or font");
  }

  @Test
  void otherFiltersAndChainsOfThemAreCounted() throws IOException {
    // Each pair of bytes stands for 128 spaces.
    byte[] runs = "\u0081 ".repeat(65 << 13).getBytes(ISO_8859_1);
    page.setContents(stream(runs, "RunLengthDecode"));
    assertUnreadable("limit of 64 MB");
    byte[] hex = HexFormat.of().formatHex(deflated(runs)).getBytes(ISO_8859_1);
    page.setContents(stream(hex, "AHx", "Fl", "RL"));
    assertUnreadable("limit of 64 MB");
  }

  @Test
  void aStreamIsCountedAfterItIsDecrypted() throws IOException {
    page.setContents(stream(deflated(spaces(65)), "FlateDecode"));
    pdf.protect(new StandardProtectionPolicy("owner", "", new AccessPermission()));
    assertUnreadable("limit of 64 MB");
  }

  @Test
  void theCrossReferenceStreamIsCountedBeforeItIsRead() throws IOException {
    byte[] packed = deflated(spaces(65));
    String text =
        "%PDF-1.5\n1 0 obj\n<</Type/XRef/W[1 2 1]/Size 2/Filter/FlateDecode/Length "
            + packed.length
            + ">>\nstream\n"
            + new String(packed, ISO_8859_1)
            + "\nendstream\nendobj\nstartxref\n9\n%%EOF\n";
    assertThatThrownBy(() -> PdfFile.open(InputFile.of("big.pdf", text.getBytes(ISO_8859_1))))
        .hasMessageContaining("limit of 64 MB");
  }

  @Test
  void anOversizedPictureStopsItsPageFromBeingDrawnButNotFromBeingRead() throws IOException {
    picture(20_000, 20_000, deflated(spaces(1)));
    assertThat(PdfLayout.read(saved()).blocks()).isEmpty();
    assertUndrawable("big.pdf has more than the limit of 200000000 pixels in a picture");
  }

  @Test
  void aPictureIsCountedWhateverSizeItClaims() throws IOException {
    picture(10, 10, deflated(spaces(161)));
    assertUndrawable("big.pdf has more than the limit of 160 MB unpacked in a picture");
  }

  @Test
  void soIsOneInThePagesContent() throws IOException {
    draw("BI /W 20000 /H 20000 /BPC 8 /CS /G /F /AHx ID 00> EI\n");
    assertUndrawable("pixels in a picture");
  }

  @Test
  void formsThatMultiplyEachOtherAreRefused() throws IOException {
    String steps = "0 g\n".repeat(200);
    PDResources resources = new PDResources();
    for (int depth = 0; depth < 4; depth++) {
      PDFormXObject form = new PDFormXObject(stream(steps.getBytes(ISO_8859_1)));
      form.setResources(resources);
      resources = new PDResources();
      resources.put(COSName.getPDFName("X"), form);
      steps = "/X Do\n".repeat(200);
    }
    page.setResources(resources);
    draw(steps);
    assertUnreadable("limit of 2000000 drawing steps on a page");
  }

  @Test
  void contentThatPagesShareCountsForEach() throws IOException {
    PDStream shared = stream(deflated(spaces(60)), "FlateDecode");
    page.setContents(List.of(shared, shared, shared, shared, shared));
    assertUnreadable("limit of 256 MB of page content");
  }

  @Test
  void whiteBoxesCountByTheTextThatTheyMayCover() throws IOException {
    page.getResources()
        .put(COSName.getPDFName("F"), new PDType1Font(Standard14Fonts.FontName.HELVETICA));
    draw(
        "BT /F 9 Tf 50 700 Td (abcdefghij) Tj ET\n".repeat(1000)
            + "1 g\n"
            + "5 5 9 9 re f\n".repeat(21_000));
    assertUnreadable("drawing steps on a page");
  }

  @Test
  void statesThatAreSavedWithoutEndAreRefused() throws IOException {
    draw("q\n".repeat(60_000));
    assertUnreadable("limit of 50000 levels of nesting on a page");
  }

  private void picture(int width, int height, byte[] packed) throws IOException {
    PDStream data = stream(packed, "FlateDecode");
    COSStream entries = data.getCOSObject();
    entries.setItem(COSName.SUBTYPE, COSName.IMAGE);
    entries.setInt(COSName.WIDTH, width);
    entries.setInt(COSName.HEIGHT, height);
    entries.setInt(COSName.BITS_PER_COMPONENT, 8);
    entries.setItem(COSName.COLORSPACE, COSName.DEVICEGRAY);
    page.getResources().put(COSName.getPDFName("X"), new PDImageXObject(data, null));
    draw("100 0 0 100 0 0 cm /X Do");
  }

  private void draw(String steps) throws IOException {
    page.setContents(stream(steps.getBytes(ISO_8859_1)));
  }

  private PDStream stream(byte[] packed, String... filters) throws IOException {
    PDStream stream = new PDStream(pdf);
    try (OutputStream out = stream.getCOSObject().createRawOutputStream()) {
      out.write(packed);
    }
    stream.getCOSObject().setItem(COSName.FILTER, COSArray.ofCOSNames(List.of(filters)));
    return stream;
  }

  private static byte[] spaces(int megabytes) {
    return " ".repeat(megabytes << 20).getBytes(ISO_8859_1);
  }

  private static byte[] deflated(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private InputFile saved() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    pdf.save(bytes);
    return InputFile.of("big.pdf", bytes.toByteArray());
  }

  private void assertUnreadable(String message) throws IOException {
    InputFile file = saved();
    assertThatThrownBy(() -> PdfLayout.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private void assertUndrawable(String message) throws IOException {
    InputFile file = saved();
    assertThatThrownBy(() -> new PagePictures().png(file.sha256(), 1, () -> file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
