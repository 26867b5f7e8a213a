package partproof.web.board;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import org.junit.jupiter.api.Test;
import partproof.web.BrowserTest;

class BoardBrowserTest extends BrowserTest {
  @Test
  void drawsABoardAndTriesAnotherPart() {
    open("/");
    button("Try the example board").click();
    assertThat(page.locator("svg.board")).containsText("D8");
    assertThat(page.locator("svg.pads")).containsText("D1 as wired");
    assertThat(page.locator(".facts")).containsText("Judged 8 parts");
    screenshots("board-report");
    page.setViewportSize(390, 800);
    assertThat(page.locator("figure:has(.board)"))
        .hasJSProperty(
            "scrollWidth", page.locator("figure:has(.board)").evaluate("it => it.clientWidth"));

    link("What if we fit another part?").click();
    page.getByLabel("In place of XL-5050RGBC-WS2812B").fill("KTR-2121");
    button("Check").click();
    assertThat(page.locator(".notice.error")).containsText("KTR-2121RGBC-2812-GA4");
    page.getByLabel("In place of XL-5050RGBC-WS2812B").fill("KTR-2121RGBC-2812-GA4");
    page.getByLabel("Voltage of +5V").fill("4.8");
    page.getByLabel("Save as design").fill("Lamp <b>");
    screenshots("board-what-if");
    button("Check").click();
    page.locator("svg.board a.fail text").first().click();
    assertThat(page.locator("tr:target")).containsText("board.package");

    link("Open the design").click();
    assertThat(page.locator(".facts")).containsText("XL-5050RGBC-WS2812B=KTR-2121RGBC-2812-GA4");
    assertThat(page.locator(".facts")).containsText("+5V=4.8");
    screenshots("board-design");
    button("Check the design").click();
    assertThat(page.locator("#finding-1")).containsText("board.package");
  }
}
