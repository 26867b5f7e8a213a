package partproof.web.capture;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import org.junit.jupiter.api.Test;
import partproof.web.BrowserTest;

class CaptureBrowserTest extends BrowserTest {
  @Test
  void drawsTheExampleAndKeepsTheFileAfterAnError() {
    open("/bench/decode");
    screenshots("capture-form");
    button("Try a made-up capture").click();
    assertThat(page.locator("svg.captured-wave")).containsText("0x60");
    assertThat(page.locator("svg.captured-pixels rect")).hasCount(24);
    assertThat(page.locator("svg.captured-times .band")).hasCount(4);
    screenshots("capture-report");
    link("Other frames").click();
    link("Next").click();
    assertThat(page.locator("h1")).containsText("Frame 2 of");
    assertThat(page.locator("svg.captured-pixels rect")).hasCount(24);
    screenshots("capture-frame");
    page.locator("#frame").fill("9999");
    button("Show").click();
    assertThat(page.locator(".notice.error")).containsText("no frame 9999");
    page.locator("h1 a").click();
    link("Check again").click();
    page.locator("#channel").fill("<CLK>");
    button("Decode").click();
    assertThat(page.locator(".notice.error")).containsText("no channel '<CLK>'; it has DIN, D1");
    assertThat(page.locator(".held")).hasText("strip.sr");
  }
}
