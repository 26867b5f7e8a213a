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
import partproof.input.InputFile;

class OffersTest {
  @Test
  void readsARowOrAColumnForEachBreak() {
    List<Offer> rows = read("Quotes\n型号;供应商;数量;单价(RMB);交期\nA;甲;1;0,35;2周\nA;甲;1.000;0,2;\n");
    assertThat(rows)
        .isEqualTo(read("Part,Supplier,Currency,1+,1k,Lead time (days)\nA,甲,cny,0.35,0.2,14\n"));
    assertThat(rows.get(0).describePrices()).isEqualTo("1: 0.35; 1000: 0.2");
  }

  @Test
  void refusesWhatHasTwoMeanings() {
    String header = "Part;Supplier;Currency;Price;Lead time\n";
    assertThatThrownBy(() -> read(header + "A;S;USD;1,234;"))
        .hasMessageContainingAll("line 2", "1,234");
    assertThatThrownBy(() -> read(header + "A;S;;$1;")).hasMessageContaining("currency");
    assertThatThrownBy(() -> read(header + "A;S;USD;€1;")).hasMessageContaining("in USD");
    assertThatThrownBy(() -> read(header + "A;S;USD;1;6")).hasMessageContaining("6 weeks");
  }

  @Test
  void costsFollowBreaksAndTheMinimumOrder() {
    List<Offer> offers =
        read(
            "Part,Supplier,Currency,1+,100+,MOQ\nA,S,USD,0.08,0.05,10\nA,T,USD,0.07,,\nA,U,EUR,9,,\n");
    assertThat(Cost.of(offers.get(0), 3).describe()).isEqualTo("0.80 USD (10 at 0.08)");
    assertThat(Cost.of(offers.get(0), 99).advice())
        .isEqualTo("7.92 USD (99 at 0.08), or 5.00 USD (100 at 0.05)");
    assertThat(Cost.lowest(offers.get(0), 99).describe()).isEqualTo("5.00 USD (100 at 0.05)");
  }

  @Test
  void readsAnOrderMultipleAndKeepsItOffCutTape() {
    assertThat(
            read("Part,Supplier,Price (USD),Min/Mult Order Qty\nA,S,0.1,100\\50\n")
                .get(0)
                .multiple())
        .isEqualTo(50);
    String header = "Part,Supplier,Quantity,Price (USD),Order multiple\n";
    assertThat(read(header + "A,S,3000,0.05,3000\nA,S,9000,0.04,\n").get(0).multiple())
        .isEqualTo(3000);
    assertThatThrownBy(() -> read(header + "A,S,1,0.1,\nA,S,3000,0.05,3000\n"))
        .hasMessageContainingAll("line 3", "multiple");
  }

  @Property(seed = "1", tries = 100)
  void anOrderIsTheLeastThatIsEnoughAndAllowed(
      @ForAll @IntRange(min = 1, max = 500) int wanted,
      @ForAll @IntRange(min = 1, max = 500) int moq) {
    Offer offer = read("Part,Supplier,Currency,50+,MOQ\nA,S,USD,0.1," + moq).get(0);
    assertThat(Cost.of(offer, wanted).total())
        .isEqualByComparingTo(BigDecimal.valueOf(Math.max(50, Math.max(wanted, moq)), 1));
  }

  private static List<Offer> read(String csv) {
    return PriceList.read(
            InputFile.of("q.csv", csv.getBytes(UTF_8)), PriceList.Options.NONE, Optional::of)
        .lines()
        .stream()
        .map(PriceList.Line::offer)
        .toList();
  }
}
