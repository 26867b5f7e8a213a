package partproof.web.reflow;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import partproof.web.BrowserTest;

class ReflowBrowserTest extends BrowserTest {
  @Test
  void plotsARunWithHoverAndZoom() {
    open("/check/reflow");
    screenshots("reflow-form");
    button("Try a made-up run").click();
    assertThat(page.locator(".profile-marks")).containsText("fail: Peak temperature at Edge");
    assertThat(page.locator("svg.profile").first()).isHidden();
    page.locator(".plot .grid").scrollIntoViewIfNeeded();
    BoundingBox plot = page.locator(".plot .grid").boundingBox();
    page.mouse().move(plot.x + plot.width / 2, plot.y + 50);
    assertThat(page.locator(".profile-live output"))
        .containsText(Pattern.compile("\\d s · .*Edge.* 19\\d\\.\\d °C"));
    assertThat(button("Whole run")).isDisabled();
    page.mouse().down();
    page.mouse().move(plot.x + plot.width * 0.8, plot.y + 50);
    page.mouse().up();
    assertThat(button("Whole run")).isEnabled();
    assertThat(page.locator(".plot svg")).not().containsText("100 s");
    page.locator(".plot .key").first().click();
    assertThat(page.locator(".plot .probe.off")).hasCount(1);
    screenshots("reflow-zoomed");
    button("Whole run").click();
    assertThat(button("Whole run")).isDisabled();
    screenshots("reflow-report");
    page.locator(".profile-marks a").first().click();
    assertThat(page.locator("tr:target")).containsText("reflow.peak");

    page.evaluate("document.querySelector('.profile-live').remove()");
    assertThat(page.locator("svg.profile")).isVisible();
    screenshots("reflow-report-static");
  }

  @Test
  void asksHowToReadAnUnclearLogWithoutAnotherUpload() {
    open("/check/reflow");
    page.locator("#file")
        .setInputFiles(
            new FilePayload(
                "bare.txt", "text/plain", Logs.withoutTimes().getBytes(StandardCharsets.UTF_8)));
    page.locator("#part").fill("UNNAMED-4020");
    page.locator("#oven").fill("Line <1>");
    button("Check").click();
    assertThat(page.locator(".notice.error")).containsText("“Interval”");
    assertThat(page.locator(".log-preview")).containsText("25.0");
    screenshots("reflow-preview");
    page.locator("#interval").fill("1");
    button("Check").click();
    assertThat(page.locator(".metrics")).containsText("238");

    link("Check again").click();
    page.locator("#interval").fill("2");
    button("Check").click();
    link("Runs like this").click();
    assertThat(page.locator(".runs tbody tr")).hasCount(2);
    assertThat(page.locator(".runs")).containsText("Line <1>");
    assertThat(page.locator("svg.trend")).hasCount(2);
    screenshots("reflow-runs");
  }

  @Test
  void storesAPasteAndDrawsTheWindowWithIt() {
    open("/pastes");
    page.locator("#name").fill("SAC305 <b>");
    page.locator("#liquidus").fill("217");
    page.locator("#peak").fill("245");
    button("Save").click();
    assertThat(page.locator(".notice.error")).containsText("MIN..MAX");
    page.locator("#peak").fill("245-250");
    button("Save").click();
    link("Change").click();
    page.locator("#peak").fill("235..250");
    button("Save").click();
    screenshots("reflow-pastes");

    link("Board's window").click();
    page.locator("#part").fill("KTR-2121RGBC-2812-GA4; UNNAMED-4020");
    page.locator("#paste").selectOption("SAC305 <b>");
    button("Show the window").click();
    assertThat(page.locator("svg.oven-window")).containsText("at least 235 °C: SAC305 <b>");
    assertThat(page.locator("svg.oven-window")).containsText("at most 240 °C: KTR-2121");
    screenshots("reflow-window");
    org.assertj.core.api.Assertions.assertThat(
            page.waitForDownload(() -> link("PDF").click()).path())
        .content(StandardCharsets.ISO_8859_1)
        .startsWith("%PDF");

    link("Pastes").click();
    button("Remove").click();
    assertThat(page.locator("#pastes")).hasCount(0);
  }
}
