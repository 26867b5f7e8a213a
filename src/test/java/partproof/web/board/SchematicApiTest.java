package partproof.web.board;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import partproof.web.Site;

class SchematicApiTest {
  @RegisterExtension static final Site SITE = new Site();

  private static final Site.Upload ROOT =
      new Site.Upload(
          "lamp.kicad_sch",
          "(kicad_sch (sheet (uuid a) (property Sheetname A) (property Sheetfile sub/led.kicad_sch)))");
  private static final Site.Upload LED =
      new Site.Upload(
          "led.kicad_sch",
          """
          (kicad_sch (lib_symbols (symbol R (symbol R_1_1 (pin passive line (at 0 0) (number 1)))))
            (symbol (lib_id R) (at 0 0) (property Reference R1) (property Value 1k)))
          """);

  @Test
  void takesTheSheetsTogetherAndKeepsThemWithTheReport() throws IOException {
    for (String check : List.of("board", "project")) {
      JsonNode first =
          SITE.post("/api/v1/checks/" + check, Map.of("file", List.of(LED, ROOT))).json();
      assertThat(first.at("/read/components").asInt()).as(first.toString()).isEqualTo(1);
      JsonNode again = SITE.post("/api/v1/checks/board", Map.of("report", first.path("id"))).json();
      assertThat(again.at("/read/format").asText()).isEqualTo("KiCad schematic");
    }
  }

  @Test
  void namesTheSheetThatWasNotSent() throws IOException {
    Site.Answer alone = SITE.post("/api/v1/checks/board", Map.of("file", ROOT));
    assertThat(alone.status()).isEqualTo(400);
    assertThat(alone.body()).contains("sub/led.kicad_sch");
  }
}
