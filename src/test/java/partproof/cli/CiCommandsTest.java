package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import partproof.input.InputFile;
import partproof.input.TableFile;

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
}
