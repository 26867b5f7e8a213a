package partproof.web.search;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import partproof.bulk.BulkImport;
import partproof.input.InputFile;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.web.BrowserTest;

class SearchBrowserTest extends BrowserTest {
  @Test
  void narrowsSortsAndTicksParts() {
    open("/parts?q=4020");
    page.getByLabel("Parameter").selectOption("rating.supply");
    page.getByLabel("Comparison").selectOption(">=");
    page.getByLabel("Value").fill("5000 mV");
    button("Add condition").click();
    assertThat(page.locator(".terms li").last()).containsText("Supply voltage rating (max) ≥ 5 V");
    page.getByLabel("Parameter").selectOption("optical.red.intensity");
    button("Add column").click();
    assertThat(link("Red luminous intensity")).isVisible();
    page.locator("thead a").first().click();
    assertThat(page.locator(".parts .number"))
        .hasText(new String[] {"UNNAMED-4020", "CT-4020URGBC/H-PT"});

    assertThat(button("Compare")).isDisabled();
    page.getByLabel("Compare UNNAMED-4020").check();
    page.reload();
    page.getByLabel("Compare CT-4020URGBC/H-PT").check();
    screenshots("search");
    button("Compare").click();
    assertThat(page).hasURL(SITE.url("/compare?part=UNNAMED-4020&part=CT-4020URGBC%2FH-PT"));
  }

  @Test
  void keepsAMistakenQueryInItsField() {
    open("/parts?q=reset%3C5V");
    assertThat(page.locator("[role=alert]")).containsText("timing.reset is in ns");
    assertThat(page.getByLabel("Words and conditions")).hasValue("reset<5V");
  }

  @Test
  void aDownloadedWorkbookCanBeImportedWithItsDoubts() {
    open("/parts");
    Path workbook = page.waitForDownload(() -> link("Workbook").click()).path();
    BulkImport preview = SITE.app().bulkImports().preview(InputFile.read(workbook));
    // One sheet prints a typical dropout over its maximum.
    Assertions.assertThat(preview.with(BulkImport.Action.BAD))
        .extracting(line -> line.part().mpn())
        .containsExactly("SPX1117");
    Assertions.assertThat(preview.lines()).hasSizeGreaterThan(20);
    for (BulkImport.Line line : preview.lines()) {
      Part shipped = SITE.app().parts().find(line.part().mpn()).chosen();
      if (!shipped.whole().variants().isEmpty()) {
        continue;
      }
      for (String key : List.of("rating.supply", "timing.t0h", "timing.reset", "msl.level")) {
        Assertions.assertThat(line.part().parameter(key).map(Parameter::describeAll))
            .isEqualTo(shipped.parameter(key).map(Parameter::describeAll));
      }
    }
  }
}
