package partproof.web.project;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import partproof.app.Partproof;
import partproof.app.check.BoardInputs;
import partproof.input.InputFile;
import partproof.input.archive.ZipArchive;
import partproof.report.SavedReport;
import partproof.web.BrowserTest;

class ProjectBrowserTest extends BrowserTest {
  private static final String PASSWORD = "hunter2-of-the-house";

  @TempDir Path scratch;
  private Path project;

  @BeforeEach
  void copyTheExample() throws IOException {
    project = scratch.resolve("night-light");
    FileUtils.copyDirectory(Path.of("docs/examples/night-light").toFile(), project.toFile());
    Path sketch = project.resolve("firmware/night-light.ino");
    Files.writeString(
        sketch, Files.readString(sketch) + "const char* password = \"" + PASSWORD + "\";\n");
  }

  /** As the desktop does it, which alone gives a page a folder to walk. */
  private void dropTheFolder() {
    CDPSession browser = page.context().newCDPSession(page);
    JsonObject event =
        JsonParser.parseString(
                "{x: 600, y: 300, data: {items: [], files: [], dragOperationsMask: 1}}")
            .getAsJsonObject();
    event.getAsJsonObject("data").getAsJsonArray("files").add(project.toString());
    for (String type : List.of("dragEnter", "dragOver", "drop")) {
      event.addProperty("type", type);
      browser.send("Input.dispatchDragEvent", event);
    }
  }

  private static String unpacked(InputFile zip) {
    return ZipArchive.of(zip).files().stream()
        .map(file -> new String(file.read().bytes(), StandardCharsets.UTF_8))
        .collect(Collectors.joining());
  }

  private static SavedReport newest() {
    return SITE.app().reports().newest(0, 1).get(0);
  }

  @Test
  void aFolderDroppedOnTheHomePageGivesItsReport() {
    open("/");
    screenshots("project-home");
    dropTheFolder();
    page.waitForURL("**/reports/*");
    screenshots("project-report");
    assertThat(page.locator(".facts a[href*=EX7512]")).hasCount(0);
    SavedReport saved = newest();
    assertThat(saved.report().read().at("/sheets/U2").asText()).isEqualTo("datasheets/sensor.txt");

    BoardInputs kept = SITE.app().boardChecks().inputs(saved);
    assertThat(unpacked(kept.controller())).contains("NEO_GRB").doesNotContain(PASSWORD);
    assertThat(saved.inputs())
        .filteredOn(input -> !SITE.app().documents().mayRead("another", false, input))
        .extracting(input -> input.name())
        .containsExactly("firmware.zip");

    open("/check/board?report=" + saved.id());
    button("Check").click();
    page.waitForURL("**/reports/*");
    assertThat(newest().id()).isNotEqualTo(saved.id());
    assertThat(newest().report().read().get("sheets"))
        .isEqualTo(saved.report().read().get("sheets"));
  }

  @Test
  void withTwoBoardsItAsksAndHoldsTheFolderWithoutItsSecrets() throws IOException {
    String board = Files.readString(project.resolve("hardware/night-light.kicad_pcb"));
    Files.writeString(project.resolve("hardware/second.kicad_pcb"), board.replace("330", "470"));
    open("/");
    dropTheFolder();
    assertThat(page.locator(".boards label")).hasCount(2);
    screenshots("project-boards");
    String token = page.locator("input[name=held]").inputValue();
    assertThat(unpacked(SITE.app().heldUploads().find(token, Partproof.osUser()).orElseThrow()))
        .contains("NEO_GRB")
        .doesNotContain(PASSWORD);

    page.getByLabel("hardware/second.kicad_pcb").check();
    button("Check").click();
    page.waitForURL("**/reports/*");
    assertThat(newest().report().read().path("board").asText())
        .isEqualTo("hardware/second.kicad_pcb");
  }
}
