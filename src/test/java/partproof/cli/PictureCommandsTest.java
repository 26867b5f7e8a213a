package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import partproof.review.ReviewPdfs;

class PictureCommandsTest {
  @TempDir Path folder;

  @Test
  void aSheetThatWasStoredWithoutItsPicturesGainsThemLater() throws IOException {
    Path sheet = Files.write(folder.resolve("ex.pdf"), ReviewPdfs.curve("EX-5050").bytes());
    Path data = folder.resolve("data");
    assertThat(
            Run.of("extract", sheet, "--json", "--no-pictures").json().findValuesAsText("method"))
        .isEmpty();
    assertThat(Run.of("--data", data, "import", sheet, "--no-pictures").status()).isZero();
    assertThat(Run.of("--data", data, "reextract", "EX-5050", "--no-pictures").out())
        .contains("no value changed");
    assertThat(Run.of("--data", data, "reextract", "--all").out()).contains("≤ 245 °C");
    assertThat(Run.of("--data", data, "show", "EX-5050", "--json").json().path("parameters"))
        .filteredOn(value -> value.path("key").asText().equals("reflow.peak"))
        .extracting(value -> value.at("/evidence/method").asText())
        .containsExactly("picture");
  }
}
