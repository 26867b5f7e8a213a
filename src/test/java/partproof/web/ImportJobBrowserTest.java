package partproof.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import partproof.app.Partproof;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.input.Zips;

class ImportJobBrowserTest extends BrowserTest {
  @TempDir Path folder;

  @Test
  void importsAFolderAndAsksForTheMissingNumbers() throws IOException {
    Files.writeString(folder.resolve("a.txt"), Uploads.sheet("JOB-1").content());
    Files.writeString(folder.resolve("b.pdf"), "<html>Not found</html>");
    Files.writeString(folder.resolve(".DS_Store"), "x");
    Files.write(
        folder.resolve("c.zip"),
        Zips.of(
            "规格书.txt",
            Uploads.unnumberedSheet("One.").content(),
            "<img id=planted>.txt",
            Uploads.unnumberedSheet("Two.").content()));
    open("/upload");
    screenshots("import-form");
    page.waitForFileChooser(() -> button("Choose a folder").click()).setFiles(folder);
    button("Import").click();
    assertThat(page.locator("#tally"))
        .hasText("Finished. 1 stored, 2 without a part number, 1 refused.");
    assertThat(page.locator("#files")).containsText("b.pdf is a web page");
    assertThat(page.locator("#planted")).hasCount(0);
    screenshots("import-finished");

    for (String mpn : List.of("JOB-2", "JOB-3")) {
      assertThat(page.getByPlaceholder("Part number").first()).isFocused();
      page.keyboard().type(mpn + "\n");
      assertThat(link(mpn + "@1")).isVisible();
    }
    link("JOB-3@1").click();
    assertThat(page.locator("main")).containsText("规格书.txt");
  }

  @Test
  void aZipAloneBecomesAJob() throws IOException {
    open("/upload");
    page.locator("#file")
        .setInputFiles(
            Files.write(folder.resolve("a.zip"), Zips.of("a", Uploads.sheet("ZIP-1").content())));
    button("Import").click();
    assertThat(link("ZIP-1@1")).isVisible();
  }

  @Test
  void theBarMovesWhileFilesAreRead() {
    List<CompletableFuture<InputFile>> slow =
        IntStream.range(0, 3).mapToObj(i -> new CompletableFuture<InputFile>()).toList();
    List<ListedFile> files =
        IntStream.range(0, 3)
            .mapToObj(i -> new ListedFile(i + ".txt", 1, slow.get(i)::join))
            .toList();
    InputFile sheet =
        InputFile.of("a.txt", Uploads.sheet("BAR-1").content().getBytes(StandardCharsets.UTF_8));
    String id =
        SITE.app()
            .importJobs()
            .start(files, List.of(), null, null, true, Partproof.osUser())
            .orElseThrow()
            .id();
    open("/imports/" + id);
    assertThat(page.getByRole(AriaRole.STATUS)).containsText("0 of 3 read");
    slow.get(0).complete(sheet);
    assertThat(page.locator("#bar")).hasAttribute("value", "1");
    assertThat(link("BAR-1@1")).isVisible();
    screenshots("import-running");
    slow.forEach(file -> file.complete(sheet));
    assertThat(page.getByRole(AriaRole.STATUS)).containsText("Finished. 3 stored");
  }

  @Test
  void theApiDoesTheSame() {
    Site.Answer started =
        SITE.post("/api/v1/imports", Map.of("file", Uploads.unnumberedSheet("By API.")));
    Assertions.assertThat(started.status()).isEqualTo(202);
    String job = started.header("Location");
    page.waitForCondition(() -> SITE.get(job).json().get("finished").asBoolean());
    Assertions.assertThat(SITE.get(job).json().at("/files/0/state").asText())
        .isEqualTo("missing_mpn");
    Assertions.assertThat(SITE.post(job + "/files/0", Map.of("mpn", " ")).status()).isEqualTo(400);
    JsonNode named = SITE.post(job + "/files/0", Map.of("mpn", "API-1")).json();
    Assertions.assertThat(named.at("/files/0/outcome").asText()).isEqualTo("new_part");
    Assertions.assertThat(SITE.post(job + "/files/0", Map.of("mpn", "API-2")).status())
        .isEqualTo(400);
    Assertions.assertThat(SITE.get("/api/v1/imports/none").status()).isEqualTo(404);
  }
}
