package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuoteCommandTest {
  private static final String PRICES =
      "Part,Supplier,Order code,Currency,Quantity,Price,Order multiple,Lead time\n";
  private static final String BOM = "Designator,Qty,Value,MPN,LCSC\n";

  @TempDir Path folder;

  @Test
  void buysEachLineWhereItCostsLeastAndWritesTheOrders() throws IOException {
    prices(
        """
        WS2815,Reels,R-1,USD,1000,0.05,1000,6 weeks
        WS2815,Cut/tape,T-1,USD,1,0.08,,3 days
        EX-FUSE-1,Cut/tape,T-2,USD,100,0.01,50,3 days
        """);
    String bom =
        "D1-D4,4,WS2815,,\nF1,1,,ex-fuse-1,\nD5-D7,3,WS2815,,\nF2,1,,EX-FUSE-1,\nU1,1,,EX-MCU,\nH1,1,MountingHole,,\n";
    Path orders = folder.resolve("orders");
    Run run = quote(bom, "--builds=101", "--attrition=2.5%", "--orders", orders);
    JsonNode read = run.json().path("read");

    assertThat(run.status()).isEqualTo(3);
    assertThat(read.findValuesAsText("needed"))
        .containsExactly("415", "104", "311", "104", "104", "104");
    assertThat(read.findValuesAsText("bought")).containsExactly("689", "146", "311", "104");
    assertThat(read.at("/totals/USD").decimalValue()).isEqualByComparingTo("52.5");
    assertThat(read.path("complete").asBoolean()).isFalse();
    assertThat(findings(run))
        .containsExactlyInAnyOrder(
            "quote.price U1 unknown", "quote.lead_time BOM pass", "quote.source BOM warn");
    assertThat(Files.readAllLines(orders.resolve("order-Reels.csv")))
        .hasSize(2)
        .endsWith("R-1,WS2815,1000,0.05,50,USD,\"D1-D4, D5-D7\"");
    assertThat(Files.readString(orders.resolve("order-Cut-tape.csv")))
        .contains("T-2,EX-FUSE-1,250,");
    assertThat(quote(bom, "--builds=1", "--orders", orders).status()).isEqualTo(2);
  }

  @Test
  void anOrderCodePricesALineUnlessItSellsSomethingElse() throws IOException {
    prices(
        """
        ,A,C100,USD,1,0.01,,
        EX-CAP-1,A,C200,USD,1,0.03,,
        EX-CAP-1,B,,USD,1,0.02,,
        EX-LDO-50,A,C300,USD,1,0.5,,
        10k,A,,USD,1,0.001,,
        """);
    Run run =
        quote(
            "R1,1,4k7,,C100\nC1,1,100nF,,C200\nU1,1,,EX-LDO-33,C300\nR2,1,10k,,\nC2,2.5,,EX-CAP-1,\nC3-C5,2,,EX-CAP-1,\n",
            "--builds=10");
    JsonNode read = run.json().path("read");
    assertThat(read.findValuesAsText("state"))
        .containsExactly("priced", "priced", "no_price", "no_price", "no_price", "priced");
    assertThat(read.findValuesAsText("supplier")).containsExactly("A", "B", "B");
    assertThat(read.at("/totals/USD").decimalValue()).isEqualByComparingTo("0.9");
    assertThat(findings(run))
        .contains(
            "quote.price U1 unknown",
            "quote.price R2 unknown",
            "quote.price C2 unknown",
            "quote.quantity C3-C5 warn");

    prices("EX-RES-1,A,C100,USD,1,0.02,,\n");
    prices(",A,C100,USD,100,0.01,,\n");
    JsonNode offers = run("offers", "ex-res-1", "--json").json().path("offers");
    assertThat(offers).hasSize(1);
    assertThat(offers.at("/0/prices")).hasSize(2);
    assertThat(run("offers", "C100").status()).isEqualTo(2);
  }

  @Test
  void oneVariantsPriceIsNotAnothers() throws IOException {
    prices("1N4002-T,A,,USD,1,0.1,,\n1N4007-T,A,,USD,1,0.3,,\n");
    JsonNode read =
        quote("D1,1,,1N4007-T,\nD2,1,,1N4002-T,\nD3,1,,1N4004-T,\n", "--builds=1")
            .json()
            .path("read");
    assertThat(read.findValuesAsText("unit_price")).containsExactly("0.3", "0.1");
    assertThat(read.at("/lines/2/state").asText()).isEqualTo("no_price");
  }

  @Test
  void currenciesAreAddedOnlyAtARateThatWasEntered() throws IOException {
    prices(
        "EX-1,A,,USD,1,1,,\nEX-1,B,,CNY,1,6,,\nEX-2,B,,CNY,1,4,,\nEX-3,A,,USD,1,2,,\nEX-4,A,,USD,1,2,,\n");
    String bom = "U1,1,,EX-1,\nU2,1,,EX-2,\nU3,1,,EX-3,\nU4,1,,EX-4,\n";
    Run apart = quote(bom, "--builds=10");
    assertThat(apart.json().at("/read/totals").toString()).isEqualTo("{\"CNY\":40,\"USD\":50}");
    assertThat(apart.json().path("read").has("total")).isFalse();
    assertThat(findings(apart)).contains("quote.rate CNY/USD warn");
    assertThat(quote(bom, "--builds=10", "--currency=USD").err()).contains("CNY", "rates");

    run("rates", "USD", "CNY", "8", "--date=2020-01-31");
    JsonNode read = quote(bom, "--builds=10", "--currency=USD").json().path("read");
    assertThat(read.at("/lines/0/supplier").asText()).isEqualTo("B");
    assertThat(read.at("/total/amount").decimalValue()).isEqualByComparingTo("52.5");
    assertThat(read.at("/rates/0/date").asText()).isEqualTo("2020-01-31");
    assertThat(run("rates", "--remove=1", "--json").json().path("rates")).isEmpty();
  }

  @Test
  void aDesignBuysAnApprovedSubstituteOnlyIfItFits() throws IOException {
    prices(
        "CT-4020URGBC/H-PT,A,,USD,1,0.3,,\nUNNAMED-4020,B,,USD,1,0.2,,\nAPA102-2020,C,,USD,1,0.01,,\n");
    run(
        "check",
        "bom",
        Files.writeString(folder.resolve("lamp.csv"), BOM + "D1,1,,CT-4020URGBC/H-PT,\n"),
        "--design=Lamp");
    for (String substitute : List.of("UNNAMED-4020", "APA102-2020")) {
      run(
          "designs",
          "approve",
          "CT-4020URGBC/H-PT",
          substitute,
          "--design=Lamp",
          "--name=Buyer",
          "--reason=Price");
    }
    JsonNode line =
        run("quote", "--design=lamp", "--builds=10", "--json").json().at("/read/lines/0");
    assertThat(line.path("number").asText()).isEqualTo("UNNAMED-4020");
    assertThat(line.path("substitute").asBoolean()).isTrue();
    assertThat(line.path("suppliers").asInt()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "0,0,builds",
    "-3,0,builds",
    "2.5,0,builds",
    "many,0,builds",
    "'',0,builds",
    "1,-1,attrition",
    "1,500,attrition",
    "1,some,attrition"
  })
  void aBadFigureIsRefusedByItsName(String builds, String attrition, String option)
      throws IOException {
    Run run = quote("D1,1,WS2815,,\n", "--builds=" + builds, "--attrition=" + attrition);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--" + option);
  }

  private void prices(String rows) throws IOException {
    assertThat(
            run("import-offers", Files.writeString(folder.resolve("prices.csv"), PRICES + rows))
                .err())
        .isEmpty();
  }

  private Run quote(String rows, Object... options) throws IOException {
    Path bom = Files.writeString(folder.resolve("bom.csv"), BOM + rows);
    return run(Stream.concat(Stream.of("quote", bom, "--json"), Stream.of(options)).toArray());
  }

  private static List<String> findings(Run run) throws IOException {
    return run.json()
        .path("findings")
        .valueStream()
        .map(
            it ->
                it.path("rule").asText()
                    + " "
                    + it.path("subject").asText()
                    + " "
                    + it.path("verdict").asText())
        .toList();
  }

  private Run run(Object... args) {
    return Run.of(
        Stream.concat(Stream.of(args), Stream.of("--data", folder.resolve("data"))).toArray());
  }
}
