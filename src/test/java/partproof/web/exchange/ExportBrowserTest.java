package partproof.web.exchange;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import partproof.web.BrowserTest;
import partproof.web.Site;

class ExportBrowserTest extends BrowserTest {
  @Test
  void aSearchGoesToPartDbAndComesBack(@TempDir Path folder) throws IOException {
    open("/parts?q=AP2112");
    link("KiCad, Part-DB, InvenTree").click();
    assertThat(page.locator(".lede")).containsText("AP2112");
    screenshots("export-tools");
    Download download = page.waitForDownload(() -> link("Parts for Part-DB").click());
    Assertions.assertThat(download.suggestedFilename()).isEqualTo("partdb.json");

    Path wrong = Files.writeString(folder.resolve("stock.csv"), "Part,Count\nA,1\n");
    page.locator("#parts").setInputFiles(wrong);
    page.locator("#templates").setInputFiles(wrong);
    button("Parameters for InvenTree").click();
    assertThat(page.locator("[role=alert]")).containsText("stock.csv");

    open("/import/parts");
    choose(
        new Site.Upload(
            "partdb.json", Files.readString(download.path()).replace("AP2112K-3.3TRG1", "EX-33")));
    button("Preview").click();
    assertThat(page.locator("tbody tr", new Page.LocatorOptions().setHasText("EX-33")))
        .containsText("new part");
    assertThat(page.locator("main")).containsText(Pattern.compile("1 to add, \\d+ skipped, 0 bad"));
  }

  @Test
  void aPartsPageGivesItsSymbol() throws IOException {
    open("/parts/WS2815");
    Download download = page.waitForDownload(() -> link("KiCad symbol").click());
    Assertions.assertThat(Files.readString(download.path())).contains("(symbol \"WS2815\"");
  }
}
