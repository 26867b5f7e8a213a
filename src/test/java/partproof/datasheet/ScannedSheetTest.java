package partproof.datasheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.app.part.Extraction;
import partproof.datasheet.picture.PictureUse;
import partproof.input.InputFile;
import partproof.input.pdf.PageRenderer;
import partproof.input.pdf.PdfFile;
import partproof.part.Box;
import partproof.part.Datasheet;
import partproof.part.Parameter;
import partproof.part.Reading;
import partproof.part.SheetFinding;

/** These run the engine, on small pictures. Their letters are those of the font that PDFBox has. */
class ScannedSheetTest {
  private static final Box RATINGS = new Box(20, 70, 400, 210);
  private static final int SCALE = 3;

  private static BufferedImage ratings(String storage) throws IOException {
    PdfSheet sheet = new PdfSheet();
    sheet.plain =
        PDType0Font.load(
            sheet.pdf,
            PDDocument.class.getResourceAsStream(
                "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"));
    InputFile text =
        sheet
            .text(40, 95, "Absolute Maximum Ratings")
            .table(
                105,
                true,
                "Parameter|Symbol|Ratings|Unit",
                "Supply voltage|VDD|3.7~5.3|V",
                "Operating temperature|Topt|-25~85|°C",
                "Storage temperature|Tstg|" + storage + "|°C")
            .file();
    try (PDDocument pdf = PdfFile.open(text)) {
      return new PageRenderer(text, pdf).draw(1, RATINGS, SCALE, true);
    }
  }

