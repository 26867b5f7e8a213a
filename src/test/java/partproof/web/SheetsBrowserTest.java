package partproof.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SheetsBrowserTest extends BrowserTest {
  @Test
  void followsAValueIntoTheWholeSheet() {
    open("/upload");
    choose(Uploads.sheet("EX-5050"));
    button("Import").click();
    assertThat(page.locator("h1")).hasText("EX-5050");
    assertThat(page.locator("[id='timing.t0h']")).containsText("250 to 350 ns");
    page.locator("[id='timing.t0h']").getByText("line 12").click();
    assertThat(page.locator(".line.shown")).containsText("0 code, high level time");
    page.goBack();
    link("Whole sheet").click();
    screenshots("sheet");
    link("timing.t0h").click();
    assertThat(page.locator("tbody:target")).containsText("T0H");
  }

  @Test
  void asksForAMissingNumberAndKeepsTheFile() {
    open("/upload");
    choose(Uploads.unnumberedSheet("Thank you."));
    button("Import").click();
    assertThat(page.getByRole(AriaRole.ALERT)).containsText("no part number");
    assertThat(page.getByLabel("Part number")).isFocused();
    screenshots("upload");
    page.keyboard().type("EX-4020/B\n");
    assertThat(page.locator("h1")).hasText("EX-4020/B");
    assertThat(page.locator("main")).containsText("规格书.txt");
  }

  @Test
  void showsMarkupFromAFileAsText() {
    String markup = "\"'><img id=planted src=x>";
    open("/upload");
    choose(Uploads.unnumberedSheet(markup));
    page.getByLabel("Part number").fill(markup);
    button("Import").click();
    assertThat(page.locator("h1")).hasText(markup);
    assertThat(page.locator("#planted")).hasCount(0);
    link("Whole sheet").click();
    assertThat(page.locator(".line").last()).containsText(markup);
    assertThat(page.locator("#planted")).hasCount(0);
  }

  @Test
  void findsAPartAndAValueByKeyboard() {
    SITE.post("/upload", Map.of("file", Uploads.sheet("KB-2020")));
    open("/");
    page.keyboard().type("/kb-20\n");
    assertThat(page.locator(".parts tbody tr")).hasCount(1);
    link("KB-2020").press("Enter");
    page.getByLabel("Filter the parameters").fill("复位");
    assertThat(page.locator(".parameters tbody:visible")).containsText("Reset time");
  }
}
