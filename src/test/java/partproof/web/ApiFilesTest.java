package partproof.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The files that the API gives out. */
class ApiFilesTest {
  @RegisterExtension static final Site SITE = new Site();

  @Test
  void givesAPartsOriginalAndRecordAndAComparison() {
    Site.Upload sheet = Uploads.sheet("EX-5050");
    SITE.post("/api/v1/datasheets", Map.of("file", sheet));
    assertThat(SITE.get("/api/v1/originals/EX-5050").body()).isEqualTo(sheet.content());
    assertThat(SITE.get("/api/v1/records/EX-5050").body()).contains("EX-5050", "t0h");
    assertThat(SITE.get("/api/v1/comparison?part=EX-5050&part=WS2815&format=csv").body())
        .contains("EX-5050", "WS2815")
        .doesNotStartWith("{");
    ApiTest.assertProblem(SITE.get("/api/v1/originals/WS2815"), 404, "not_found");
    ApiTest.assertProblem(SITE.get("/api/v1/pages/EX-5050"), 400, "bad_input");
  }

  @Test
  void decodesACaptureAndGivesItsReportInEveryForm() throws IOException {
    Site.Upload capture = capture();
    Site.Answer filed =
        SITE.post("/api/v1/checks/capture", Map.of("file", capture, "part", "WS2815"));
    assertThat(filed.status()).as(filed.body()).isEqualTo(201);
    assertThat(filed.json().path("findings").findValuesAsText("verdict")).contains("pass");
    String report = filed.header("Location");
    assertThat(SITE.get(report + "/frames?frame=1").json().path("frame"))
        .isEqualTo(filed.json().at("/read/frame"));
    ApiTest.assertProblem(SITE.get(report + "/frames?frame=999"), 400, "bad_input");

    JsonNode listed = SITE.get("/api/v1/reports").json().at("/items/0");
    assertThat(listed.path("kind").asText()).isEqualTo("capture");
    assertThat(listed.has("findings")).isFalse();
    assertThat(SITE.get(report + "/inputs/" + listed.at("/inputs/0/sha256").asText()).body())
        .isEqualTo(capture.content());
    assertThat(SITE.get(report + "/export?format=csv").body()).contains("pass,timing.t0h,DIN,320");
    try (InputStream in = URI.create(SITE.url(report + "/pdf")).toURL().openStream();
        PDDocument pdf = Loader.loadPDF(in.readAllBytes())) {
      assertThat(new PDFTextStripper().getText(pdf)).contains("strip.vcd", "WS2815");
    }
    ApiTest.assertProblem(
        SITE.post("/api/v1/checks/capture", Map.of("file", capture, "channel", "none")),
        400,
        "bad_input");
  }

  private static Site.Upload capture() throws IOException {
    try (InputStream in =
        Site.class.getResourceAsStream("/partproof/benchmark/seeds/capture/strip.vcd")) {
      return new Site.Upload("strip.vcd", new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }
}
