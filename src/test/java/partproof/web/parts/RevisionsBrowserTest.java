package partproof.web.parts;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import partproof.store.Samples;
import partproof.web.BrowserTest;
import partproof.web.Site;

class RevisionsBrowserTest extends BrowserTest {
  @Test
  void choosesADefaultMovesADesignAndWithdrawsARevision() {
    SITE.app().imports().add(Samples.record("EX-REV", "A", 280, "date", "2020"), null, null, "bob");
    SITE.post(
        "/api/v1/checks/bom",
        Map.of("file", new Site.Upload("b.csv", "Ref,MPN\nD1,EX-REV"), "design", "Strip"));
    open("/upload");
    choose(new Site.Upload("b.yaml", Samples.record("EX-REV", "B", 50).text()));
    button("Import").click();
    assertThat(page.locator("#effect")).containsText("The default stays EX-REV@A");
    assertThat(page.locator("#effect")).containsText("Strip");
    screenshots("revision-imported");

    decide("Make it the default", "New <stock>");
    assertThat(page.locator("#decisions")).containsText("New <stock>");
    open("/designs/" + SITE.app().designs().named("Strip").id());
    assertThat(page.locator("#lines")).containsText("revision A");
    screenshots("design-behind");
    button("Move to the default revisions").click();
    link("Open the design").click();
    assertThat(page.locator("#lines")).containsText("revision B");

    open("/parts/EX-REV");
    decide("Withdraw it", "Wrong sheet");
    assertThat(page.locator(".heading").first()).containsText("revision A");
    decide("Bring it back", "Right after all");
    Assertions.assertThat(SITE.app().parts().find("EX-REV").all()).hasSize(2);
  }

  private void decide(String what, String reason) {
    Locator form = page.locator("details", new Page.LocatorOptions().setHasText(what)).last();
    form.locator("summary").click();
    form.getByLabel("Reason").fill(reason);
    form.locator("button").click();
    assertThat(page.locator("#decisions")).containsText(reason);
  }
}
