package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExchangeCommandsTest {
  @TempDir Path folder;

  @Test
  void anExportNamesWhatItLeavesOutAndOverwritesNothing() throws IOException {
    Path file = folder.resolve("parts.kicad_sym");
    Run run =
        Run.of("export-parts", "AMS1117", "--for", "KiCad", "-o", file, "--json", "--data", folder);
    assertThat(run.json().path("left_out").findValuesAsText("mpn")).containsExactly("AMS1117");
    assertThat(file).content().contains("(symbol \"AMS1117-3.3\"");
    assertThat(
            Run.of("export-parts", "AMS1117", "--for", "partdb", "-o", file, "--data", folder)
                .err())
        .contains("already exists");
  }

  @Test
  void theWholeCatalogueComesBackFromPartDbAsKnown() throws IOException {
    Path file = folder.resolve("parts.json");
    Run.of("export-parts", "--for", "part-db", "-o", file, "--data", folder);
    assertThat(
            Run.of("import-parts", file, "--preview", "--json", "--data", folder)
                .json()
                .path("rows")
                .findValuesAsText("action"))
        .hasSizeGreaterThan(500)
        .containsOnly("skipped");
  }

  @Test
  void writesASymbolAndALibraryFileOrSaysWhyNot() throws IOException {
    assertThat(Run.of("kicad", "symbol", "ws2815", "--data", folder).out())
        .startsWith("(kicad_symbol_lib");
    assertThat(
            Run.of("kicad", "library", "--url", "https://parts.example.com/")
                .json()
                .at("/source/root_url")
                .asText())
        .isEqualTo("https://parts.example.com/kicad");
    assertThat(
            List.of(
                Run.of("kicad", "symbol", "AMS1117", "--data", folder),
                Run.of("kicad", "library", "--url", "parts.example.com"),
                Run.of("export-parts", "--for", "altium", "--data", folder),
                Run.of("export-parts", "no-such-part", "--for", "kicad", "--data", folder)))
        .allSatisfy(
            run -> {
              assertThat(run.status()).isEqualTo(Exit.UNUSABLE);
              assertThat(run.err()).hasLineCount(1).doesNotContain("internal");
            });
  }
}
