package partproof.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The path of a new user, over the catalogue that ships. */
class MainJobBrowserTest extends BrowserTest {
  @Test
  void opensAShippedPart() {
    open("/");
    screenshots("home");
    link("Browse parts").click();
    assertThat(page.locator(".parts .number"))
        .containsText(
            new String[] {
              "CT-3227URGBC/HW-P8",
              "CT-4020URGBC/H-PT",
              "KTR-2121RGBC-2812-GA4",
              "UNNAMED-4020",
              "ZRGB-2020C-08JBX-Z3"
            });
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
  }
}
