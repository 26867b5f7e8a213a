package partproof.datasheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.junit.jupiter.api.Test;
import partproof.app.part.Extraction;
import partproof.datasheet.picture.PictureUse;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.pdf.PdfFile;
import partproof.part.Datasheet;
import partproof.part.Key;
import partproof.part.Parameter;

class UnreadablePdfTest {
  @Test
  void aScanIsSaidToBeOneAndItsHiddenGuessesAreNotRead() throws IOException {
    PdfSheet pdf = new PdfSheet();
    pdf.ink.drawImage(
        LosslessFactory.createFromImage(
            pdf.pdf, new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB)),
        0,
        0,
        595,
        842);
    pdf.ink.setRenderingMode(RenderingMode.NEITHER);
    Datasheet sheet = pdf.text(40, 200, "MSL: 3").read();
    assertThat(sheet.parameters()).isEmpty();
    assertThat(sheet.findings())
        .anyMatch(f -> f.subject().equals("text") && f.message().startsWith("Page 1 is a scan"));
  }

  @Test
  void aScrambledFontGivesValuesOnlyByRecognition() throws IOException {
    PdfSheet pdf = new PdfSheet().text(40, 200, "Moisture sensitivity level: 3");
    COSStream map = pdf.pdf.getDocument().createCOSStream();
    try (var out = map.createOutputStream()) {
      out.write(
          "begincmap 1 begincodespacerange <00> <FF> endcodespacerange 1 beginbfrange <21> <7E> <0121> endbfrange endcmap"
              .getBytes(StandardCharsets.US_ASCII));
    }
    pdf.plain.getCOSObject().setItem(COSName.TO_UNICODE, map);
    InputFile file = pdf.file();
    assertThat(Extraction.READER.read(file).value(Key.MSL_LEVEL)).contains("3");
    Datasheet sheet = Extraction.READER.with(PictureUse.OFF).read(file);
    assertThat(sheet.parameters()).isEmpty();
    assertThat(sheet.findings()).anyMatch(f -> f.message().contains("scrambled font"));
  }

  @Test
  void onlyAPasswordToOpenItStopsAnEncryptedFile() throws IOException {
    assertThat(Extraction.READER.read(encrypted("")).value(Key.MSL_LEVEL)).contains("3");
    InputFile locked = encrypted("secret");
    assertThatThrownBy(() -> Extraction.READER.read(locked))
        .hasMessageContaining("needs a password");
  }

  @Test
  void halfADownloadIsRefused() throws IOException {
    byte[] whole = new PdfSheet().text(40, 200, "MSL: 3").file().bytes();
    InputFile half = InputFile.of("half.pdf", Arrays.copyOf(whole, whole.length - 40));
    assertThatThrownBy(() -> Extraction.READER.read(half))
        .hasMessageContaining("half.pdf is a PDF that is cut off");
  }

  @Test
  void tooManyPagesAreRefused() throws IOException {
    PdfSheet pdf = new PdfSheet();
    IntStream.range(0, PdfFile.MAX_PAGES).forEach(page -> pdf.pdf.addPage(new PDPage()));
    assertThatThrownBy(pdf::read).hasMessageContaining("2001 pages");
  }

  @Property(seed = "1", tries = 60)
  void aDamagedFileGivesTheRightValueOrNoneOrAMessage(@ForAll long seed) throws IOException {
    byte[] bytes =
        new PdfSheet().table(200, true, "T0H|0.3us|±50ns", "T1H|0.8us|±50ns").file().bytes();
    Random random = new Random(seed);
    bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    try {
      assertThat(
              Extraction.READER
                  .read(InputFile.of("sheet.pdf", bytes))
                  .parameter("timing.t0h")
                  .map(Parameter::describe))
          .isIn(Optional.empty(), Optional.of("250 to 350 ns (typ. 300)"));
    } catch (BadInputException refused) {
      assertThat(refused).hasMessageStartingWith("sheet.pdf");
    }
  }

  private static InputFile encrypted(String password) throws IOException {
    PdfSheet pdf = new PdfSheet().text(40, 200, "MSL: 3");
    pdf.pdf.protect(new StandardProtectionPolicy("owner", password, new AccessPermission()));
    return pdf.file();
  }
}
