package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import partproof.review.ReviewPdfs;

class ReviewCommandsTest {
  @TempDir Path folder;

  private Path sheet() throws IOException {
    return Files.write(folder.resolve("led.pdf"), ReviewPdfs.sheet("EX-5050").bytes());
  }

  @Test
  void writesQuestionsInBothLanguages() throws IOException {
    assertThat(Run.of("questions", sheet()).out()).contains("Which is correct?", "请问应以哪个为准？");
  }

  @Test
  void extractsAgainWhatHasAnOriginal() throws IOException {
    Path data = folder.resolve("data");
    Run.of("--data", data, "import", sheet());
    assertThat(Run.of("--data", data, "reextract", "--all").out().strip())
        .isEqualTo("EX-5050@1: no value changed");
    Run shipped = Run.of("--data", data, "reextract", "unnamed-4020");
    assertThat(shipped.status()).isEqualTo(2);
    assertThat(shipped.err()).contains("to attach it");
    assertThat(Run.of("--data", data, "reextract").status()).isEqualTo(2);
  }

  @Test
  void drawsEachPage() throws IOException {
    Path drawings = folder.resolve("drawings");
    assertThat(Run.of("extract", "--draw", drawings, sheet()).status()).isZero();
    try (Stream<Path> files = Files.list(drawings)) {
      List<Path> pages = files.sorted().toList();
      assertThat(pages).hasSize(2);
      BufferedImage image = ImageIO.read(pages.get(1).toFile());
      int[] pixels =
          image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
      assertThat(IntStream.of(pixels).distinct().toArray())
          .as("tables and values")
          .contains(0xff1c5fb0, 0xffd01c1c);
    }
    assertThat(Run.of("extract", "--draw", sheet(), sheet()).err()).contains("cannot be written");
  }
}
