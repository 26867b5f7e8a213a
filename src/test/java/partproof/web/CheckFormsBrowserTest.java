package partproof.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import org.junit.jupiter.api.Test;
import partproof.app.Partproof;
import partproof.app.check.Checks;
import partproof.check.Check;
import partproof.check.Input;

class CheckFormsBrowserTest extends BrowserTest {
  @Test
  void everyExampleIsFiledAndOpensInItsFormAgain() {
    for (Check<Partproof> check : Checks.all()) {
      open(check.page());
      screenshots("form-" + check.kind());
      if (check.example().isPresent()) {
        button(check.message("example").text()).click();
        page.locator("a[href^='" + check.page() + "?report=']").first().click();
        assertThat(page.locator(".held").first())
            .hasText(check.example().orElseThrow().files().get(Input.MAIN));
        screenshots("form-" + check.kind() + "-again");
      }
    }
  }
}
