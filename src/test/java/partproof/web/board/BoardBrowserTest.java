package partproof.web.board;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import partproof.web.BrowserTest;

class BoardBrowserTest extends BrowserTest {
  @Test
  void marksThePadsThatMeetTheWrongPin() {
    String pad = "(pad %s smd rect (at %s) (size 1 0.8) (layers F.Cu) (net %s) (pinfunction %s))";
    String board =
        "(kicad_pcb (version 20211014) (net 1 GND) (net 2 +5V) (net 3 +3V3) (net 4 IN) (net 5 OUT)"
            + "(footprint SOT-223 (layer F.Cu) (at 0 0) (fp_text reference U1) (fp_text value AMS1117-3.3)"
            + pad.formatted(1, "-3 -2.3", "1 GND", "GND")
            + pad.formatted(2, "-3 0", "2 +5V", "VI")
            + pad.formatted(3, "-3 2.3", "3 +3V3", "VO")
            + ")(footprint LED (layer F.Cu) (at 20 0) (fp_text reference D1) (fp_text value SK6812MINI-E)"
            + pad.formatted(1, "-2.7 -0.75", "4 IN", "DIN")
            + pad.formatted(2, "-2.7 0.75", "2 +5V", "VDD")
            + pad.formatted(3, "2.7 0.75", "5 OUT", "DOUT")
            + pad.formatted(4, "2.7 -0.75", "1 GND", "GND")
            + "))";
    open("/check/board");
    page.locator("input[name=file]")
        .setInputFiles(
            new FilePayload(
                "wrong.kicad_pcb", "text/plain", board.getBytes(StandardCharsets.UTF_8)));
    button("Check").click();

    assertThat(
            page.locator("svg.pads", new Page.LocatorOptions().setHasText("U1 as wired"))
                .locator("text.fail.end"))
        .hasText(new String[] {"+5V (VI)", "+3V3 (VO)"});
    assertThat(
            page.locator("svg.pads", new Page.LocatorOptions().setHasText("D1 as wired"))
                .locator("text.fail", new Locator.LocatorOptions().setHasText("DOUT")))
        .hasCount(2);
    screenshots("board-pads");
  }

  @Test
  void drawsABoardAndTriesAnotherPart() {
    open("/");
    button("Try the example board").click();
    assertThat(page.locator("svg.board")).containsText("D8");
    assertThat(page.locator("svg.pads")).containsText("D1 as wired");
    assertThat(page.locator(".facts")).containsText("Judged 11 parts");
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
