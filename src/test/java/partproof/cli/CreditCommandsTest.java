package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.app.Partproof;
import partproof.input.InputFile;
import partproof.input.table.TableFile;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.render.pdf.PdfText;
import partproof.review.Decision;

/** Ana has typed over every limit of three parts, so no check may quote their sheets. */
class CreditCommandsTest {
  private static final String KTR = "KTR-2121RGBC-2812-GA4";
  private static final String CT = "CT-4020URGBC/H-PT";
  private static final String XL = "XL-5050RGBC-WS2812B";
  private static final String LIMITS =
      "(?:timing|protocol|electrical|rating|reflow|msl|storage|bake|bake_bulk|design|pin|package|optical)\\..*";

  /** A sentence that puts a figure or a demand in the sheet's mouth. */
  private static final String QUOTES_THE_SHEET =
      "(?is).*(?:sheet's(?! drawing| text asks for none)|\\b(?:its|both) sheets?|by the (?:data)?sheet"
          + "|sheet (?:allows|asks|advises|demands|has|names|says|wants|gives(?! no))).*";

  @TempDir static Path folder;

  @BeforeAll
  static void typeOverEveryLimit() throws IOException {
    try (Partproof app = Partproof.in(folder.resolve("data"))) {
      app.openForServing();
      for (String mpn : List.of(KTR, CT, XL)) {
        Part part = app.parts().find(mpn).chosen();
        for (Parameter parameter : part.sheet().parameters()) {
          if (parameter.key().matches(LIMITS)) {
            String value =
                Map.of("reflow.peak", "230 C").getOrDefault(parameter.key(), parameter.describe());
            Decision typed =
                new Decision(
                    Decision.Action.CORRECT,
                    parameter.key(),
                    value,
                    parameter.reading().conditions(),
                    "",
                    true);
            app.reviews().decide(part, typed, app.reviews().of(part).version(), "ana");
          }
        }
      }
    }
    Files.writeString(folder.resolve("bom.csv"), "Ref,MPN\nD1," + KTR + "\nD2," + CT);
    Files.writeString(
        folder.resolve("reels.csv"),
        Files.readString(Path.of("docs/examples/reel-log.csv"))
            .replaceAll("(?m)^(R\\d),[^,]+", "$1," + CT));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check reflow docs/examples/oven-run.csv --bom ~bom.csv --passes 2",
        "check bom ~bom.csv",
        "check board docs/examples/lamp.kicad_pcb",
        "check board docs/examples/lamp.kicad_pcb --part " + XL + "=" + CT,
        "check controller docs/examples/wled-cfg.json --supply 5 --logic 3.3 --part " + KTR,
        "check controller docs/examples/wled-cfg.json --supply 5 --logic 3.3 --part " + XL,
        "check msl ~reels.csv --at 2025-07-01T08:00",
        "bench decode docs/examples/strip.sr --part " + KTR,
        "bench run --rig simulated --pixels 8 --part " + KTR,
        "compare " + KTR + " " + CT,
        "compare " + KTR + " " + XL,
        "compare " + CT + " " + CT
      })
  void noCheckCreditsATypedValueToTheSheet(String command) throws IOException {
    JsonNode findings = run(command + " --json").json().path("findings");

    assertThat(
            findings.findValues("evidence").stream()
                .map(evidence -> evidence.path("origin").asText()))
        .contains("typed")
        .doesNotContain("");
    assertThat(findings.findValuesAsText("message"))
        .noneMatch(message -> message.matches(QUOTES_THE_SHEET));
  }

  @Test
  void everyOutputSaysWhoTypedItAndWhatTheSheetSaid() throws IOException {
    String check = "check reflow docs/examples/oven-run.csv --part " + KTR;
    String terminal = run(check + " --junit ~r.xml --sarif ~r.sarif --export ~r.csv").out();
    run(check + " --export ~r.xlsx");
    run(check + " --export ~r.pdf");

    assertThat(
            Stream.of(
                    terminal,
                    run(check + " --json").out(),
                    Files.readString(folder.resolve("r.xml")),
                    Files.readString(folder.resolve("r.sarif")),
                    Files.readString(folder.resolve("r.csv")),
                    TableFile.read(InputFile.read(folder.resolve("r.xlsx"))).toString(),
                    PdfText.of(Files.readAllBytes(folder.resolve("r.pdf"))))
                .map(text -> text.replaceAll("\\s+", " ")))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains("the typed ≤ 230 °C", "by ana on 20", "the vendor's ≤ 240 °C (line ")
                    .doesNotContain("datasheet's", "Sheet: ", "Sheet, "));
  }

  @Test
  void aRowOfATableIsNoSheet() throws IOException {
    Files.writeString(folder.resolve("parts.csv"), "mpn,reflow.peak max\nEX-77,230 C");
    run("import-parts ~parts.csv");

    assertThat(run("check reflow docs/examples/oven-run.csv --part EX-77").out())
        .contains("the table's ≤ 230 °C", "Table of parts, ")
        .doesNotContain("datasheet's", "Sheet, ");
  }

  /** A tilde stands for the test's folder. */
  private static Run run(String command) {
    Run run =
        Run.of(
            Stream.of((command + " --data ~data").split(" ", -1))
                .map(word -> word.startsWith("~") ? folder.resolve(word.substring(1)) : word)
                .toArray());
    assertThat(run.status()).as(run.err()).isNotEqualTo(2);
    return run;
  }
}
