package partproof.web.review;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import partproof.input.InputFile;
import partproof.part.Key;
import partproof.part.Part;
import partproof.review.ReviewPdfs;
import partproof.store.Samples;
import partproof.web.BrowserTest;

class ReviewBrowserTest extends BrowserTest {
  private Locator item(String key) {
    return page.locator("[data-key='" + key + "']");
  }

  private void type(String keys) {
    page.keyboard().type(keys);
    assertThat(page.locator("#review[aria-busy=true]")).hasCount(0);
  }

  @Test
  void reviewsASheetByKeyboard() throws IOException {
    SITE.app().imports().add(ReviewPdfs.sheet("EX-5050"), null, null, "ann");
    open("/parts/EX-5050");
    page.locator("[id='timing.reset']").getByText("page 2").click();
    assertThat(item("timing.reset")).isFocused();
    assertThat(page.locator("#page-2 rect.shown")).isInViewport();
    page.locator("#page-2 img").evaluate("image => image.decode()");
    screenshots("review");
    type("l");
    assertThat(page.locator("#page-1 rect.shown")).isInViewport();
    type("2");
    assertThat(item("timing.reset")).containsText("settled");

    type("vreflow.peak");
    page.keyboard().press("Tab");
    type("26 C\n");
    assertThat(page.locator("#message")).containsText("once more");
    type("\n");
    assertThat(item("reflow.peak")).isFocused();
    type("e260 C\n");
    assertThat(item("reflow.peak")).containsText("≤ 260 °C");

    item("pin.1").click();
    type("ccx");
    assertThat(item("pin.2")).containsText("confirmed");
    assertThat(item("pin.3")).containsText("missing");
    type("u");
    assertThat(item("pin.3")).containsText("GND");
    page.keyboard().press("Shift+A");
    assertThat(item("timing.t1l")).containsText("confirmed");
    button("Extract again").click();
    assertThat(page.locator("#message")).containsText("No value changed");
    assertThat(item("reflow.peak")).containsText("≤ 260 °C");

    link("Questions for the vendor").click();
    assertThat(page.locator("pre[lang=zh]")).containsText("颜色顺序");
    screenshots("questions");
  }

  @Test
  void aValueFromAPictureComesFirstBesideItsCutOut() throws IOException {
    Part part =
        SITE.app().imports().add(ReviewPdfs.sheet("EX-DRAWN"), "EX-DRAWN", null, "ann").part();
    String record =
        SITE.app()
            .parts()
            .export(part)
            .replace("    text: T1H", "    method: picture\n    text: T1H");
    SITE.app()
        .imports()
        .add(
            InputFile.of("drawn.yaml", record.getBytes(StandardCharsets.UTF_8)),
            null,
            "drawn",
            "ann");
    open("/review/EX-DRAWN@drawn");
    assertThat(page.locator(".item").first()).hasAttribute("data-key", "timing.t1h");
    assertThat(page.locator(".cut-out")).hasCount(1);
    type("c");
    assertThat(item("timing.t1h")).containsText("confirmed");
    assertThat(item("timing.t1h").locator(".cut-out")).isVisible();
    page.locator("#page-2 img")
        .evaluate("image => { image.loading = 'eager'; return image.decode(); }");
    screenshots("review-picture");
  }

  @Test
  void aDoubleClickDecidesOneValue() throws IOException {
    SITE.app().imports().add(ReviewPdfs.sheet("EX-TWICE"), "EX-TWICE", null, "ann");
    open("/review/EX-TWICE?value=pin.1");
    item("pin.1").locator("[data-command=confirm]").dblclick();
    assertThat(item("pin.1")).containsText("confirmed");
    assertThat(page.locator("#review[aria-busy=true]")).hasCount(0);
    assertThat(page.locator("#values .change")).hasCount(1);
    assertThat(item("pin.2")).isFocused();
  }

  @Test
  void listsACorrectionThatDidNotCarryOverUntilItIsDecided() {
    SITE.app().imports().add(Samples.record("EX-LEFT", "A", 50, "date", "2020"), null, null, "ann");
    open("/review/EX-LEFT?value=timing.reset");
    type("e80 us\n");
    assertThat(item("timing.reset")).containsText("≥ 80 µs");
    SITE.app()
        .imports()
        .add(Samples.record("EX-LEFT", "B", 280, "date", "2021"), null, null, "ann");
    open("/review/EX-LEFT?value=timing.reset");
    assertThat(page.locator("#not-carried")).containsText("≥ 80 µs");
    screenshots("review-not-carried");
    type("c");
    assertThat(page.locator("#not-carried")).hasCount(0);
  }

  @Test
  void typesInAScan() throws IOException {
    SITE.app().imports().add(ReviewPdfs.scan(), "EX-SCAN", null, "ann");
    open("/review/EX-SCAN");
    assertThat(page.locator("#original")).containsText("scan");
    assertThat(item("package.length")).isFocused();
    type("e5 mm\n");
    type("e5 mm\n");
    assertThat(item("pin.1")).isFocused();
    type("evcc\n");
    type("epower\n");
    assertThat(page.locator("#message")).containsText("Pin 2 must be one of");
    screenshots("review-scan");
    assertThat(SITE.app().parts().find("EX-SCAN").chosen().sheet().value(Key.pin(1)))
        .contains("VDD");
  }

  @Test
  void tellsOfAnEditFromAnotherPage() {
    open("/review/unnamed-4020?value=timing.t0h");
    assertThat(page.locator("#original")).containsText("The original is not stored");
    assertThat(item("timing.t0h")).isFocused();
    String path = "/api/v1/reviews/unnamed-4020";
    SITE.post(
        path,
        Map.of(
            "action",
            "correct",
            "key",
            "timing.t0h",
            "value",
            "222~333 ns",
            "version",
            SITE.get(path).json().path("version").asText()));
    type("e200~400 ns\n");
    assertThat(page.locator("#message")).containsText("changed meanwhile");
    assertThat(item("timing.t0h")).containsText("222 to 333 ns");
    type("\n");
    assertThat(item("timing.t0h")).containsText("200 to 400 ns");
  }
}
