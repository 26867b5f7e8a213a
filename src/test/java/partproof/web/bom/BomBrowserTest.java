package partproof.web.bom;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import partproof.input.InputFile;
import partproof.input.table.TableFile;
import partproof.web.BrowserTest;
import partproof.web.Site;

class BomBrowserTest extends BrowserTest {
  @Test
  void savesADesignAndApprovesASubstitute() throws IOException {
    open("/designs");
    link("Check a BOM").click();
    choose(
        new Site.Upload("panel-bom.csv", Files.readString(Path.of("docs/examples/panel-bom.csv"))));
    page.getByLabel("Save as design").fill("Lamp <b>");
    button("Check").click();
    assertThat(page.locator("svg.limits").first()).containsText("24 h");
    screenshots("bom-report");
    Path workbook = page.waitForDownload(() -> link("Workbook").click()).path();
    Assertions.assertThat(TableFile.read(InputFile.read(workbook)).get(0).rows()).hasSize(7);
    link("Open the design").click();
    assertThat(page.locator("h1")).containsText("Lamp <b>");

    open("/designs/approve?original=KTR-2121RGBC-2812-GA4&substitute=CT-3227URGBC%2FHW-P8");
    page.locator("#design").fill("Lump");
    page.locator("#name").fill("QA");
    page.locator("#reason").fill("Second source");
    button("Approve").click();
    assertThat(page.locator(".notice.error")).containsText("no design 'Lump'");
    page.locator("#design").fill("Lamp <b>");
    button("Approve").click();
    assertThat(page.locator("#approvals")).containsText("QA: Second source");
    assertThat(page.locator("svg.limits").first()).containsText("CT-3227URGBC/HW-P8");
    screenshots("design");

    page.getByText("Withdraw it").click();
    page.getByLabel("Withdrawn by").fill("QA");
    page.getByLabel("Reason").fill("Too damp");
    button("Withdraw").click();
    assertThat(page.locator("#approvals")).containsText("QA: Too damp");
    button("Check the BOM").click();
    assertThat(page.locator(".facts")).not().containsText("CT-3227");
  }

  @Test
  void asksForAColumnAndThenForTheVariant() {
    open("/check/bom");
    choose(
        new Site.Upload("b.csv", "Ref,MPN,DNP/Fit,Basic,Pro\nD1,SK9822,no,x,x\nD2,WS2815,no,,x"));
    button("Check").click();
    page.getByLabel("DNP/Fit").selectOption("DNP/Fit=dnp");
    button("Check").click();
    assertThat(page.locator(".notice.error")).containsText("Basic, Pro");
    screenshots("bom-variant");
    page.locator("#variant").fill("Basic");
    button("Check").click();
    assertThat(page.locator(".facts")).containsText("SK9822");
    assertThat(page.locator(".facts")).not().containsText("WS2815");
  }

  @Test
  void theApiDoesTheSame() {
    Site.Upload bom = new Site.Upload("b.csv", "Ref,MPN\nD1,UNNAMED-4020");
    Site.Answer checked = SITE.post("/api/v1/checks/bom", Map.of("file", bom, "design", "Sign"));
    Assertions.assertThat(checked.status()).isEqualTo(201);
    JsonNode approval =
        SITE.post(
                "/api/v1/approvals",
                Map.of(
                    "design",
                    "sign",
                    "original",
                    "UNNAMED-4020",
                    "substitute",
                    "CT-4020URGBC/H-PT",
                    "name",
                    "QA",
                    "reason",
                    "Stock"))
            .json();
    long id = SITE.app().designs().named(approval.path("design").asText()).id();
    Assertions.assertThat(SITE.get("/api/v1/designs/" + id).json().at("/approvals/0/id"))
        .isEqualTo(approval.get("id"));
    Assertions.assertThat(
            SITE.post("/api/v1/checks/bom", Map.of("design", "Sign")).json().path("parts"))
        .hasSize(2);
    String withdrawal = "/api/v1/approvals/" + approval.path("id") + "/withdrawal";
    Map<String, Object> signed = Map.of("name", "QA", "reason", "Gone");
    Assertions.assertThat(SITE.post(withdrawal, signed).json().at("/withdrawn/reason").asText())
        .isEqualTo("Gone");
    Assertions.assertThat(SITE.post(withdrawal, signed).body()).contains("already withdrawn");
  }
}
