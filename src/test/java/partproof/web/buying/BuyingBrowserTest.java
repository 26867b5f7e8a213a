package partproof.web.buying;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import partproof.part.Reading;
import partproof.web.BrowserTest;
import partproof.web.Site;

class BuyingBrowserTest extends BrowserTest {
  @Test
  void importsAPartThenGivesItAnOfferAndAnAlias() {
    open("/import/parts");
    choose(
        new Site.Upload(
            "parts.csv",
            "型号,Reset time min (µs),电源电压(V),Shelf\nEX-1,80,3.5~5.5,B2\nunnamed-4020,1,5,\n"));
    button("Preview").click();
    page.getByText("1 to add, 1 skipped, 0 bad").waitFor();
    assertThat(SITE.app().parts().lookUp("EX-1")).isEmpty();
    screenshots("import-parts");
    button("Store 1 part").click();
    link("EX-1").click();
    Reading reset =
        SITE.app().parts().find("EX-1").chosen().parameter("timing.reset").orElseThrow().reading();
    assertThat(reset.cite("ns")).isEqualTo("≥ 80 µs (Table of parts, line 2, column 2)");

    assertThat(page.locator("main").innerText())
        .contains("No reflow peak temperature was found", "come from a table")
        .doesNotContain("The original is not stored");
    assertThat(found("led-7") + found("c987")).isZero();

    page.getByText("Type in an offer").click();
    page.fill("#supplier", "Acme");
    page.fill("#code", "C9876");
    page.fill("#prices", "1: 0.08; 100: 0.05");
    button("Add offer").click();
    assertThat(page.locator("[role=alert]").innerText()).contains("currency");
    page.fill("#currency", "usd");
    button("Add offer").click();
    page.waitForURL("**#offers");
    page.fill("#alias", "LED-7");
    button("Add alias").click();
    page.waitForURL("**#aliases");
    page.fill("[name=quantity]", "200");
    button("Show the cost").click();
    page.getByText("10.00 USD (200 at 0.05)").waitFor();
    screenshots("offers");
    assertThat(found("led-7")).isOne();
    assertThat(found("c987")).isOne();

    open("/compare?part=LED-7&part=WS2812B");
    page.getByLabel("Quantity to cost").fill("99");
    button("Compare").click();
    page.waitForURL("**quantity=99**");
    assertThat(page.locator(".costs").innerText())
        .contains("5.00 USD (100 at 0.05)", "Acme C9876", "no offer");
    screenshots("compare-costs");
    assertThat(page.waitForDownload(() -> link("CSV").click()).path())
        .content(StandardCharsets.UTF_8)
        .contains("Cost of 99,cost,,USD,5,no offer");
    assertThat(
            SITE.get("/api/v1/comparison?part=EX-1&part=WS2812B&quantity=200")
                .json()
                .at("/costs/0/cheapest/0/total")
                .asInt())
        .isEqualTo(10);
    assertThat(SITE.get("/api/v1/parts/c9876").json().path("mpn").asText()).isEqualTo("EX-1");
    assertThat(
            SITE.post("/api/v1/aliases/led-7", Map.of("remove", "led-7"))
                .json()
                .path("code")
                .asText())
        .isEqualToIgnoringCase("led-7");
    assertThat(SITE.app().parts().lookUp("LED-7")).isEmpty();
    assertThat(found("led-7")).isZero();
  }

  @Test
  void mapsAColumnAndStoresOnlyWhatWasPreviewed() {
    open("/import/offers");
    choose(new Site.Upload("old.csv", "Part,Supplier,Currency,Cost\nUNNAMED-4020,Acme,USD,0.3\n"));
    button("Preview").click();
    page.getByLabel("Cost").selectOption("Cost=price");
    screenshots("import-offers-unclear");
    button("Preview").click();
    page.getByText("1 new, 0 changed").waitFor();
    screenshots("import-offers");
    choose(new Site.Upload("new.csv", "Part,Supplier,Price (USD/100)\nUNNAMED-4020,Acme,20\n"));
    button("Store 1 offer").click();
    page.getByText("1: 0.2 USD").waitFor();
    assertThat(SITE.app().offers().of("UNNAMED-4020")).isEmpty();
    button("Store 1 offer").click();
    link("UNNAMED-4020").click();
    button("Remove").click();
    button("Restore").waitFor();
    screenshots("offer-removed");
    button("Restore").click();
    button("Remove").waitFor();
    assertThat(SITE.app().offers().of("UNNAMED-4020").get(0).offer().describePrices())
        .isEqualTo("1: 0.2");
  }

  private static int found(String word) {
    return SITE.get("/api/v1/parts?q=" + word).json().path("total").asInt();
  }
}
