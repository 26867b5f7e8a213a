package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoardCommandsTest {
  private static final String BOARD = "docs/examples/lamp.kicad_pcb";
  private static final String BOM = "docs/examples/lamp-bom.csv";
  private static final String CONTROLLER = "docs/examples/lamp-wled.json";
  @TempDir Path folder;

  @Test
  void checksAndExportsWithoutADatabase() throws IOException {
    Path export = folder.resolve("board.csv");
    Run run = run("check", "board", BOARD, "--export", export);
    assertThat(run.json().at("/read/chains").toString()).isEqualTo("[8]");
    assertThat(Files.readString(export)).contains("board.pinout");
    assertThat(folder.resolve("data")).doesNotExist();
  }

  @Test
  void aSmallerPartDoesNotFitTheFootprint() throws IOException {
    Run run = run("check", "board", BOARD, "--part", "XL-5050RGBC-WS2812B=KTR-2121RGBC-2812-GA4");
    assertThat(run.status()).isEqualTo(1);
    assertThat(failed(run)).contains("board.package");
  }

  @Test
  void aGivenVoltageOutranksTheNetsName() throws IOException {
    assertThat(failed(run("check", "board", BOARD))).isEmpty();
    assertThat(failed(run("check", "board", BOARD, "--rail", "+5V=12"))).contains("board.supply");
  }

  @Test
  void theControllerIsHeldAgainstTheBoard() throws IOException {
    JsonNode report = run("check", "board", BOARD, "--controller", CONTROLLER).json();
    assertThat(report.path("findings").findValuesAsText("rule"))
        .contains("board.pixel_count", "controller.supply")
        .doesNotContain("controller.part");
  }

  @Test
  void aDesignHasOneReportForItsThreeFiles() throws IOException {
    run("check", "bom", BOM, "--design", "Lamp");
    run("check", "board", BOARD, "--design", "Lamp", "--rail", "+5V=5");
    JsonNode first = run("check", "board", "--controller", CONTROLLER, "--design", "lamp").json();
    assertThat(
            first.path("findings").findValuesAsText("rule").stream()
                .map(rule -> rule.substring(0, rule.indexOf('.'))))
        .contains("board", "bom", "controller");
    assertThat(first.path("read").has("drawing")).isFalse();
    assertThat(run("designs", "check", "Lamp").json().path("findings"))
        .isEqualTo(first.path("findings"));
    assertThat(design().at("/options/rail").asText()).isEqualTo("+5V=5");
  }

  @Test
  void aRefusedFileLeavesTheDesignAsItWas() throws IOException {
    run("check", "board", BOARD, "--design", "Lamp");
    JsonNode before = design();
    assertThat(run("check", "board", BOM, "--design", "Lamp").status()).isEqualTo(2);
    assertThat(run("check", "board", "--rail", "5", "--design", "Lamp").err())
        .contains("NET=VOLTS");
    assertThat(run("check", "bom", "--design", "Lamp").err()).contains("has no BOM");
    assertThat(run("check", "board").err()).contains("name a board file");
    assertThat(design()).isEqualTo(before);
  }

  @Test
  void aNewDefaultIsNoticedUntilTheDesignIsMoved() throws IOException {
    importSheet("A", "5.5");
    run("check", "board", BOARD, "--part", "EX-5050", "--design", "Lamp");
    assertThat(design().path("changed_sheets")).isEmpty();
    importSheet("B", "4.5");
    assertThat(
            run("revisions", "EX-5050", "--default", "B").json().at("/effect/designs/0").asText())
        .isEqualTo("Lamp");
    assertThat(run("designs", "check", "Lamp").json().path("parts").toString())
        .contains("EX-5050@A")
        .doesNotContain("@B");
    assertThat(design().at("/changed_sheets/0").asText()).contains("EX-5050@B");
    assertThat(run("designs", "check", "Lamp", "--move").json().path("parts").toString())
        .contains("EX-5050@B");
    assertThat(design().path("changed_sheets")).isEmpty();
  }

  private void importSheet(String revision, String volts) throws IOException {
    Path sheet =
        Files.writeString(
            folder.resolve(revision + ".txt"),
            "Absolute Maximum Ratings\nSupply voltage\tVDD\t3.5~" + volts + "\tV\n");
    assertThat(run("import", sheet, "--mpn", "EX-5050", "--revision", revision).status()).isZero();
  }

  private JsonNode design() throws IOException {
    return run("designs").json().at("/items/0");
  }

  private static List<String> failed(Run run) throws IOException {
    return run.json()
        .path("findings")
        .valueStream()
        .filter(finding -> finding.path("verdict").asText().equals("fail"))
        .map(finding -> finding.path("rule").asText())
        .toList();
  }

  private Run run(Object... args) {
    return Run.of(
        Stream.concat(Stream.of(args), Stream.of("--json", "--data", folder.resolve("data")))
            .toArray());
  }
}
