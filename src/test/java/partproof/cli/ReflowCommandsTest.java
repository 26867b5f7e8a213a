package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.input.BadInputException;
import partproof.reflow.Paste;

class ReflowCommandsTest {
  private static final String LOG = "docs/examples/oven-run.csv";
  private static final String BOM = "docs/examples/panel-bom.csv";
  private static final String KTR = "KTR-2121RGBC-2812-GA4";
  @TempDir Path folder;

  @Test
  void checksAndExportsWithoutADatabase() throws IOException {
    Path export = folder.resolve("run.csv");
    assertThat(run("check", "reflow", LOG, "--part", KTR, "--export", export).status())
        .isEqualTo(1);
    assertThat(Files.readString(export)).contains("reflow.peak");
    assertThat(folder.resolve("data")).doesNotExist();
  }

  @Test
  void aBomsPartsWithoutASheetAreUnknown() throws IOException {
    Path bom =
        Files.writeString(
            folder.resolve("bom.csv"),
            "Designator,Value,DNP\nD1,UNNAMED-4020,\nU1,XQ9137,\nC1,100nF,\nU2,ZZ5550,DNP\n");
    for (Run run :
        List.of(run("check", "reflow", LOG, "--bom", bom), run("reflow", "window", "--bom", bom))) {
      assertThat(findings(run, "reflow.part", "unknown"))
          .contains("XQ9137", "C1")
          .doesNotContain("ZZ5550");
    }
  }

  @Test
  void aPartsFindingsNameItsDesignators() throws IOException {
    Path bom =
        Files.writeString(
            folder.resolve("bom.csv"), "Designator,Value\nD1 D2," + KTR + "\nD3,UNNAMED-4020\n");
    assertThat(run("check", "reflow", LOG, "--bom", bom).json().path("findings"))
        .filteredOn(finding -> finding.path("subject").asText().equals(KTR))
        .extracting(finding -> finding.path("refs").toString())
        .containsOnly("[\"D1\",\"D2\"]");
  }

  @Test
  void filesARunUnderItsOvenAndDesign() throws IOException {
    run("check", "bom", BOM, "--design", "Lamp");
    assertThat(
            findings(
                run("check", "reflow", LOG, "--design", "lamp", "--oven", "A"),
                "reflow.peak",
                "fail"))
        .contains(KTR);
    assertThat(run("reflow", "runs", "--design", "LAMP").json().at("/items/0/oven").asText())
        .isEqualTo("A");
    assertThat(run("reflow", "runs", "--oven", "B").json().path("items")).isEmpty();
    assertThat(run("check", "reflow", LOG, "--design", "lamp", "--bom", BOM).status()).isEqualTo(2);
  }

  @Test
  void changesOnlyTheLimitsThatAreGiven() throws IOException {
    run(
        "pastes",
        "set",
        "Sn63",
        "--alloy",
        "tin-lead",
        "--liquidus",
        "183",
        "--peak",
        "205-225",
        "--ramp-up",
        "2,5",
        "--time-to-peak",
        "300");
    JsonNode paste =
        run("pastes", "set", "sn63", "--peak", "208 °C..225 °C", "--time-to-peak", "")
            .json()
            .at("/items/0");
    assertThat(paste.toString())
        .isEqualTo(
            "{\"name\":\"Sn63\",\"alloy\":\"tin-lead\",\"liquidus\":183,\"peak\":{\"min\":208,\"max\":225},\"ramp_up\":{\"max\":2.5}}");
    assertThat(
            run("reflow", "window", "--paste", "Sn63", "--part", KTR)
                .json()
                .at("/read/window/0/max")
                .asInt())
        .isEqualTo(215);
    assertThat(run("reflow", "window", "--paste", "Sn63", "--alloy", "lead-free").status())
        .isEqualTo(2);
    assertThat(run("pastes", "remove", "Sn63").json().path("items")).isEmpty();
  }

  @Test
  void timesAboveDifferentTemperaturesDoNotClash() throws IOException {
    run(
        "pastes",
        "set",
        "SnBi",
        "--liquidus",
        "138",
        "--peak",
        "165..200",
        "--time-above-liquidus",
        "30..50");
    Run window = run("reflow", "window", "--paste", "SnBi", "--part", KTR);
    assertThat(findings(window, "reflow.window", "fail")).isEmpty();
    assertThat(findings(window, "reflow.window", "unknown")).contains("SnBi");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "245", "250..235", "..250", "200..250", "455..482", "hot..", "1..2..3"})
  void refusesAPastesPeakOf(String peak) {
    assertThatThrownBy(() -> Paste.parse("P", Map.of("liquidus", "217", "peak", peak)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("peak");
  }

  private static String findings(Run run, String rule, String verdict) throws IOException {
    return run.json()
        .path("findings")
        .valueStream()
        .filter(
            f -> f.path("rule").asText().equals(rule) && f.path("verdict").asText().equals(verdict))
        .map(JsonNode::toString)
        .collect(Collectors.joining());
  }

  @Test
  void aRunAndItsBomSayWhatTheyCovered() throws IOException {
    Path bom =
        Files.writeString(
            folder.resolve("lamp.csv"), "Ref,MPN\nD1-D3,WS2812B\nU1,EX-404\nC1 C2,100nF\nR1,DNP");
    String log = "docs/examples/oven-run.csv";

    assertThat(run("check", "bom", bom).json().at("/read/coverage"))
        .hasToString("{\"judged\":3,\"left_out\":[\"U1\",\"C1\",\"C2\"]}");
    assertThat(
            Run.of(
                    "check",
                    "reflow",
                    log,
                    "--bom",
                    bom,
                    "--part",
                    "WS2812B",
                    "--part",
                    "UNNAMED-4020",
                    "--data",
                    folder)
                .out())
        .contains("Judged 4 parts. Left out 3: C1, C2, U1.");
  }

  private Run run(Object... args) {
    return Run.of(
        Stream.concat(Stream.of(args), Stream.of("--json", "--data", folder.resolve("data")))
            .toArray());
  }
}
