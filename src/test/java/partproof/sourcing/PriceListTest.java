package partproof.sourcing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.input.InputFile;
import partproof.input.table.ColumnMap;

class PriceListTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Price per 1000|50|1: 0.05",
        "Price/100|5|1: 0.05",
        "Price per 100 pcs (EUR)|5|1: 0.05",
        "Price (€/K)|50|1: 0.05",
        "EUR/1000|50|1: 0.05",
        "€ / 100 pcs|5|1: 0.05",
        "EUR per 1k|50|1: 0.05",
        "EUR (per 100)|5|1: 0.05",
        "欧元/千个|50|1: 0.05",
        "Quantity;EUR each|10;5|10: 5",
        "Price €|5|1: 5",
        "单价/1000|50|1: 0.05",
        "单价(欧元/千个)|50|1: 0.05",
        "Price|5,00 €/100|1: 0.05",
        "Price;Price unit|5;100|1: 0.05",
        "Price|1,250.50|1: 1250.50",
        "1+;100+|1.250;990,5|1: 1250; 100: 990.5",
        "Quantity (K);Price|1.5;0.1|1500: 0.1",
        "Quantity;Price|100-999;0.1|100: 0.1",
        "Min Qty;Max Qty;Price|100;999;0.1|100: 0.1",
        "1-99;100 to 999;1k+|3;2;1|1: 3; 100: 2; 1000: 1",
        "Price 1;Price 100|3;2|1: 3; 100: 2",
        "Price (100+);Price @ 1,000 (EUR/100)|3;200|100: 3; 1000: 2",
        "Qty 1;Price 1;Qty 2;Price 2|10;3;500;2|10: 3; 500: 2",
        "Price;Stock;Colour|3;1000;red|1: 3"
      })
  void readsWhatTheHeadingsSay(String headings, String cells, String prices) {
    assertThat(offer(headings, cells).describePrices()).isEqualTo(prices);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Price 1;Price 2|3;2|Price 2",
        "Price 1000|50|Price 1000",
        "Price (per reel)|50|per reel",
        "Price;Unit price|3;2|both mean",
        "Price;EUR/1000|3;2|both mean",
        "Price;Discount|3;5|Discount",
        "Price;Basis|3;1000|Basis",
        "Price;Remark|3;per 1000 pcs|Remark",
        "Price;UOM|3;reel|UOM",
        "Price;<100|3;4|<100",
        "Price/100;Price unit|3;1000|both 100 and 1000",
        "Qty;Price;Total|1000;5;50|total",
        "EUR/1000;Stock|n/a;red|no price",
        "Price|1.250|1.250",
        "Price|5k|not a price",
        "Price;Lead time (months)|3;2|months"
      })
  void refusesWhatCouldBeMisread(String headings, String cells, String named) {
    assertThatThrownBy(() -> offer(headings, cells)).hasMessageContaining(named);
  }

  @Test
  void aPersonMapsColumns() {
    assertThat(
            offer(
                    "Tarif (per 100);Discount;Lot",
                    "5;3;2",
                    "tarif (per 100)=price",
                    "#5=ignore",
                    "Lot=quantity (K)")
                .describePrices())
        .isEqualTo("2000: 0.05");
    assertThatThrownBy(() -> offer("Price", "5", "Tarif=price")).hasMessageContaining("Tarif");
    assertThatThrownBy(() -> offer("Price", "5", "Price=tarif")).hasMessageContaining("tarif");
  }

  @Test
  void aTitleThatGivesAMultiplierIsNotPassedOver() {
    String list = "Prices per 1000 pcs\nPart,Supplier,Price (USD)\nA,S,50\n";
    assertThatThrownBy(() -> read(list)).hasMessageContainingAll("line 1", "--map");
    assertThat(read(list, "Price (USD)=price (USD/1000)").lines().get(0).offer().describePrices())
        .isEqualTo("1: 0.05");
  }

  @Test
  void readsDistributorsOrders() {
    PriceList lcsc =
        read(
            """
            LCSC Part Number,Manufacture Part Number,RoHS,Order Qty.,Min\\Mult Order Qty.,Unit Price(USD),Order Price($)
            C1,A,YES,50,5\\5,0.08,4.00
            ,,,,,Subtotal,4.00
            """);
    Offer offer = lcsc.lines().get(0).offer();
    assertThat(
            List.of(
                offer.supplier(), offer.orderCode(), offer.describePrices(), offer.minimumOrder()))
        .isEqualTo(List.of("LCSC", "C1", "50: 0.08", 5L));
    assertThat(lcsc.columns().unread()).containsExactly("RoHS");
    assertThat(lcsc.skipped()).hasSize(1);
    Offer yuan = read("立创编号,厂家型号,订购数量（修改后）,商品单价\nC1,A,300个,￥0.35/个\n").lines().get(0).offer();
    assertThat(yuan.describePrices() + yuan.currency()).isEqualTo("300: 0.35CNY");
    assertThatThrownBy(() -> read("MPN,Price (USD)\nA,1\n")).hasMessageContaining("--supplier");
  }

  @Property(seed = "1", tries = 50)
  void aPriceForManyIsTheSameAsAPriceEach(
      @ForAll @IntRange(min = 1, max = 99_999) int cents,
      @ForAll @IntRange(min = 1, max = 5000) int pieces) {
    BigDecimal each = BigDecimal.valueOf(cents, 2);
    assertThat(
            offer("Price per " + pieces, each.multiply(BigDecimal.valueOf(pieces)).toString())
                .prices()
                .get(1L))
        .isEqualByComparingTo(each);
  }

  private static Offer offer(String headings, String cells, String... map) {
    return read("Part;Supplier;Currency;" + headings + "\nA;S;EUR;" + cells, map)
        .lines()
        .get(0)
        .offer();
  }

  private static PriceList read(String text, String... map) {
    return PriceList.read(
        InputFile.of("q.csv", text.getBytes(UTF_8)),
        new PriceList.Options(ColumnMap.parse(List.of(map)), "", "", false, false),
        Optional::of);
  }
}