  private static byte[] saved(BufferedImage image, String format) throws IOException {
    // The JPEG 2000 writer darkens an image of whole numbers.
    BufferedImage inBytes =
        new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_3BYTE_BGR);
    inBytes.createGraphics().drawImage(image, 0, 0, null);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    assertThat(ImageIO.write(inBytes, format, bytes)).isTrue();
    return bytes.toByteArray();
  }

  private static PdfSheet pasted(PdfSheet sheet, PDImageXObject image) throws IOException {
    sheet.text(40, 60, "MSL: 3").text(40, 200, "Absolute Maximum Ratings");
    sheet.ink.drawImage(image, 20, 480, 380, 140);
    return sheet;
  }

  private static Reading reading(Datasheet sheet, String key) {
    return sheet.parameters().stream()
        .filter(each -> each.key().equals(key))
        .findFirst()
        .orElseThrow()
        .reading();
  }

  private static void assertRatings(Datasheet sheet) {
    assertThat(List.of(reading(sheet, "rating.supply"), reading(sheet, "rating.operating_temp")))
        .allMatch(reading -> reading.method() == Reading.Method.PICTURE)
        .flatMap(
            reading ->
                List.of(reading.bounds().min().constant(), reading.bounds().max().constant()))
        .containsExactly(3.7, 5.3, -25.0, 85.0);
  }

  @ParameterizedTest
  @CsvSource({"png, 0", "jpeg, 4", "tiff, 90", "jpeg, 178", "png, 270"})
  void aPhotoIsReadWhicheverWayItLies(String format, int degrees) throws IOException {
    BufferedImage page = ratings("-40~105");
    BufferedImage photo = new BufferedImage(1200, 1260, BufferedImage.TYPE_INT_RGB);
    AffineTransform lying = AffineTransform.getRotateInstance(Math.toRadians(degrees), 600, 630);
    lying.translate(30, 300);
    Graphics2D graphics = photo.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.fillRect(0, 0, 1200, 1260);
    graphics.drawImage(page, lying, null);
    graphics.setPaint(
        new GradientPaint(0, 0, new Color(0, 0, 0, 0), 1200, 0, new Color(0, 0, 0, 110)));
    graphics.fillRect(0, 0, 1200, 1260);

    Datasheet sheet = Extraction.READER.read(InputFile.of("photo." + format, saved(photo, format)));

    assertRatings(sheet);
    Point2D figure =
        lying.transform(
            new Point2D.Double((275 - RATINGS.left()) * SCALE, (135 - RATINGS.top()) * SCALE),
            null);
    double points = 595.0 / photo.getWidth();
    Box cited = reading(sheet, "rating.supply").mainEvidence().place().box();
    assertThat(cited.contains(figure.getX() * points, figure.getY() * points)).isTrue();
    assertThat(Math.min(cited.width(), cited.height())).isLessThan(80);
  }

  @Test
  void aPastedTableInJpeg2000JoinsTheTextAndAnImpossibleValueIsLeftOut() throws IOException {
    PdfSheet pdf = new PdfSheet();
    BufferedImage table = ratings("-40~1050");
    Datasheet sheet =
        pasted(
                pdf,
                image(
                    pdf,
                    saved(table, "jpeg2000"),
                    COSName.JPX_DECODE,
                    table.getWidth(),
                    table.getHeight()))
            .read();

    assertRatings(sheet);
    assertThat(reading(sheet, "msl.level").method()).isEqualTo(Reading.Method.STATED);
    assertThat(sheet.parameters()).noneMatch(each -> each.key().equals("rating.storage_temp"));
  }

  @Test
  void anImageUnderSelectableTextDoesNotReplaceIt() throws IOException {
    PdfSheet pdf = new PdfSheet().text(40, 200, "Absolute Maximum Ratings");
    pdf.ink.drawImage(
        LosslessFactory.createFromImage(pdf.pdf, ratings("-55~125")), 20, 500, 380, 140);
    InputFile file =
        pdf.table(
                220,
                true,
                "Parameter|Symbol|Ratings|Unit",
                "Supply voltage|VDD|3.7~5.3|V",
                "Storage temperature|Tstg|-40~105|°C")
            .file();

    Datasheet sheet = Extraction.READER.read(file);

    assertThat(sheet).isEqualTo(Extraction.READER.with(PictureUse.OFF).read(file));
    assertThat(reading(sheet, "rating.storage_temp").method()).isEqualTo(Reading.Method.STATED);
  }

  @Test
  void withPicturesOffOnlyTheTextIsRead() throws IOException {
    PdfSheet pdf = new PdfSheet();
    InputFile file =
        pasted(pdf, LosslessFactory.createFromImage(pdf.pdf, ratings("-40~105"))).file();
    assertThat(Extraction.READER.with(PictureUse.OFF).read(file).parameters())
        .extracting(Parameter::key)
        .contains("msl.level")
        .doesNotContain("rating.supply");
  }

  @ParameterizedTest
  @CsvSource({
    "DCTDecode, 600, damaged",
    "JPXDecode, 600, damaged",
    "JPXDecode, 9000, 40000000",
    "FlateDecode, 60000, 200000000"
  })
  void aDamagedOrHugePictureIsNamedAndTheRestIsRead(String filter, int side, String cause)
      throws IOException {
    PdfSheet pdf = new PdfSheet();
    Datasheet sheet =
        pasted(pdf, image(pdf, new byte[500], COSName.getPDFName(filter), side, side)).read();

    assertThat(reading(sheet, "msl.level").value()).isEqualTo("3");
    assertThat(sheet.findings())
        .filteredOn(finding -> finding.subject().equals("pictures"))
        .singleElement()
        .extracting(SheetFinding::message)
        .asString()
        .contains("page 1", cause);
  }

  @Test
  void aPictureThatIsNoSheetOrIsCutOffIsRefused() throws IOException {
    byte[] blank = saved(new BufferedImage(200, 100, BufferedImage.TYPE_INT_RGB), "png");
    assertThatThrownBy(() -> Extraction.READER.read(InputFile.of("logo.png", blank)))
        .hasMessageContaining("logo.png is not a datasheet");
    assertThatThrownBy(
            () -> Extraction.READER.read(InputFile.of("half.png", Arrays.copyOf(blank, 50))))
        .hasMessage("half.png is a damaged picture");
  }

  private static PDImageXObject image(
      PdfSheet pdf, byte[] bytes, COSName filter, int width, int height) throws IOException {
    return new PDImageXObject(
        pdf.pdf, new ByteArrayInputStream(bytes), filter, width, height, 8, PDDeviceRGB.INSTANCE);
  }
}
