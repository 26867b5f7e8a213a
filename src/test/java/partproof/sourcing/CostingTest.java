package partproof.sourcing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.input.BadFieldException;
import partproof.part.Stamp;

class CostingTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 3, 31);
  private static final Offer DOLLARS = offer("USD", "1: 1", 1, 1);
  private static final Offer YUAN = offer("CNY", "1: 6", 1, 1);
  private static final Offer EUROS = offer("EUR", "1: 0.1", 1, 1);

  @Property(seed = "1", tries = 200)
  void noAllowedOrderCostsLess(
      @ForAll @IntRange(min = 1, max = 600) int wanted,
      @ForAll @IntRange(min = 1, max = 200) int moq,
      @ForAll @IntRange(min = 1, max = 150) int multiple) {
    Offer offer = offer("USD", "10: 0.09; 100: 0.05; 500: 0.02", moq, multiple);
    BigDecimal least =
        LongStream.rangeClosed(Math.max(10, Math.max(wanted, moq)), 1000)
            .filter(pieces -> pieces % multiple == 0)
            .mapToObj(
                pieces ->
                    offer
                        .prices()
                        .floorEntry(pieces)
                        .getValue()
                        .multiply(BigDecimal.valueOf(pieces)))
            .min(Comparator.naturalOrder())
            .orElseThrow();
    Cost cost = Cost.lowest(offer, wanted);
    assertThat(cost.total()).isEqualByComparingTo(least);
    assertThat(cost.ordered() % multiple).isZero();
  }

  @Test
  void theLatestDateCountsInEitherDirection() {
    ExchangeRates rates =
        rates(rate("USD", "CNY", "8", "2026-03-01"), rate("CNY", "USD", "0.2", "2026-02-01"));
    Costing.Choice choice = choose(rates, "usd", DOLLARS, YUAN);
    assertThat(choice.cost().offer()).isEqualTo(YUAN);
    assertThat(choice.converted()).hasToString("7.50 USD");
  }

  @Test
  void noRateIsDerivedThroughAThirdCurrency() {
    ExchangeRates rates = rates(rate("EUR", "CNY", "8", ""), rate("USD", "CNY", "5", ""));
    Costing.Choice choice = choose(rates, "USD", DOLLARS, EUROS);
    assertThat(choice.cost().offer()).isEqualTo(DOLLARS);
    assertThat(choice.uncompared()).containsExactly("EUR");
    assertThatThrownBy(() -> choose(rates, "USD", EUROS))
        .isInstanceOfSatisfying(
            BadFieldException.class,
            e -> assertThat(BadFieldException.fieldOf(e)).isEqualTo("currency"))
        .hasMessageContainingAll("EUR", "USD");
  }

  @ParameterizedTest
  @CsvSource({
    "EURO,USD,1,'',from",
    "EUR,eur,1,'',to",
    "EUR,USD,0,'',rate",
    "EUR,USD,'','',rate",
    "EUR,USD,'1,085','',rate",
    "EUR,USD,1,3/4/26,date",
    "EUR,USD,1,2026-05-01,date"
  })
  void aBadRateIsRefusedAtItsField(String from, String to, String rate, String date, String field) {
    assertThatThrownBy(() -> rate(from, to, rate, date))
        .isInstanceOfSatisfying(
            BadFieldException.class,
            e -> assertThat(BadFieldException.fieldOf(e)).isEqualTo(field));
  }

  private static Costing.Choice choose(ExchangeRates rates, String currency, Offer... offers) {
    return Costing.of(rates, currency, List.of(List.of(offers)))
        .cheapest(List.of(offers), 10)
        .orElseThrow();
  }

  private static ExchangeRate rate(String from, String to, String rate, String date) {
    return ExchangeRate.parse(
        Map.of("from", from, "to", to, "rate", rate, "date", date)::get, TODAY);
  }

  private static ExchangeRates rates(ExchangeRate... rates) {
    return new ExchangeRates(
        IntStream.range(0, rates.length)
            .mapToObj(i -> new ExchangeRate.Saved(i, rates[i], new Stamp("buyer", Instant.EPOCH)))
            .toList());
  }

  private static Offer offer(String currency, String prices, long moq, long multiple) {
    return new Offer("S", "", currency, OfferText.prices(prices, currency), moq, multiple, null);
  }
}
