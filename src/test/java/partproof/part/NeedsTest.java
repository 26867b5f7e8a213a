package partproof.part;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import partproof.app.part.Extraction;
import partproof.input.InputFile;

class NeedsTest {
  private static List<String> lacking(String text) {
    String sheet = "Timing\nT0H\t0 code, high voltage time\t0.3 us\t±0.05 us\n" + text;
    return Needs.lacking(Extraction.READER.read(InputFile.of("sheet.txt", sheet.getBytes(UTF_8))));
  }

  @Test
  void aPixelNeedsItsSizeAndItsCurrent() {
    assertThat(lacking(""))
        .contains("package.length", "package.width", "electrical.channel_current");
  }

  @Test
  void aRatedOutputCurrentServesAsTheChannelCurrent() {
    assertThat(lacking("\nAbsolute Maximum Ratings\nOutput current\tIOUT\t20\tmA\n"))
        .contains("package.length")
        .doesNotContain("electrical.channel_current");
  }
}
