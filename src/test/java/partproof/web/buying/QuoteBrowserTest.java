package partproof.web.buying;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import partproof.web.BrowserTest;
import partproof.web.Site;

class QuoteBrowserTest extends BrowserTest {
  private static final String PRICES =
      """
      Part,Supplier,Order code,Currency,Quantity,Price,Order multiple,Lead time
      WS2815,Acme,A-1,USD,1,0.12,,5 days
      WS2815,Bright,B-1,CNY,1000,0.4,1000,4 weeks
      EX-CAP-1,Bright,B-2,CNY,100,0.016,100,4 weeks
      EX-FUSE-1,Acme,A-2,USD,1,0.2,,5 days
      """;
  private static final Site.Upload BOM =
      new Site.Upload(
          "lamp.csv", "Designator,MPN\nD1-D8,WS2815\nC1-C8,EX-CAP-1\nF1,EX-FUSE-1\nJ1,EX-PLUG-1\n");

  @Test
  void goesFromAPriceListToAnOrderList() {
    open("/import/offers");
    choose(new Site.Upload("prices.csv", PRICES));
    button("Preview").click();
    button("Store 4 offers").click();
    link("Quote a BOM").click();
    choose(BOM);
    page.fill("#builds", "2.5");
    page.fill("#currency", "USD");
    button("Quote").click();
    assertThat(page.locator("#builds-error").innerText()).contains("2.5");
    page.fill("#builds", "100");
    button("Quote").click();
    assertThat(page.locator("#currency-error").innerText()).contains("CNY");
    screenshots("quote-no-rate");

    open("/rates");
    page.fill("#from", "USD");
    page.fill("#to", "CNY");
    page.fill("#date", "2020-01-31");
    button("Add the rate").click();
    page.locator("#rate-error").waitFor();
    page.fill("#rate", "8");
    button("Add the rate").click();
    page.getByText("1 USD = 8 CNY on 2020-01-31").waitFor();
    screenshots("rates");

    open("/quote");
    choose(BOM);
    page.fill("#builds", "100");
    page.fill("#currency", "USD");
    button("Quote").click();
    assertThat(page.locator(".outcome").innerText()).contains("Incomplete", "71.60 USD");
    screenshots("quote");
    assertThat(page.waitForDownload(() -> link("Order list: Bright").click()).path())
        .content(StandardCharsets.UTF_8)
        .contains("B-1,WS2815,1000,0.4,400,CNY,D1-D8", "B-2,EX-CAP-1,800,")
        .doesNotContain("EX-FUSE-1");

    open("/offers");
    page.fill("#number", "EX-PLUG-1");
    button("Show or add offers").click();
    page.fill("#supplier", "Acme");
    page.fill("#currency", "USD");
    page.fill("#prices", "0.5");
    button("Add offer").click();
    page.locator("[name=quantity]").fill("0");
    button("Show the cost").click();
    page.locator("#quantity-error").waitFor();
    screenshots("offers-without-sheet");
    JsonNode filed = SITE.post("/api/v1/checks/quote", Map.of("file", BOM, "builds", "100")).json();
    assertThat(filed.at("/read/complete").asBoolean()).isTrue();
    assertThat(SITE.get("/api/v1/reports/" + filed.path("id") + "/orders?supplier=none").status())
        .isEqualTo(404);
    assertThat(SITE.get("/api/v1/rates").json().at("/items/0/in_use").asBoolean()).isTrue();
  }
}
