package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChooseCommandTest {
  @TempDir static Path folder;

  @BeforeAll
  static void saveADesignAndPrices() throws IOException {
    run(
        "check",
        "board",
        "docs/examples/lamp.kicad_pcb",
        "--bom",
        "docs/examples/lamp-bom.csv",
        "--controller",
        "docs/examples/lamp-wled.json",
        "--design",
        "Lamp");
    run(
        "import-offers",
        Files.writeString(
            folder.resolve("offers.csv"),
            """
        Part,Supplier,Qty,Price,Currency
        WS2812B,Acme,1,0.05,USD
        SK6812,Shen,1,0.28,CNY
        UNNAMED-4020,Shen,1,0.3,CNY
        CT-4020URGBC/H-PT,Acme,1,0.06,USD
        """));
    run("rates", "CNY", "USD", "0.14", "--date", "2026-03-31");
  }

  @Test
  void aSearchIsWonByTheCheapestInOneCurrency() throws IOException {
    JsonNode choice = choose("category=pixel", "--currency=USD", "--for=wled");
    assertThat(choice.path("recommended").asText()).startsWith("SK6812@");
    assertThat(choice.at("/candidates/0/total/amount").asDouble()).isEqualTo(39.2);
    assertThat(choice.at("/candidates/0/settings/text").asText()).contains("\"order\": 0");
  }

  @Test
  void nothingIsRecommendedOnNothing() throws IOException {
    assertThat(choose("regulators").has("recommended")).isFalse();
    assertThat(run("choose", "regulators", "--quantity=5").status()).isEqualTo(3);
    assertThat(run("choose", "no-such-part", "--quantity=5").status()).isEqualTo(1);
  }

  @Test
  void aDesignsChecksJudgeEachSubstituteAndNothingIsStored() throws IOException {
    String designs = run("designs", "--json").out();
    JsonNode choice = choose("--design=Lamp", "--part=d1");

    assertThat(choice.path("recommended").asText()).startsWith("SK6812@");
    assertThat(rules(choice, "SK6812RGBW", "firmware")).contains("protocol.bits_per_pixel");
    assertThat(rules(choice, "SK6812RGBW", "oven")).contains("bom.reflow_window");
    assertThat(rules(choice, "WS2812B", "firmware")).isEmpty();
    assertThat(rules(choice, "UNNAMED-4020", "board")).isNotEmpty();
    for (JsonNode candidate : choice.path("candidates")) {
      if (candidate.path("fits").asBoolean()) {
        assertThat(candidate.findValuesAsText("area"))
            .doesNotContain("unknown", "board", "shortfall");
      }
    }
    assertThat(run("designs", "--json").out()).isEqualTo(designs);
  }

  @Test
  void whatCannotBeChosenFromIsRefused() {
    assertThat(run("choose", "--quantity=5").status()).isEqualTo(2);
    assertThat(run("choose", "pixels", "--quantity=1.5").status()).isEqualTo(2);
    assertThat(run("choose", "pixels", "--quantity=5", "--for=none").status()).isEqualTo(2);
    assertThat(run("choose", "--design=Lamp", "--part=SK6812", "--quantity=5").err())
        .contains("XL-5050RGBC-WS2812B");
  }

  @Test
  void aComparisonsFirstPageDecidesInOneCurrency() throws IOException {
    Path file = folder.resolve("comparison.pdf");
    run(
        "compare",
        "CT-4020URGBC/H-PT",
        "UNNAMED-4020",
        "--quantity=1000",
        "--currency=USD",
        "--export",
        file);
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      PDFTextStripper first = new PDFTextStripper();
      first.setEndPage(1);
      assertThat(first.getText(pdf))
          .containsIgnoringCase("no substitute surely fits")
          .contains("42.00 USD", "60.00 USD")
          .doesNotContain("FAIL");
    }
  }

  private static List<String> rules(JsonNode choice, String part, String area) {
    JsonNode candidate =
        choice
            .path("candidates")
            .valueStream()
            .filter(each -> each.path("part").asText().startsWith(part + "@"))
            .findFirst()
            .orElseThrow();
    return candidate
        .path("points")
        .valueStream()
        .filter(point -> point.path("area").asText().equals(area))
        .map(point -> point.path("rule").asText())
        .toList();
  }

  private static JsonNode choose(Object... args) throws IOException {
    return run(Stream.concat(Stream.of("choose", "--quantity=1000", "--json"), Stream.of(args))
            .toArray())
        .json();
  }

  private static Run run(Object... args) {
    return Run.of(
        Stream.concat(Stream.of(args), Stream.of("--data", folder.resolve("data"))).toArray());
  }
}
