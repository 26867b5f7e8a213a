package partproof.render.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Download;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import partproof.web.BrowserTest;
import partproof.web.Site;

class PdfBrowserTest extends BrowserTest {
  @Test
  void aReportsButtonGivesItsPdfWithItsWaivers() throws IOException {
    Site.Upload bom = new Site.Upload("b.csv", "Ref,Qty,MPN\nD1-D3,2,CT-4020URGBC/H-PT");
    JsonNode report = SITE.post("/api/v1/checks/bom", Map.of("file", bom)).json();
    String address = "/reports/" + report.path("id");
    String position = "" + report.path("findings").findValuesAsText("verdict").indexOf("fail");
    SITE.post(
        "/api/v1" + address + "/waivers",
        Map.of("finding", position, "name", "QA", "reason", "库存"));
    open(address);

    assertThat(downloaded("report-" + report.path("id") + ".pdf"))
        .contains("BOM check", "Waived by QA: 库存", "standing", "Floor life")
        .doesNotContain("waiver file");
    assertThat(SITE.get("/api/v1/reports/999/pdf").status()).isEqualTo(404);
  }

  @Test
  void soDoesAComparisons() throws IOException {
    open("/compare?part=CT-4020URGBC%2FH-PT&part=UNNAMED-4020");
    assertThat(downloaded("comparison.pdf")).contains("Comparison", "UNNAMED-4020@", "Values");
  }

  private String downloaded(String name) throws IOException {
    Download file = page.waitForDownload(() -> link("PDF").click());
    assertThat(file.suggestedFilename()).isEqualTo(name);
    return PdfText.of(Files.readAllBytes(file.path()));
  }
}
