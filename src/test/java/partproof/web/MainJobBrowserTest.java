package partproof.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The path of a new user, over the catalogue that ships. */
class MainJobBrowserTest extends BrowserTest {
  @Test
  void opensAShippedPartAndChecksAConfigAgainstIt() {
    open("/");
    screenshots("home");
    link("Browse parts").click();
    assertThat(page.locator(".parts .number"))
        .containsText(new String[] {"AMS1117", "CT-3227URGBC/HW-P8", "CT-4020URGBC/H-PT"});
    open("/parts?q=ZRGB");
    link("ZRGB-2020C-08JBX-Z3").click();
    assertThat(page.locator("[id='timing.t0h']")).containsText("250 to 350 ns");
    assertThat(page.locator("[id='protocol.color_order']"))
        .containsText(Pattern.compile("conflict.*alternative", Pattern.DOTALL));
    assertThat(
            page.locator(".parameters tbody")
                .filter(new Locator.FilterOptions().setHasNotText(Pattern.compile("line \\d+"))))
        .hasCount(0);
    assertThat(page.locator("svg.pinout")).containsText("DOUT");
    assertThat(page.locator("svg.bits .band.high").first()).isVisible();
    screenshots("part");

    link("Check a controller").click();
    assertThat(page.getByLabel("Part", new Page.GetByLabelOptions().setExact(true)))
        .hasValue(Pattern.compile("^ZRGB-2020C"));
    choose(Uploads.wledConfig());
    screenshots("check");
    button("Check").click();
    assertThat(page.locator("h1")).containsText("Controller check");
    assertThat(page.locator("main")).containsText("timing.t0h");
    assertThat(page.locator("svg.bits").first()).containsText(Pattern.compile("T0H \\d+ ns"));
    screenshots("controller-report");
  }

  @Test
  void triesTheExampleAndChecksItAgainAfterASlip() {
    open("/");
    button("Try a WLED file").click();
    assertThat(page.locator(".facts")).containsText("wled-cfg.json");
    link("Check again").click();
    page.getByLabel("LED supply").fill("five");
    button("Check").click();
    assertThat(page.locator(".notice.error")).containsText("five");
    page.getByLabel("LED supply").fill("12 V");
    button("Check").click();
    assertThat(page.locator(".facts")).containsText("wled-cfg.json");
    assertThat(page.locator(".findings tr:has-text('controller.supply') .verdict").first())
        .containsText("fail");
  }

  @Test
  void theHomePageLeadsToFirmwareSettings() {
    open("/");
    link("Get firmware settings").click();
    page.locator("#part").fill("UNNAMED-4020");
    button("Suggest settings").click();
    assertThat(page.locator(".lede")).containsText("For UNNAMED-4020");
  }
}
