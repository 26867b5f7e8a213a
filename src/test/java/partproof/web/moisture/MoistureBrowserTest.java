package partproof.web.moisture;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import partproof.web.BrowserTest;

class MoistureBrowserTest extends BrowserTest {
  @Test
  void drawsEachReelTheWorstFirst() {
    open("/check/msl");
    screenshots("msl-form");
    button("Try a made-up log").click();
    assertThat(page.locator("svg.reel-timeline")).hasCount(2);
    assertThat(page.locator("svg.reel-timeline").first().locator(".over")).hasCount(1);
    screenshots("msl-report");
  }

  @Test
  void aMappingOutlastsTheNextQuestion() {
    String log =
        """
        reel,part,time,event,Shift,Operator
        R1,UNNAMED-4020,05/06/2025 08:00,opened,+08:00,Ann
        ,,06/06/2025 06:00,reflowed,+00:00,Bo
        """;
    open("/check/msl");
    page.locator("#file")
        .setInputFiles(
            new FilePayload("log.csv", "text/csv", log.getBytes(StandardCharsets.UTF_8)));
    button("Check").click();
    assertThat(page.locator(".notice.error")).containsText("Shift");
    screenshots("msl-columns");
    page.getByLabel("Shift").selectOption("Shift=time zone");
    button("Check").click();
    page.locator("#date-order").selectOption("dmy");
    button("Check").click();
    assertThat(page.locator(".pictures")).containsText("floor 30 h");
    assertThat(page.locator("main")).containsText("Operator");
  }

  @Test
  void asksForTheDateOrderWithoutAnotherUpload() {
    String log =
        "reel,part,time,event\n<R1>,UNNAMED-4020,05/06/2025 08:00,opened\n,,06/06/2025 06:00,reflowed\n";
    open("/check/msl");
    page.locator("#file")
        .setInputFiles(
            new FilePayload("log.csv", "text/csv", log.getBytes(StandardCharsets.UTF_8)));
    button("Check").click();
    assertThat(page.locator(".notice.error")).containsText("line 2");
    page.locator("#date-order").selectOption("dmy");
    button("Check").click();
    assertThat(page.locator(".pictures")).containsText("Reel <R1>");
    assertThat(page.locator(".pictures")).containsText("floor 22 h");
    link("Check again").click();
    assertThat(page.locator("#date-order")).hasValue("dmy");
  }
}
