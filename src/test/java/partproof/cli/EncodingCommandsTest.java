package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EncodingCommandsTest {
  @TempDir Path folder;

  private Path saved(String name, String text, String encoding) throws IOException {
    return Files.writeString(folder.resolve(name), text, Charset.forName(encoding));
  }

  @Test
  void aStoredSheetIsReadAgainInItsNamedEncoding() throws IOException {
    // No detector knows EBCDIC here, so only the stored name can give the same values.
    Path sheet =
        saved("sheet.txt", "Part No.: EX-5050\n\nMoisture sensitivity level: 3\n", "IBM037");
    Path data = folder.resolve("data");
    assertThat(Run.of("--data", data, "import", sheet).status()).isEqualTo(2);
    assertThat(Run.of("--data", data, "import", sheet, "--encoding", "IBM037").status()).isZero();
    assertThat(Run.of("--data", data, "reextract", "EX-5050").out()).contains("no value changed");
  }

  @Test
  void aReportNamesAnyEncodingButUtf8() throws IOException {
    String bom = "位号,型号\nD1,WS2812B\n";
    assertThat(read(saved("gbk.csv", bom, "GBK"), "GBK").path("encoding").asText())
        .isEqualTo("GBK");
    assertThat(read(saved("utf8.csv", bom, "UTF-8"), "").has("encoding")).isFalse();
  }

  @Test
  void aRefusalNamesTheEncodingAndTheOption() throws IOException {
    Path bom = saved("bom.csv", "位号,型号\nD1,WS2812B\n", "GBK");
    Run run = Run.of("--data", folder.resolve("data"), "check", "bom", bom, "--encoding", "latin1");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("ISO-8859-1", "--encoding");
  }

  private JsonNode read(Path bom, String encoding) throws IOException {
    return Run.of(
            "--data", folder.resolve("data"), "check", "bom", bom, "--json", "--encoding", encoding)
        .json()
        .path("read");
  }
}
