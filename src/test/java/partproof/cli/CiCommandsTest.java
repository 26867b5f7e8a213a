package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import partproof.input.InputFile;
import partproof.input.table.TableFile;

class CiCommandsTest {
  private static final String HEADER = "rule,subject,name,reason\n";
  @TempDir Path folder;

  private Run run(Object... args) {
    return Run.of(
        Stream.concat(Stream.of(args), Stream.of("--data", folder.resolve("data"))).toArray());
  }

  @Test
  void sarifNamesTheFileFromTheWorkingDirectory() throws IOException {
    Path sarif = folder.resolve("out/bom.sarif");
    for (int again = 0; again < 2; again++) {
      Path bom = Path.of("docs/examples/panel-bom.csv").toAbsolutePath();
      assertThat(run("check", "bom", bom, "--sarif", sarif).status()).isEqualTo(1);
    }
    JsonNode log = new ObjectMapper().readTree(sarif.toFile()).at("/runs/0");
    JsonNode error =
        log.path("results")
            .valueStream()
            .filter(r -> r.path("level").asText().equals("error"))
            .findFirst()
            .orElseThrow();
    assertThat(log.at("/tool/driver/rules/" + error.path("ruleIndex") + "/id").asText())
        .isEqualTo("bom.quantity");
    JsonNode place = error.at("/locations/0/physicalLocation");
    assertThat(place.at("/artifactLocation/uri").asText()).isEqualTo("docs/examples/panel-bom.csv");
    assertThat(place.at("/region/startLine").asInt()).isEqualTo(7);
  }

  @Test
  void aWaiverBesideTheInputShowsInEveryOutput() throws IOException {
    Path bom = Files.writeString(folder.resolve("b.csv"), "Ref,Qty,MPN\nD1-D3,2,CT-4020URGBC/H-PT");
    Files.writeString(folder.resolve("b.csv.waivers.csv"), HEADER + "bom.quantity,D1-D3,QA,Spare");
    Path junit = folder.resolve("r.xml");
    Path sarif = folder.resolve("r.sarif");
    Path export = folder.resolve("r.xlsx");
    Run run = run("check", "bom", bom, "--junit", junit, "--sarif", sarif, "--export", export);
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("Verdict: FAIL", "After waivers: WARN", "Waived by QA: Spare");
    assertThat(junit)
        .content()
        .contains("<skipped message=\"Waived by QA", "line=\"2\"", "failures=\"0\"");
    assertThat(sarif).content().contains("\"justification\" : \"Waived by QA: Spare");
    assertThat(sarif).content().contains("\"level\" : \"note\"").doesNotContain("\"error\"");
    assertThat(TableFile.read(InputFile.read(export)).toString()).contains("Waived by QA");
    assertThat(run("check", "bom", bom, "--no-waivers").status()).isEqualTo(1);
    assertThat(run("check", "bom", bom, "--junit", bom).status()).isEqualTo(2);
    assertThat(bom).content().startsWith("Ref");
  }

  @Test
  void aComparisonTakesThemToo() throws IOException {
    Path waivers = Files.writeString(folder.resolve("w.csv"), HEADER + "substitute.x,y,QA,Old");
    Path junit = folder.resolve("r.xml");
    JsonNode json =
        run(
                "compare",
                "CT-4020URGBC/H-PT",
                "UNNAMED-4020",
                "--json",
                "--junit",
                junit,
                "--waivers",
                waivers)
            .json();
    assertThat(json.path("rows")).isNotEmpty();
    assertThat(json.path("findings").findValuesAsText("rule")).containsOnlyOnce("waiver.stale");
    assertThat(junit).content().contains("substitute.pinout", "waiver.stale");
  }

  @Test
  void eachRunHasACategoryOfItsOwnThatLasts() throws IOException {
    Path bom = Files.writeString(folder.resolve("b.csv"), "Ref,Qty,MPN\nD1,1,WS2812B");
    String log = "docs/examples/oven-run.csv";

    assertThat(
            List.of(
                category("check", "bom", bom),
                category("check", "bom", "docs/examples/panel-bom.csv"),
                category("check", "reflow", log, "--part", "WS2812B"),
                category("check", "reflow", log, "--part", "UNNAMED-4020"),
                category("compare", "WS2812B", "UNNAMED-4020"),
                category("compare", "WS2812B", "SK6812MINI-E")))
        .doesNotHaveDuplicates()
        .allMatch(id -> id.endsWith("/"))
        .contains(
            "partproof/bom/docs/examples/panel-bom.csv/", category("check", "bom", bom, "--json"));
  }

  @Test
  void aFailureShowsItsEffect() throws IOException {
    Path log =
        Files.writeString(
            folder.resolve("hot.csv"),
            "Time (s),TC1\n0,25\n9,150\n18,200\n27,240\n36,275\n45,240\n54,200");
    Path junit = folder.resolve("r.xml");
    Path sarif = folder.resolve("r.sarif");

    run("check", "reflow", log, "--part", "UNNAMED-4020", "--junit", junit, "--sarif", sarif);

    assertThat(junit).content().contains("FAIL (breaks)");
    assertThat(sarif).content().contains("FAIL (breaks)", "\"effect\" : \"breaks\"");
  }

  private String category(Object... command) throws IOException {
    Path sarif = folder.resolve("category.sarif");
    Files.deleteIfExists(sarif);
    run(Stream.concat(Stream.of(command), Stream.of("--sarif", sarif)).toArray());
    return new ObjectMapper().readTree(sarif.toFile()).at("/runs/0/automationDetails/id").asText();
  }
}
