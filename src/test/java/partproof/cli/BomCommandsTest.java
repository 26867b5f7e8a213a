package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import partproof.input.InputFile;
import partproof.input.table.TableFile;

class BomCommandsTest {
  private static final String EXAMPLE = "docs/examples/panel-bom.csv";
  @TempDir Path folder;

  @Test
  void checksTheExampleAndOffersItsShortenedNumber() throws IOException {
    Path export = folder.resolve("check.xlsx");
    Run run = run("check", "bom", EXAMPLE, "--export", export);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().at("/read/placements").asInt()).isEqualTo(55);
    assertThat(run.json().at("/read/items/2/match").asText()).isEqualTo("doubtful");
    assertThat(run.json().at("/read/items/2/offered/0").asText()).isEqualTo("CT-4020URGBC/H-PT");
    assertThat(TableFile.read(InputFile.read(export)).get(0).rows().get(1).cell(2).number())
        .isEqualTo(24);
    assertThat(run("check", "bom", EXAMPLE, "--export", export).err()).contains("already exists");
  }

  @Test
  void aSubstituteCountsForItsDesignUntilItIsWithdrawn() throws IOException {
    run("check", "bom", EXAMPLE, "--design", "Lamp");
    run("check", "bom", EXAMPLE, "--design", "Other");
    assertThat(approve("UNNAMED-4020", "Stock").err()).contains("no fitted line");
    assertThat(approve("KTR-2121RGBC-2812-GA4", " ").err()).contains("a name and a reason");
    assertThat(approve("KTR-2121RGBC-2812-GA4", "Stock").status()).isZero();
    assertThat(approve("KTR-2121RGBC-2812-GA4", "Stock").err()).contains("already approved");
    assertThat(floorLife("lamp")).isEqualTo(4);
    assertThat(floorLife("Other")).isEqualTo(24);
    Run withdrawn = run("designs", "withdraw", 1, "--name", "QA", "--reason", "Too damp");
    assertThat(withdrawn.json().at("/approvals/0/withdrawn/reason").asText()).isEqualTo("Too damp");
    assertThat(floorLife("Lamp")).isEqualTo(24);
  }

  @Test
  void aDesignKeepsItsVariantAndMappingForEveryCheckAndItsNextBom() throws IOException {
    String text = "Ref,Thing,Basic,Pro,Price,Note\nD1,SK9822,x,x,1\nD2,WS2815,,x,1\n";
    Path bom = Files.writeString(folder.resolve("bom.csv"), text);
    assertThat(run("check", "bom", bom, "--design", "Lamp").err()).contains("Basic, Pro");
    run("check", "bom", bom, "--design", "Lamp", "--variant", "basic", "--map", "Thing=mpn");
    assertThat(run("check", "bom", "--design", "Lamp").json().path("parts")).hasSize(1);
    Run window = run("reflow", "window", "--design", "Lamp", "--variant", "Pro");
    assertThat(window.json().path("parts")).hasSize(2);
    assertThat(window.json().at("/read/unread_bom_columns/0").asText()).isEqualTo("Price");
    Run board = run("check", "board", "docs/examples/lamp.kicad_pcb", "--design", "Lamp");
    assertThat(board.json().at("/read/variant").asText()).isEqualTo("Basic");
    Run reflow =
        run(
            "check",
            "reflow",
            "docs/examples/oven-run.csv",
            "--bom",
            bom,
            "--variant",
            "Pro",
            "--map",
            "Thing=mpn",
            "--map",
            "Price=ignore");
    assertThat(reflow.json().at("/read/coverage/judged").asInt()).isEqualTo(2);

    Files.writeString(bom, text + "D3,WS2813,x,x,1\n");
    assertThat(run("check", "bom", bom, "--design", "Lamp").json().path("parts")).hasSize(2);
    assertThat(run("check", "bom", EXAMPLE, "--design", "Lamp").json().at("/read/lines").asInt())
        .isEqualTo(6);
  }

  private Run approve(String original, String reason) {
    return run(
        "designs",
        "approve",
        original,
        "CT-3227URGBC/HW-P8",
        "--design",
        "Lamp",
        "--name",
        "QA",
        "--reason",
        reason);
  }

  private int floorLife(String design) throws IOException {
    return run("check", "bom", "--design", design).json().at("/findings/0/found").asInt();
  }

  private Run run(Object... args) {
    return Run.of(
        Stream.concat(Stream.of(args), Stream.of("--json", "--data", folder.resolve("data")))
            .toArray());
  }
}
