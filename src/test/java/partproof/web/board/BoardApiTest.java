package partproof.web.board;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import partproof.benchmark.BoardBenchmark;
import partproof.web.Site;

class BoardApiTest {
  @RegisterExtension static final Site SITE = new Site();
  private static final String CHECK = "/api/v1/checks/board";

  @Test
  void triesAnotherPartOnAnEarlierReportsFiles() throws IOException {
    Site.Answer first = SITE.post(CHECK, Map.of("file", example("lamp.kicad_pcb")));
    assertThat(first.status()).isEqualTo(201);
    assertThat(SITE.get(first.header("Location")).json().at("/read/leds").asInt()).isEqualTo(8);
    JsonNode other =
        SITE.post(
                CHECK,
                Map.of(
                    "report",
                    first.json().path("id"),
                    "part",
                    "D1=UNNAMED-4020; D2=CT-4020URGBC/H-PT"))
            .json();
    assertThat(other.path("verdict").asText()).isEqualTo("fail");
    assertThat(other.path("parts").toString())
        .contains("UNNAMED-4020", "CT-4020URGBC/H-PT", "WS2812B");
  }

  @Test
  void checksADesignAgain() throws IOException {
    JsonNode first =
        SITE.post(
                CHECK,
                Map.of(
                    "file",
                    example("lamp.kicad_pcb"),
                    "bom",
                    example("lamp-bom.csv"),
                    "controller",
                    example("lamp-wled.json"),
                    "design",
                    "Lamp"))
            .json();
    JsonNode design = SITE.get("/api/v1/designs").json().at("/items/0");
    assertThat(design.at("/controller/file").asText()).isEqualTo("lamp-wled.json");
    JsonNode again = SITE.post("/api/v1/designs/" + design.path("id") + "/check", Map.of()).json();
    assertThat(again.path("id")).isNotEqualTo(first.path("id"));
    assertThat(again.path("findings")).isEqualTo(first.path("findings"));
    assertThat(SITE.get("/reports/" + again.path("id")).body())
        .contains("8 LEDs in 1 chain", "bom.quantity", "ESP32 I2S");
  }

  @Test
  void namesWhatIsWrong() throws IOException {
    Site.Upload board = example("lamp.kicad_pcb");
    Site.Answer cut =
        SITE.post(
            CHECK, Map.of("file", new Site.Upload("cut", board.content().substring(0, 9000))));
    assertThat(cut.status()).isEqualTo(400);
    assertThat(cut.body()).contains("line");
    assertThat(SITE.post(CHECK, Map.of("rail", "VLED=5")).body()).contains("give a board file");
    assertThat(
            SITE.post(CHECK, Map.of("file", board, "part", "docs/examples/lamp-bom.csv")).status())
        .isEqualTo(404);
  }

  @Test
  void aLargeBoardMakesALightPage(@TempDir Path folder) throws IOException {
    Site.Upload wall =
        new Site.Upload("wall.kicad_pcb", Files.readString(BoardBenchmark.generate(folder, 1000)));
    String page =
        SITE.get("/reports/" + SITE.post(CHECK, Map.of("file", wall)).json().path("id")).body();
    assertThat(page).contains("D1000");
    assertThat(page.chars().filter(c -> c == '<').count()).isLessThan(2000);
  }

  static Site.Upload example(String name) throws IOException {
    return new Site.Upload(name, Files.readString(Path.of("docs/examples", name)));
  }
}
