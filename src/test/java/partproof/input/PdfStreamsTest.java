package partproof.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.junit.jupiter.api.Test;

class PdfStreamsTest {
  private static InputFile pageOfSpaces(int megabytes) throws IOException {
    try (PDDocument pdf = new PDDocument()) {
      PDStream content = new PDStream(pdf);
      try (OutputStream out = content.createOutputStream(COSName.FLATE_DECODE)) {
        out.write(" ".repeat(megabytes << 20).getBytes(StandardCharsets.US_ASCII));
      }
      PDPage page = new PDPage();
      page.setContents(content);
      pdf.addPage(page);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      pdf.save(bytes);
      return InputFile.of("big.pdf", new ByteArrayInputStream(bytes.toByteArray()));
    }
  }

  @Test
  void aStreamMayUnpackToTheLimitAndNoFurther() throws IOException {
    try (PDDocument pdf = PdfFile.open(pageOfSpaces(64))) {
      assertThat(pdf.getNumberOfPages()).isOne();
    }
    InputFile beyond = pageOfSpaces(65);
    assertThatThrownBy(() -> PdfFile.open(beyond))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("limit of 64 MB");
  }
}
