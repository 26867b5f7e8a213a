package partproof.web.floor;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import partproof.account.Role;
import partproof.app.TestClock;
import partproof.input.InputFile;
import partproof.production.Shop;
import partproof.web.BrowserTest;
import partproof.web.Caller;
import partproof.web.Site;

class BuildBrowserTest extends BrowserTest {
  private static final TestClock CLOCK = new TestClock("2026-05-04T08:00:00Z");
  @RegisterExtension static final Site FLOOR = new Site(CLOCK);

  @Test
  void fromReceivingAReelToASignedRecord() throws IOException {
    Shop shop = new Shop(FLOOR, CLOCK);
    shop.design("Lamp", Shop.LED);
    String run = shop.run("Lamp", 235);
    shop.opened("old", Shop.LED);
    shop.pass(25 * 60);
    FLOOR.app().accounts().add("ada", Role.QA, Caller.PASSWORD, Caller.OPERATOR);

    page.navigate(FLOOR.url("/reels"));
    page.fill("#name", "ada");
    page.fill("#password", Caller.PASSWORD);
    tap("Log in");
    page.fill("#scan", "QTY:500 PN:KTR2121 PO:100/1 MFR:EXAMPLE MPN:" + Shop.LED + " RoHS");
    tap("Go");
    assertThat(page.locator("#quantity")).hasValue("500");
    page.fill("#name", "R1");
    page.fill("#lot", "L26");
    page.fill("#sealed", "2026-05-01");
    tap("Receive");
    String reel = page.url();

    go("Pick list");
    page.fill("#design", "Lamp");
    page.fill("#boards", "50");
    tap("List the reels");
    assertThat(page.locator("#decision")).containsText("Ready");
    assertThat(page.locator("tr:has-text('L-old')")).containsText("bake first");
    screenshots("build-pick");

    page.navigate(reel);
    page.fill("#tap-opened [name=temperature]", "23");
    page.fill("#tap-opened [name=humidity]", "45");
    tap("Open");
    page.selectOption("#tap-card select", "0");
    tap("Card");
    shop.pass(80);
    page.fill("#tap-placed [name=design]", "Lamp");
    tap("Placed");
    shop.pass(10);
    page.selectOption("#tap-reflowed [name=run]", run);
    tap("Reflowed");

    go("Builds");
    go("Review and sign");
    assertThat(page.locator("tr:has-text('L26')").first()).containsText("1 h 30 min of 24 h");
    page.fill("#build", "WO-1042");
    page.fill("#boards", "fifty");
    page.selectOption("[name=decision]", "release");
    page.fill("#password", Caller.PASSWORD);
    tap("Sign the record");
    assertThat(page.locator("#boards")).hasAttribute("aria-invalid", "true");
    screenshots("build-draft");
    page.fill("#boards", "50");
    page.fill("#password", Caller.PASSWORD);
    tap("Sign the record");
    assertThat(page.locator("#decision")).containsText("Signed by ada");
    assertThat(page.locator("svg.profile")).isVisible();
    screenshots("build-signed");
    Path pdf = page.waitForDownload(link("PDF")::click).path();
    assertEquals(
        FLOOR.app().reels().builds().named("WO-1042", null).sha256().get("pdf"),
        InputFile.read(pdf).sha256());

    go("Lots");
    page.fill("[name=lot]", "L26");
    tap("Trace");
    assertThat(page.locator("#builds")).containsText("WO-1042");
    screenshots("build-lot");
  }
}
