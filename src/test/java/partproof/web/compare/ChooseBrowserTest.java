package partproof.web.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import partproof.web.BrowserTest;
import partproof.web.Site;

class ChooseBrowserTest extends BrowserTest {
  @Test
  void aSearchLeadsToAChoiceOnceItHasAQuantity() {
    open("/parts?q=UNNAMED-4020");
    link("Choose one").click();
    page.fill("#quantity", "some");
    button("Choose").click();
    assertThat(page.locator("#quantity-error").innerText()).contains("some");

    page.fill("#quantity", "100");
    page.fill("#for", "esphome");
    button("Choose").click();
    assertThat(page.locator("#decision").innerText()).contains("Choose UNNAMED-4020", "no offer");
    assertThat(page.locator("#settings").innerText()).contains("light:");
    assertThat(page.waitForDownload(() -> link("PDF").click()).suggestedFilename())
        .isEqualTo("choice.pdf");
  }

  @Test
  void aPartOfADesignIsReplaced() throws IOException {
    SITE.post(
        "/api/v1/checks/board",
        Map.of(
            "file",
            example("lamp.kicad_pcb"),
            "bom",
            example("lamp-bom.csv"),
            "controller",
            example("lamp-wled.json"),
            "design",
            "Lamp"));
    open("/choose?design=Lamp&part=D1");
    page.fill("#quantity", "1000");
    button("Choose").click();
    assertThat(page.locator("#decision").innerText()).contains("D1-D8", "lamp-wled.json");
    screenshots("choose");

    assertThat(
            SITE.get("/api/v1/choice?design=Lamp&part=U3&quantity=10")
                .json()
                .at("/in_use/part")
                .asText())
        .startsWith("AP2112");
  }

  private static Site.Upload example(String name) throws IOException {
    return new Site.Upload(name, Files.readString(Path.of("docs/examples", name)));
  }
}
